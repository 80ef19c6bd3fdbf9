/** What every learner returns. */
@NullMarked
package org.wearout.core.model;

import org.jspecify.annotations.NullMarked;
