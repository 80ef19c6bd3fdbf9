package org.knime.core.node;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;

/** Signatures only. */
public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {
  protected ConfigurableNodeFactory(boolean lazy) {
    super(lazy);
  }

  @Override
  public native T createNodeModel();

  protected abstract T createNodeModel(NodeCreationConfiguration configuration);

  @Override
  protected native NodeDialogPane createNodeDialogPane();

  protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);

  protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

  /** Signatures only. */
  protected static final class PortsConfigurationBuilder {
    public PortsConfigurationBuilder() {}

    public native void addFixedInputPortGroup(String id, PortType... types);

    public native void addFixedOutputPortGroup(String id, PortType... types);

    public native void addOptionalOutputPortGroupWithDefault(
        String id, @Nullable PortType shown, PortType... types);
  }
}
