/** What the nodes that fit a distribution of life share: options, estimates and plots. Internal. */
@NullMarked
package org.wearout.steps.life;

import org.jspecify.annotations.NullMarked;
