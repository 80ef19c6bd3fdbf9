/** What the nodes that estimate a survival curve share. Internal: it may change in any release. */
@NullMarked
package org.wearout.steps.survival;

import org.jspecify.annotations.NullMarked;
