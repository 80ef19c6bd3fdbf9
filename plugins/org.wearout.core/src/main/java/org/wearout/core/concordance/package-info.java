/** How well a score orders lifetimes: the C-index and its error. */
@NullMarked
package org.wearout.core.concordance;

import org.jspecify.annotations.NullMarked;
