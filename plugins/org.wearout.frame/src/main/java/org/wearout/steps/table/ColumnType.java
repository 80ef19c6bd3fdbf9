package org.wearout.steps.table;

import java.util.Set;

/** What a column holds. */
public enum ColumnType {
  NUMBER("numbers"),
  WHOLE("whole numbers"),
  BOOLEAN("true or false"),
  /** A date, or the date part of a date and time, as days since 1970-01-01. */
  DATE("dates"),
  TEXT("text"),
  /** Anything else. It can pass through a step but cannot be loaded. */
  OTHER("values of another kind");

  /**
   * Types that can hold a number. Text is one, since a single "Inf" or "n/a" makes a column text.
   */
  public static final Set<ColumnType> NUMERIC = Set.of(NUMBER, WHOLE, TEXT);

  /** Types that can hold a covariate, a group, an event or an id. */
  public static final Set<ColumnType> PLAIN = Set.of(NUMBER, WHOLE, BOOLEAN, TEXT);

  /** Types that can hold a date or a year. */
  public static final Set<ColumnType> DATED = Set.of(NUMBER, WHOLE, DATE, TEXT);

  private final String words;

  ColumnType(String words) {
    this.words = words;
  }

  /** Completes "the column holds ...". */
  public String words() {
    return words;
  }
}
