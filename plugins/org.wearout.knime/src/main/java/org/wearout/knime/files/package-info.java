/**
 * The nodes that pass a model to and from the command line. Saved workflows hold the factories'
 * names, so they never change.
 */
@NullMarked
package org.wearout.knime.files;

import org.jspecify.annotations.NullMarked;
