/** The Covariate Screening step. */
@NullMarked
package org.wearout.steps.screening;

import org.jspecify.annotations.NullMarked;
