package org.knime.core.data;

/** Signatures only. */
public interface LongValue extends DataValue {
  long getLongValue();
}
