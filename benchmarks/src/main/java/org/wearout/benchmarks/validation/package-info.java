/** Long simulations that hold the methods to their papers and to their stated tolerances. */
@NullMarked
package org.wearout.benchmarks.validation;

import org.jspecify.annotations.NullMarked;
