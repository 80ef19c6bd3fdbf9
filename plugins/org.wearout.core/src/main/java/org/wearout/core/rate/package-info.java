/** Poisson regression of failure counts on covariates, with an exposure. */
@NullMarked
package org.wearout.core.rate;

import org.jspecify.annotations.NullMarked;
