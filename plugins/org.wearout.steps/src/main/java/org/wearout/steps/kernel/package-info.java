/** The Kernel Conditional Survival step. */
@NullMarked
package org.wearout.steps.kernel;

import org.jspecify.annotations.NullMarked;
