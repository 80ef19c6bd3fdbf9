package org.wearout.cli.csv;

import java.util.regex.Pattern;

/**
 * A way of writing numbers. Under either, the other mark, a space or an apostrophe may group
 * thousands.
 */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final Pattern number;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    String grouped = "[1-9]\\d{0,2}(?:[" + other + " '\u2019\u00a0\u202f]\\d{3})++";
    this.number =
        Pattern.compile(
            "[-+\u2212]?(?:(?:"
                + grouped
                + "|\\d++)(?:["
                + mark
                + "]\\d*+)?|["
                + mark
                + "]\\d++)(?:[eE][-+]?\\d++)?");
  }

  boolean reads(String cell) {
    return number.matcher(cell).matches();
  }

  /** A cell that this way reads, with a decimal point and no grouping. */
  String plain(String cell) {
    StringBuilder plain = new StringBuilder(cell.length());
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == mark || c == '\u2212') {
        plain.append(c == mark ? '.' : '-');
      } else if ((c >= '0' && c <= '9') || "eE+-".indexOf(c) >= 0) {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
