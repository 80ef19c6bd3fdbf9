package org.knime.node.impl.description;

/** Signatures only. */
public final class ViewDescription {
  public ViewDescription(String name, String help) {}
}
