/** Progress, cancelling, and parallel work whose result does not depend on the thread count. */
@NullMarked
package org.wearout.core.run;

import org.jspecify.annotations.NullMarked;
