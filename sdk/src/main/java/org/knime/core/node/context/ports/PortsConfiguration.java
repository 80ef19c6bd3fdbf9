package org.knime.core.node.context.ports;

import java.util.Map;

/** Signatures only. */
public interface PortsConfiguration {
  Map<String, int[]> getOutputPortLocation();
}
