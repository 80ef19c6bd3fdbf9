/** The Survival Predictor step. */
@NullMarked
package org.wearout.steps.prediction;

import org.jspecify.annotations.NullMarked;
