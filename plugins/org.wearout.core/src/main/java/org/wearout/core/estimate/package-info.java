/** What a fitted life says, with limits that hold in small samples. Internal. */
@NullMarked
package org.wearout.core.estimate;

import org.jspecify.annotations.NullMarked;
