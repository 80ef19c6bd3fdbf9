package org.knime.core.node;

/** Signatures only. */
public final class KNIMEException extends Exception {
  public KNIMEException(String message) {}
}
