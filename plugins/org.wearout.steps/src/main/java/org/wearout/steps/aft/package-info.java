/** The AFT Regression step. */
@NullMarked
package org.wearout.steps.aft;

import org.jspecify.annotations.NullMarked;
