package org.knime.core.node.streamable;

/** Signatures only. */
public final class InputPortRole {
  public static final InputPortRole NONDISTRIBUTED_STREAMABLE = null;
}
