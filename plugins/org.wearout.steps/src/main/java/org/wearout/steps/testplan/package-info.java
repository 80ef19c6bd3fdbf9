/** The Test Planner step. Internal. */
@NullMarked
package org.wearout.steps.testplan;

import org.jspecify.annotations.NullMarked;
