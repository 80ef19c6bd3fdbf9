/** The Repair History step. Internal. */
@NullMarked
package org.wearout.steps.repair;

import org.jspecify.annotations.NullMarked;
