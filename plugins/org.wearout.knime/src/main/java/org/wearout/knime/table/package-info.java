/** KNIME's tables as the steps' tables, and back. */
@NullMarked
package org.wearout.knime.table;

import org.jspecify.annotations.NullMarked;
