/** Survival given covariates, estimated from the units nearby with no model of the effect. */
@NullMarked
package org.wearout.core.kernel;

import org.jspecify.annotations.NullMarked;
