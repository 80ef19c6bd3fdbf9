package org.knime.core.node.workflow;

/** Signatures only. */
public abstract class VariableType<T> {
  /** Signatures only. */
  public static final class BooleanType extends VariableType<Boolean> {
    public static final BooleanType INSTANCE = new BooleanType();
  }

  /** Signatures only. */
  public static final class DoubleType extends VariableType<Double> {
    public static final DoubleType INSTANCE = new DoubleType();
  }

  /** Signatures only. */
  public static final class IntType extends VariableType<Integer> {
    public static final IntType INSTANCE = new IntType();
  }

  /** Signatures only. */
  public static final class StringType extends VariableType<String> {
    public static final StringType INSTANCE = new StringType();
  }
}
