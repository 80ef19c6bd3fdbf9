/** The LTRC Builder and the Interval Builder, which turn dates into lifetimes. */
@NullMarked
package org.wearout.steps.builder;

import org.jspecify.annotations.NullMarked;
