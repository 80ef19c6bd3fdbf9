/** Distributions of life without covariates, and their fits. Internal. */
@NullMarked
package org.wearout.core.life;

import org.jspecify.annotations.NullMarked;
