/**
 * The local linear smoother of a survival curve, alone or on the baseline scale of an accelerated
 * model.
 */
@NullMarked
package org.wearout.core.smooth;

import org.jspecify.annotations.NullMarked;
