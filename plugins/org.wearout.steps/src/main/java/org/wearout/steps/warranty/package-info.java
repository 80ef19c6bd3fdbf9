/** The Warranty Forecast step. Internal. */
@NullMarked
package org.wearout.steps.warranty;

import org.jspecify.annotations.NullMarked;
