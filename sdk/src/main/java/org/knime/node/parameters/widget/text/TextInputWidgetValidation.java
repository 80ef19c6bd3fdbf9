package org.knime.node.parameters.widget.text;

/** Signatures only. */
public interface TextInputWidgetValidation {
  /** Signatures only. */
  abstract class PatternValidation implements TextInputWidgetValidation {
    public native String getErrorMessage();

    protected abstract String getPattern();
  }
}
