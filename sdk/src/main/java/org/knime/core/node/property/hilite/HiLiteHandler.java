package org.knime.core.node.property.hilite;

/** Signatures only. */
public class HiLiteHandler {
  public native void fireClearHiLiteEvent();
}
