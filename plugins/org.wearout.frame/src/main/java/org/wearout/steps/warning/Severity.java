package org.wearout.steps.warning;

import java.util.Locale;

/** How much a warning matters, from the least to the most. */
public enum Severity {
  NOTE("A routine count or remark, which does not change the answer."),
  DOUBT("The answer may be off. Read the warning before you use it."),
  SERIOUS(
      "Do not use the answer, or the part of it that the warning names, until this is settled.");

  private final String meaning;

  Severity(String meaning) {
    this.meaning = meaning;
  }

  /** What the manual says that it means. */
  public String meaning() {
    return meaning;
  }

  /** The word in tables and in the manual. It never changes. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
