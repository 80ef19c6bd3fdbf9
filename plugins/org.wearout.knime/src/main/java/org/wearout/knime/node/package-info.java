/**
 * What every Wearout node shares. KNIME's dialog and view classes that are not yet public are used
 * only here, for saving a column filter, and for the model port's view.
 */
@NullMarked
package org.wearout.knime.node;

import org.jspecify.annotations.NullMarked;
