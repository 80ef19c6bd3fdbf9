/**
 * Launches a real KNIME with the update site's bundles, and checks what can be checked from outside
 * it.
 */
@NullMarked
package org.wearout.knime.tests;

import org.jspecify.annotations.NullMarked;
