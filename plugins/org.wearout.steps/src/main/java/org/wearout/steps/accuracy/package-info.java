/** The Prediction Check step. Internal. */
@NullMarked
package org.wearout.steps.accuracy;

import org.jspecify.annotations.NullMarked;
