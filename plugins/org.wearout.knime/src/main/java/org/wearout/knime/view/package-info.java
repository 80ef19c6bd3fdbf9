/** A node's view: its page, what can be selected on it, and its setting. Internal. */
@NullMarked
package org.wearout.knime.view;

import org.jspecify.annotations.NullMarked;
