/** What the nodes that plan renewals share. Internal: it may change in any release. */
@NullMarked
package org.wearout.steps.plan;

import org.jspecify.annotations.NullMarked;
