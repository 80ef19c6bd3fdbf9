/** What the regressions share: common options, the coefficient table and its warnings. */
@NullMarked
package org.wearout.steps.regression;

import org.jspecify.annotations.NullMarked;
