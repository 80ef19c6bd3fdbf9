package org.knime.core.webui.node.dialog;

/** Signatures only. */
public enum SettingsType {
  MODEL,
  VIEW
}
