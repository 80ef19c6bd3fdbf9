package org.knime.core.data;

/** Signatures only. */
public interface BooleanValue extends DataValue {
  boolean getBooleanValue();
}
