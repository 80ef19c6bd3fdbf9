package org.knime.core.webui.node.dialog;

/** Signatures only. */
public interface NodeDialogFactory {
  NodeDialog createNodeDialog();
}
