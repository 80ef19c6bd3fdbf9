package org.knime.core.webui.node.port;

import java.util.List;

/** Signatures only. */
public final class PortViewManager {
  public static native void registerPortViews(
      Class<?> objectClass,
      List<PortViewDescriptor> views,
      List<Integer> whileConfigured,
      List<Integer> whenExecuted);

  /** Signatures only. */
  public record PortViewDescriptor(String label, Object viewFactory) {}
}
