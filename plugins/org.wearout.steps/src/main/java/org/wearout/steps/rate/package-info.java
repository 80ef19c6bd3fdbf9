/** The Failure Rate Regression step. */
@NullMarked
package org.wearout.steps.rate;

import org.jspecify.annotations.NullMarked;
