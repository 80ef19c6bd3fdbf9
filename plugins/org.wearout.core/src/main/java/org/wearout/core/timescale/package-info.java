/** The mix of age and usage on which units wear: Duchesne and Lawless (2002). */
@NullMarked
package org.wearout.core.timescale;

import org.jspecify.annotations.NullMarked;
