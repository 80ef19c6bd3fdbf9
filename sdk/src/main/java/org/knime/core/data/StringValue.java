package org.knime.core.data;

/** Signatures only. */
public interface StringValue extends DataValue {
  String getStringValue();
}
