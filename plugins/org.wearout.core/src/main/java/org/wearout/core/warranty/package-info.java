/**
 * Returns under a warranty: their fit by age, and their forecast. Time runs in whole ticks, which
 * are days or periods. Internal.
 */
@NullMarked
package org.wearout.core.warranty;

import org.jspecify.annotations.NullMarked;
