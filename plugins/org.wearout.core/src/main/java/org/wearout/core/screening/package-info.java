/** Correlations among candidate covariates, and the search for their best subsets. */
@NullMarked
package org.wearout.core.screening;

import org.jspecify.annotations.NullMarked;
