/** Failures known only within intervals: Turnbull's estimator and Farrington's model. */
@NullMarked
package org.wearout.core.interval;

import org.jspecify.annotations.NullMarked;
