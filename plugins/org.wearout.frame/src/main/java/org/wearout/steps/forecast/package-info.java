/** What the steps that forecast counts, or plan from any model, have in common. Internal. */
@NullMarked
package org.wearout.steps.forecast;

import org.jspecify.annotations.NullMarked;
