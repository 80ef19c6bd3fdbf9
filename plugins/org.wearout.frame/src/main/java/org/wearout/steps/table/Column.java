package org.wearout.steps.table;

/** A named column in memory. Its arrays are shared, not copied: never change one. */
public sealed interface Column permits NumberColumn, TextColumn {
  String name();

  ColumnType type();

  int size();

  boolean missing(int row);

  /** The cell as text, the same in any locale; blank if it is missing. */
  String text(int row);

  /** The column as coded text. Numbers are coded by value, so 7 and 7.0 are one level. */
  TextColumn asText();

  Column named(String newName);

  Column select(int[] rows);
}
