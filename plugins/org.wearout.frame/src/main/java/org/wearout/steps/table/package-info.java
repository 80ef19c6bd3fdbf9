/** Tables as steps see them: typed columns in primitive arrays. */
@NullMarked
package org.wearout.steps.table;

import org.jspecify.annotations.NullMarked;
