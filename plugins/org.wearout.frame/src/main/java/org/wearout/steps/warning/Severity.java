package org.wearout.steps.warning;

import java.util.Locale;

/** How much a warning matters, from the least to the most. */
public enum Severity {
  /** A routine count or remark, which does not change the answer. */
  NOTE,
  /** The answer may be off. Read the warning before using it. */
  DOUBT,
  /** The answer, or the part of it that the warning names, should not be used. */
  SERIOUS;

  /** The word in tables and in the manual. It never changes. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
