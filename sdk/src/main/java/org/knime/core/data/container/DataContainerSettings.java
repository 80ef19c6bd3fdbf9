package org.knime.core.data.container;

/** Signatures only. */
public final class DataContainerSettings {
  /** Not a constant, which the compiler would copy into the caller. */
  public static final int MAX_POSSIBLE_VALUES = Integer.parseInt("0");

  public static native Builder builder();

  /** Signatures only. */
  public interface Builder {
    Builder withInitializedDomain(boolean initialized);

    Builder withCheckDuplicateRowKeys(boolean checked);

    Builder withDomainUpdate(boolean updated);

    DataContainerSettings build();
  }
}
