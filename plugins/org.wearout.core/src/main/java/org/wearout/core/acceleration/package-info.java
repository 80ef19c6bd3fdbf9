/**
 * Acceleration laws of life tests: their fit, tests of their parameter, and tests of lack of fit.
 */
@NullMarked
package org.wearout.core.acceleration;

import org.jspecify.annotations.NullMarked;
