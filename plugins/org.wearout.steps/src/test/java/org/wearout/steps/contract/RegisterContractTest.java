package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/**
 * What every step that reads a register and a failure log does with the dates and ids that users
 * bring.
 */
@RunWith(Parameterized.class)
public class RegisterContractTest {
  private static final String LOG = "failures";

  @Parameterized.Parameter public Subject subject;

  @Parameterized.Parameters(name = "{0}")
  public static List<Subject> subjects() {
    return Subject.all().stream().filter(subject -> subject.uses("failed")).toList();
  }

  private Frame log() {
    return subject.trial().tables().get(LOG);
  }

  private Column column(Frame table, String key) {
    return table.column(subject.trial().values().get(key).get(0));
  }

  private static TextColumn rewritten(Column column, BiFunction<Integer, String, String> cell) {
    return TextColumn.of(
        column.name(),
        IntStream.range(0, column.size())
            .mapToObj(row -> cell.apply(row, column.text(row)))
            .toList());
  }

  private Trial withDates(UnaryOperator<Column> change) {
    return subject
        .on(Frames.with(subject.table(), change.apply(column(subject.table(), "installed"))))
        .table(LOG, Frames.with(log(), change.apply(column(log(), "failed"))));
  }

  private Trial withDates(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    return withDates(
        column ->
            rewritten(column, (row, text) -> LocalDate.parse(text).atTime(23, 59).format(format)));
  }

  @Test
  public void everyWayOfWritingADateGivesTheSameResult() {
    for (String pattern :
        List.of("yyyy/MM/dd HH:mm:ss'+00'", "dd.MM.yyyy", "M/d/yyyy h:mm a", "d MMMM yyyy")) {
      Outputs.assertSameNumbers(subject.plain(), withDates(pattern).run(), 0);
    }
    Trial cells =
        withDates(
            column ->
                new NumberColumn(
                    column.name(),
                    ColumnType.DATE,
                    IntStream.range(0, column.size())
                        .mapToDouble(row -> LocalDate.parse(column.text(row)).toEpochDay())
                        .toArray()));
    Outputs.assertSameNumbers(subject.plain(), cells.run(), 0);
  }

  @Test
  public void aDateThatCouldBeReadTwoWaysIsRefused() {
    withDates("'03'/MM/yyyy").assertRefused("--date-format");
    withDates("dd/MM/yy").assertRefused("--date-format");
  }

  @Test
  public void placeholderDatesAreListed() {
    List<String> placeholders = List.of("0", "9999", "n/a");
    Column dates =
        rewritten(
            column(subject.table(), "installed"),
            (row, text) -> row < 3 ? placeholders.get(row) : text);
    Outcome out = subject.on(Frames.with(subject.table(), dates)).run();
    assertEquals(subject.plain().summary("rows") - 3, out.summary("rows"), 0);
    assertListed(out, subject.table().select(new int[] {0, 1, 2}));
  }

  @Test
  public void idsMatchAsNumbersOrAsTextWithSpaces() {
    Column ids = column(subject.table(), "id");
    Column numbers =
        new NumberColumn(
            ids.name(),
            ColumnType.WHOLE,
            Numbers.read(rewritten(ids, (row, id) -> id.substring(1))));
    Column texts =
        rewritten(column(log(), "failureId"), (row, id) -> " " + id.substring(1) + "\u00a0");
    Outcome out =
        subject
            .on(Frames.with(subject.table(), numbers))
            .table(LOG, Frames.with(log(), texts))
            .run();
    assertEquals(subject.plain().summary("events"), out.summary("events"), 0);
    assertEquals(subject.plain().table("excluded").rows(), out.table("excluded").rows());
  }

  @Test
  public void repeatedIdsAndStrayFailuresAreListed() {
    Frame twice =
        subject
            .table()
            .select(
                IntStream.rangeClosed(0, subject.table().rows())
                    .map(row -> Math.max(0, row - 1))
                    .toArray());
    assertListed(subject.on(twice).run(), subject.table().select(new int[] {0}));

    Frame strays =
        Frames.with(
            Frames.with(
                log(),
                rewritten(column(log(), "failureId"), (row, id) -> row == 0 ? "unknown" : id)),
            rewritten(
                column(log(), "failed"),
                (row, date) -> row == 1 ? "2004-12-31" : row == 2 ? "2025-01-01" : date));
    Outcome out = subject.trial().table(LOG, strays).run();
    assertEquals(subject.plain().table("excluded").rows() + 3, out.table("excluded").rows());
    assertTrue(Set.copyOf(out.texts("excluded", "reason")).size() >= 3);
  }

  private void assertListed(Outcome out, Frame units) {
    assertTrue(
        out.texts("excluded", "id")
            .containsAll(
                IntStream.range(0, units.rows()).mapToObj(column(units, "id")::text).toList()));
    assertFalse(out.texts("excluded", "reason").contains(""));
    assertFalse(out.result().warnings().isEmpty());
  }
}
