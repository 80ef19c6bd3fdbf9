/** The ROC curve of a score, and the area under it. */
@NullMarked
package org.wearout.core.roc;

import org.jspecify.annotations.NullMarked;
