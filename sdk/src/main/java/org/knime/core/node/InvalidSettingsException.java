package org.knime.core.node;

/** Signatures only. */
public class InvalidSettingsException extends Exception {
  public InvalidSettingsException(String message) {}

  public InvalidSettingsException(String message, Throwable cause) {}
}
