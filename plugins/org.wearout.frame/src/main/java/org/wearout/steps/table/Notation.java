package org.wearout.steps.table;

import java.util.regex.Pattern;

/**
 * A way of writing numbers, named by its decimal mark. Under either, the other mark, a space or an
 * apostrophe may group thousands.
 */
public enum Notation {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final Pattern number;

  Notation(char mark, char other) {
    this.mark = mark;
    String thousands = "[1-9]\\d{0,2}(?:[" + other + " '\u2019\u00a0\u2009\u202f]\\d{3})++";
    String lakhs = "[1-9]\\d?(?:,\\d\\d){1,9},\\d{3}";
    this.number =
        Pattern.compile(
            "[-+\u2212]?(?:(?:"
                + thousands
                + (other == ',' ? "|" + lakhs : "")
                + "|\\d++)(?:["
                + mark
                + "]\\d*+)?|["
                + mark
                + "]\\d++)(?:[eE][-+]?\\d++)?");
  }

  public boolean reads(String cell) {
    return number.matcher(cell).matches();
  }

  /** A cell that this way reads, with a decimal point and no grouping. */
  public String plain(String cell) {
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
