/** The Failure Modes step. Internal. */
@NullMarked
package org.wearout.steps.modes;

import org.jspecify.annotations.NullMarked;
