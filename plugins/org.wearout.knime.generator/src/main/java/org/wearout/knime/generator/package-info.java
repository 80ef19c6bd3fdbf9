/** Writes each step's node factory, dialog parameters and plugin.xml entry during the build. */
@NullMarked
package org.wearout.knime.generator;

import org.jspecify.annotations.NullMarked;
