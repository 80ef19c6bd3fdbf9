/**
 * The Renewal Planner: a ranking, a forecast and a backtest from a register and its failure log.
 */
@NullMarked
package org.wearout.steps.renewal;

import org.jspecify.annotations.NullMarked;
