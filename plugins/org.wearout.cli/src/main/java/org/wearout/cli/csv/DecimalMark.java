package org.wearout.cli.csv;

import org.wearout.steps.table.Notation;

/** The decimal mark that a user names. */
public enum DecimalMark {
  POINT,
  COMMA;

  Notation notation() {
    return this == POINT ? Notation.POINT : Notation.COMMA;
  }
}
