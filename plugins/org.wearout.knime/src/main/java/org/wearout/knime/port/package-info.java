/** The Survival Model port. Saved workflows hold these class names, so they never change. */
@NullMarked
package org.wearout.knime.port;

import org.jspecify.annotations.NullMarked;
