package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;

/** Signatures only. */
public interface NodeParametersInput {
  Optional<PortObjectSpec> getInPortSpec(int port);

  PortObjectSpec[] getInPortSpecs();

  Optional<BufferedDataTable> getInTable(int port);
}
