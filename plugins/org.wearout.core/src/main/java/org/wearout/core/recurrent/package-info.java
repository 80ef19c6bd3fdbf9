/**
 * Units that fail repeatedly: a power-law process with covariates and a gamma frailty, its
 * forecasts, and the gains of a ranking.
 */
@NullMarked
package org.wearout.core.recurrent;

import org.jspecify.annotations.NullMarked;
