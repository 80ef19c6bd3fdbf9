/** Decisions from any model of life: when to replace, and how many spares to hold. Internal. */
@NullMarked
package org.wearout.core.policy;

import org.jspecify.annotations.NullMarked;
