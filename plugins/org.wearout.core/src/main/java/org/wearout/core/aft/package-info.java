/** Accelerated failure time regression by maximum likelihood: log T = x'b + scale * error. */
@NullMarked
package org.wearout.core.aft;

import org.jspecify.annotations.NullMarked;
