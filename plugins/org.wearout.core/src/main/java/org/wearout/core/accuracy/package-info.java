/** How well a model's chances of failing came true. Internal. */
@NullMarked
package org.wearout.core.accuracy;

import org.jspecify.annotations.NullMarked;
