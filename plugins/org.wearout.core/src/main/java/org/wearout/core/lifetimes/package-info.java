/** Lifetimes, their order and ties, risk sets, and the product-limit curve. */
@NullMarked
package org.wearout.core.lifetimes;

import org.jspecify.annotations.NullMarked;
