package org.knime.node.parameters.widget.choices;

/** Signatures only. */
public final class StringChoice {
  public StringChoice(String id, String text) {}
}
