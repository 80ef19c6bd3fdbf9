package org.knime.core.node;

import org.knime.core.node.config.ConfigRO;

/** Signatures only. */
public abstract class NodeFactory<T extends NodeModel> {
  /** Signatures only. */
  public enum NodeType {
    Source,
    Sink,
    Learner,
    Predictor,
    Manipulator
  }

  protected NodeFactory(boolean lazy) {}

  public native void init();

  protected native NodeDescription createNodeDescription();

  public abstract T createNodeModel();

  protected abstract int getNrNodeViews();

  public abstract NodeView<T> createNodeView(int index, T model);

  protected abstract boolean hasDialog();

  protected abstract NodeDialogPane createNodeDialogPane();

  public native void loadAdditionalFactorySettings(ConfigRO settings)
      throws InvalidSettingsException;
}
