/** Logistic regression with case weights. */
@NullMarked
package org.wearout.core.logistic;

import org.jspecify.annotations.NullMarked;
