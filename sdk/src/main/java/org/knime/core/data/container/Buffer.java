package org.knime.core.data.container;

/** Signatures only. */
public class Buffer {
  public static native void waitForAsyncWrites();
}
