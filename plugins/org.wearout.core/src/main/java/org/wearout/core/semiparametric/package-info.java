/**
 * Accelerated failure time regression that assumes no distribution of life: weighted least squares
 * and rank estimators.
 */
@NullMarked
package org.wearout.core.semiparametric;

import org.jspecify.annotations.NullMarked;
