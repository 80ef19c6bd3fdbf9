package org.knime.core.webui.node.dialog.defaultdialog;

import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.node.parameters.NodeParameters;

/** Signatures only. */
public final class DefaultNodeDialog implements NodeDialog {
  public DefaultNodeDialog(SettingsType type, Class<? extends NodeParameters> parameters) {}

  public DefaultNodeDialog(
      SettingsType type,
      Class<? extends NodeParameters> parameters,
      SettingsType otherType,
      Class<? extends NodeParameters> others) {}
}
