/** Speed beside R's survival package, growth with the rows, memory, and the time to cancel. */
@NullMarked
package org.wearout.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
