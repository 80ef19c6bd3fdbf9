/** The Acceleration Test step. */
@NullMarked
package org.wearout.steps.acceleration;

import org.jspecify.annotations.NullMarked;
