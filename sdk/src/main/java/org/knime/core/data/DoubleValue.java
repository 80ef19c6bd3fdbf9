package org.knime.core.data;

/** Signatures only. */
public interface DoubleValue extends DataValue {
  double getDoubleValue();
}
