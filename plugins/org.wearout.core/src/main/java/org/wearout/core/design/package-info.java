/** Covariates, their stored coding, and the design matrix. */
@NullMarked
package org.wearout.core.design;

import org.jspecify.annotations.NullMarked;
