/** Warnings, with their stable codes and severities. A step outside Wearout may use them too. */
@NullMarked
package org.wearout.steps.warning;

import org.jspecify.annotations.NullMarked;
