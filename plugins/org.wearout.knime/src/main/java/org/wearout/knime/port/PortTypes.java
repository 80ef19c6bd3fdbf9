package org.wearout.knime.port;

import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.port.image.ImagePortObject;
import org.wearout.steps.Port;

/** KNIME's types for the steps' ports. */
public final class PortTypes {
  private PortTypes() {}

  public static PortType[] of(List<Port> ports) {
    return ports.stream().map(PortTypes::type).toArray(PortType[]::new);
  }

  public static PortType type(Port port) {
    return switch (port.kind()) {
      case TABLE -> port.optional() ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE;
      case CHART -> port.optional() ? ImagePortObject.TYPE_OPTIONAL : ImagePortObject.TYPE;
      case MODEL ->
          PortTypeRegistry.getInstance()
              .getPortType(SurvivalModelPortObject.class, port.optional());
    };
  }
}
