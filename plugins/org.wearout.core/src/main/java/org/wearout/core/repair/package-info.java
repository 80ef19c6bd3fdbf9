/**
 * Units that are repaired and go on: their mean history, trend, restoration and next repairs.
 * Internal.
 */
@NullMarked
package org.wearout.core.repair;

import org.jspecify.annotations.NullMarked;
