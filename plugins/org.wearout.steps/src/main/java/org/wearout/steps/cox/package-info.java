/** The Cox Regression step. */
@NullMarked
package org.wearout.steps.cox;

import org.jspecify.annotations.NullMarked;
