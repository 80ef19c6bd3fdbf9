/** The Survival Curve step, and the curve table that other steps share with it. */
@NullMarked
package org.wearout.steps.curve;

import org.jspecify.annotations.NullMarked;
