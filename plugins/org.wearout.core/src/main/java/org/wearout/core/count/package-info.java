/** Counts of failures: those to come, and those that are higher than their share. Internal. */
@NullMarked
package org.wearout.core.count;

import org.jspecify.annotations.NullMarked;
