/** Maximum likelihood, and what is read from a fit: coefficients, limits and tail areas. */
@NullMarked
package org.wearout.core.fit;

import org.jspecify.annotations.NullMarked;
