package org.knime.node.parameters.widget.number;

/** Signatures only. */
public interface NumberInputWidgetValidation {
  /** Signatures only. */
  public abstract class MinValidation {
    protected abstract double getMin();
  }

  /** Signatures only. */
  public abstract class MaxValidation {
    protected abstract double getMax();
  }
}
