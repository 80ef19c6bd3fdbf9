package org.knime.core.node;

/** Signatures only. */
public class CanceledExecutionException extends Exception {
  public CanceledExecutionException() {}
}
