/** The C-Index step. */
@NullMarked
package org.wearout.steps.concordance;

import org.jspecify.annotations.NullMarked;
