package org.knime.core.webui.page;

import java.util.function.Supplier;

/** Signatures only. */
public class Page {
  public static native RequireFromFileOrString create();

  /** Signatures only. */
  public interface RequireFromFileOrString {
    RequireRelativePath fromString(StringSupplier content);
  }

  /** Signatures only. */
  public interface RequireRelativePath {
    Page relativePath(String path);
  }

  /** Signatures only. */
  public interface StringSupplier extends Supplier<String> {}
}
