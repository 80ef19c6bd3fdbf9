package org.knime.node.impl.description;

/** Signatures only. */
public final class PortDescription {
  public static native PortDescription fixedPort(String name, String help);
}
