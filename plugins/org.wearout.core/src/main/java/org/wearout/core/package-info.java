/**
 * Estimators: primitive arrays in, records out. Arrays are shared, not copied: never change one.
 */
@NullMarked
package org.wearout.core;

import org.jspecify.annotations.NullMarked;
