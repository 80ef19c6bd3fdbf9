/** Tests that demonstrate a reliability. Internal. */
@NullMarked
package org.wearout.core.demonstration;

import org.jspecify.annotations.NullMarked;
