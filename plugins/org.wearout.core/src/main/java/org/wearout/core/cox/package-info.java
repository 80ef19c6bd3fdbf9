/** Cox's proportional hazards model: its fit, baseline, residuals and tests. */
@NullMarked
package org.wearout.core.cox;

import org.jspecify.annotations.NullMarked;
