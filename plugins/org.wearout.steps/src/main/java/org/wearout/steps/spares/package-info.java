/** The Spares Forecast step. Internal. */
@NullMarked
package org.wearout.steps.spares;

import org.jspecify.annotations.NullMarked;
