package org.wearout.steps.table;

import java.util.Optional;

/** What one column's own numbers say about their decimal mark. */
public final class MarkEvidence {
  private boolean byPoint = true;
  private boolean byComma = true;
  private String marked = "";
  private double largestMarked;
  private double largestWhole;
  private boolean severalHundreds;

  /** Takes a number as it is written. */
  public void add(String number) {
    byPoint = byPoint && Notation.POINT.reads(number);
    byComma = byComma && Notation.COMMA.reads(number);
    if (number.indexOf('.') < 0 && number.indexOf(',') < 0) {
      if (byPoint && byComma) {
        addWhole(Double.parseDouble(Notation.POINT.plain(number)));
      }
      return;
    }
    marked = marked.isEmpty() ? number : marked;
    if (byPoint && byComma) {
      largestMarked =
          Math.max(largestMarked, Math.abs(Double.parseDouble(Notation.POINT.plain(number))));
    }
  }

  /** Takes a number that is written without a mark. */
  public void addWhole(double value) {
    double size = Math.abs(value);
    severalHundreds |= size >= 100 && largestWhole >= 100 && size != largestWhole;
    if (size > largestWhole) {
      largestWhole = size;
    }
  }

  /** Takes the numbers that follow these in their column. */
  public void append(MarkEvidence next) {
    byPoint &= next.byPoint;
    byComma &= next.byComma;
    marked = marked.isEmpty() ? next.marked : marked;
    largestMarked = Math.max(largestMarked, next.largestMarked);
    severalHundreds |= next.severalHundreds;
    addWhole(next.largestWhole);
  }

  /** Whether some notation reads every number so far. */
  public boolean consistent() {
    return byPoint || byComma;
  }

  /** The only notation that reads every number so far, if there is just one. */
  public Optional<Notation> decided() {
    return byPoint == byComma
        ? Optional.empty()
        : Optional.of(byPoint ? Notation.POINT : Notation.COMMA);
  }

  /** Whether the numbers, such as 1,234 or 1.234, read both ways and to different values. */
  public boolean open() {
    return byPoint && byComma && !marked.isEmpty();
  }

  /** The first number with a point or a comma; blank if there is none. */
  public String marked() {
    return marked;
  }

  /** Whether points stand among whole hundreds, as in 812, 1.123 and 945. */
  public boolean pointsLookLikeThousands() {
    return largestWhole >= 100
        && largestWhole < 1000
        && (severalHundreds || largestWhole > 10 * largestMarked);
  }
}
