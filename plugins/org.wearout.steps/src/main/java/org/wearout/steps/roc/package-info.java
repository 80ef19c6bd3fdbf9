/** The ROC Analysis step, and the ROC outputs that other steps share. */
@NullMarked
package org.wearout.steps.roc;

import org.jspecify.annotations.NullMarked;
