/**
 * Reading lifetimes and covariates from a table, with a count and a reason for every row left out.
 */
@NullMarked
package org.wearout.steps.input;

import org.jspecify.annotations.NullMarked;
