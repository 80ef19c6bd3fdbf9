/**
 * Reads a register of units and its failure log: dates, the join by id, the window, and what is
 * left out.
 */
@NullMarked
package org.wearout.steps.register;

import org.jspecify.annotations.NullMarked;
