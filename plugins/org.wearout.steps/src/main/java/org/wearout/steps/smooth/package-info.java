/** The Local Linear Survival step. */
@NullMarked
package org.wearout.steps.smooth;

import org.jspecify.annotations.NullMarked;
