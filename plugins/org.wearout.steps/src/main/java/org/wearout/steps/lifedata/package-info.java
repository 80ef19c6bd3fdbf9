/** The Life Data Analysis step. Internal. */
@NullMarked
package org.wearout.steps.lifedata;

import org.jspecify.annotations.NullMarked;
