/** The Replacement Age step. Internal. */
@NullMarked
package org.wearout.steps.replacement;

import org.jspecify.annotations.NullMarked;
