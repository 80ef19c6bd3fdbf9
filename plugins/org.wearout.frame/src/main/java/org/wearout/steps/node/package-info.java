/** What a step gains as a node in KNIME, as far as it needs no KNIME class. It is internal. */
@NullMarked
package org.wearout.steps.node;

import org.jspecify.annotations.NullMarked;
