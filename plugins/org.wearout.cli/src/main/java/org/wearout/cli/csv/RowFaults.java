package org.wearout.cli.csv;

import java.util.ArrayList;
import java.util.List;
import org.wearout.steps.report.Words;

/** The rows of a file whose shape may change a result. */
final class RowFaults {
  private final Tally tooShort = new Tally();
  private final Tally merged = new Tally();

  private static final class Tally {
    private long rows;
    private long firstLine;

    void add(long count, long line) {
      firstLine = rows == 0 ? line : firstLine;
      rows += count;
    }

    String words() {
      return Words.count(rows, "row") + " (first on line " + firstLine + ")";
    }
  }

  void addShort(long line) {
    tooShort.add(1, line);
  }

  void addMerged(long line) {
    merged.add(1, line);
  }

  /** Adds those of the next span, which follows so many lines. */
  void append(RowFaults next, long linesBefore) {
    tooShort.add(next.tooShort.rows, linesBefore + next.tooShort.firstLine);
    merged.add(next.merged.rows, linesBefore + next.merged.firstLine);
  }

  List<String> warnings(CsvSource source) {
    List<String> warnings = new ArrayList<>();
    if (tooShort.rows > 0) {
      warnings.add(
          "In "
              + source.shortLabel()
              + ", too few cells in "
              + tooShort.words()
              + "; the absent cells count as missing. Check that the file is whole.");
    }
    if (merged.rows > 0) {
      warnings.add(
          "In "
              + source.shortLabel()
              + ", quotes join several lines into one in "
              + merged.words()
              + ", and the joined lines look like rows of their own, which are then lost. If those quotes are ditto marks or stand for inches, replace them.");
    }
    return warnings;
  }
}
