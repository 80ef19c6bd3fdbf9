package org.wearout.cli.csv;

import java.util.Optional;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.MarkEvidence;
import org.wearout.steps.table.Notation;
import org.wearout.steps.table.NumberText;
import org.wearout.steps.table.TextColumn;

/**
 * Settles a column's decimal mark: by its own numbers, or else by the user. The delimiter and the
 * other columns can raise a doubt about a point, but never settle one.
 *
 * @param commasAbout whether the file has semicolons, or a column with decimal commas
 */
record MarkRule(CsvSource source, Optional<Notation> given, boolean commasAbout) {
  private static final int SAMPLE = 20;

  /** Empty if the mark stays in doubt. */
  Optional<Notation> settle(MarkEvidence marks) {
    boolean point = marks.marked().indexOf('.') >= 0;
    // A sheet's number cells are written out with a point.
    if (!marks.open() || (point && source.isSheet())) {
      return Optional.of(marks.decided().orElse(Notation.POINT));
    }
    return given.or(
        () ->
            Optional.of(Notation.POINT)
                .filter(plain -> point && !commasAbout && !marks.pointsLookLikeThousands()));
  }

  /** The place is where the first marked number stands, as "line 3 of a.csv". */
  static String doubt(String name, MarkEvidence marks, String place) {
    return "The column "
        + Words.quote(name)
        + " holds "
        + Words.quote(marks.marked())
        + " ("
        + place
        + "), whose mark could be a decimal mark or divide thousands. Say what the decimal mark is,"
        + " with --decimal-mark point or comma.";
  }

  /** Applies the rule to numbers that units, or a few words among them, have left as text. */
  TextColumn settled(TextColumn column) {
    long amounts = column.levels().stream().limit(SAMPLE).filter(NumberText::isAmount).count();
    if (2 * amounts <= Math.min(SAMPLE, column.levels().size())) {
      return column;
    }
    NumberText text = NumberText.of(column);
    if (!text.marks().open()) {
      return column;
    }
    return text.respelled(
        settle(text.marks())
            .orElseThrow(
                () ->
                    new RefusalException(
                        doubt(column.name(), text.marks(), "in " + source.label()))));
  }
}
