/** The Farrington Model step, with its tables and diagnostic charts. */
@NullMarked
package org.wearout.steps.interval;

import org.jspecify.annotations.NullMarked;
