package org.knime.core.util;

/** Signatures only. */
public final class Version {
  public Version(int major, int minor, int revision) {}
}
