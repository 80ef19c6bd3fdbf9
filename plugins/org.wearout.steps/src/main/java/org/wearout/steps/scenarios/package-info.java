/** Renewal Scenarios. Internal: it may change in any release. */
@NullMarked
package org.wearout.steps.scenarios;

import org.jspecify.annotations.NullMarked;
