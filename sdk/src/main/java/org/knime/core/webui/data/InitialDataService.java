package org.knime.core.webui.data;

import java.util.function.Supplier;

/** Signatures only. */
public final class InitialDataService<D> {
  public static native <D> InitialDataServiceBuilder<D> builder(Supplier<D> data);

  /** Signatures only. */
  public static final class InitialDataServiceBuilder<D> {
    public native InitialDataService<D> build();
  }
}
