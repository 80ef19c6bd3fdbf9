/** Charts. Steps describe them; only this package knows the drawing library. */
@NullMarked
package org.wearout.steps.chart;

import org.jspecify.annotations.NullMarked;
