package org.wearout.knime.node;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.impl.description.ViewDescription;
import org.knime.node.parameters.NodeParameters;
import org.wearout.knime.port.ModelView;

/**
 * The factory of a node whose dialog and description come from a parameters class.
 *
 * <p>KNIME's {@code DefaultNodeFactory} would not do: it cannot stream beside a model port, and its
 * view has one page for all nodes of a kind.
 */
public abstract class DialogNodeFactory<M extends NodeModel> extends ConfigurableNodeFactory<M>
    implements NodeDialogFactory {
  static {
    ModelView.register();
  }

  private final Description description;
  private final Class<? extends NodeParameters> parameters;
  private final List<ViewDescription> views;

  protected DialogNodeFactory(
      Description description,
      Class<? extends NodeParameters> parameters,
      List<ViewDescription> views) {
    // Initialising reads the description, so it must wait for the fields.
    super(true);
    this.description = description;
    this.parameters = parameters;
    this.views = views;
    init();
  }

  @Override
  protected final NodeDescription createNodeDescription() {
    return description.forKnime(parameters, views);
  }

  /** The ports are fixed, unless a subclass says otherwise. */
  @Override
  protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
    return Optional.empty();
  }

  /** A node with fixed ports needs only {@link #createNodeModel()}. */
  @Override
  protected M createNodeModel(NodeCreationConfiguration configuration) {
    return createNodeModel();
  }

  @Override
  public NodeDialog createNodeDialog() {
    return new DefaultNodeDialog(SettingsType.MODEL, parameters);
  }

  @Override
  protected final int getNrNodeViews() {
    return views.size();
  }

  /** There is no Swing view. */
  @Override
  public final @Nullable NodeView<M> createNodeView(int index, M model) {
    return null;
  }

  /** There is no Swing dialog. */
  @Override
  @SuppressWarnings("removal")
  protected final boolean hasDialog() {
    return false;
  }

  @Override
  @SuppressWarnings("removal")
  protected final @Nullable NodeDialogPane createNodeDialogPane(
      NodeCreationConfiguration configuration) {
    return null;
  }
}
