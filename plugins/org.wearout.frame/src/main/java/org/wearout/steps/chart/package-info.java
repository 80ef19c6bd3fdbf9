/** Charts. Steps describe them; only this package knows how they are drawn. */
@NullMarked
package org.wearout.steps.chart;

import org.jspecify.annotations.NullMarked;
