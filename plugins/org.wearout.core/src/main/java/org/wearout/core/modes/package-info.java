/** Competing modes of failure, without a distribution. Internal. */
@NullMarked
package org.wearout.core.modes;

import org.jspecify.annotations.NullMarked;
