/** Words and pages for readers: messages, and the report that is a node's view. */
@NullMarked
package org.wearout.steps.report;

import org.jspecify.annotations.NullMarked;
