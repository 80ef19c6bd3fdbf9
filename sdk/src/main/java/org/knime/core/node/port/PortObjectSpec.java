package org.knime.core.node.port;

import javax.swing.JComponent;

/** Signatures only. */
public interface PortObjectSpec {
  JComponent[] getViews();
}
