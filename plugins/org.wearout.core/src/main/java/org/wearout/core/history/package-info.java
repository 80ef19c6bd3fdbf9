/**
 * The life of a unit whose covariates change. This package is internal, and may change in any
 * release.
 */
@NullMarked
package org.wearout.core.history;

import org.jspecify.annotations.NullMarked;
