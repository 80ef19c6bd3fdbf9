/** The Time-Scale Estimator step: does it wear by age or by use? */
@NullMarked
package org.wearout.steps.timescale;

import org.jspecify.annotations.NullMarked;
