/** What the nodes that judge a risk score share. Internal: it may change in any release. */
@NullMarked
package org.wearout.steps.score;

import org.jspecify.annotations.NullMarked;
