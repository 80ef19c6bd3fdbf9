package org.wearout.steps.report;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.warning.Warning;
import org.wearout.steps.warning.WarningCode;

/** The order of a page, and what it holds of a long table. */
public class ReportTest {
  private static final List<Warning> WARNINGS =
      List.of(
          new Warning(WarningCode.ROWS_LEFT_OUT, "A note."),
          new Warning(WarningCode.FEW_FAILURES, "A doubt."),
          new Warning(WarningCode.POOR_FIT, "A serious one."));

  private static Frame numbered(int rows) {
    return Layout.<Integer>of()
        .text("unit", row -> "u" + row + ".")
        .frame(IntStream.range(0, rows).boxed().toList());
  }

  private static void assertInOrder(String page, String... texts) {
    int before = -1;
    for (String text : texts) {
      assertTrue(text, page.indexOf(text) > before);
      before = page.indexOf(text);
    }
  }

  @Test
  public void theAnswerComesFirstThenItsDoubtsAndRoutineLast() {
    Report report =
        new Report()
            .routine("Counts.")
            .heading("Question")
            .paragraph("The answer.")
            .heading("Evidence")
            .details("Folded", "Help.", numbered(2));
    assertInOrder(
        report.page("Title", WARNINGS),
        "Question",
        "The answer.",
        "A serious one.",
        "A doubt.",
        "Evidence",
        "Folded",
        "Counts.",
        "A note.");
  }

  @Test
  public void aTableIsTheAnswerOnlyWhereNoTextOpensThePage() {
    assertInOrder(new Report().table(numbered(1)).page("", WARNINGS), "u0.", "A doubt.");
    assertInOrder(
        new Report().paragraph("Text.").table(numbered(1)).page("", WARNINGS), "A doubt.", "u0.");
  }

  @Test
  public void aLongTableOfUnitsIsCutAndSaysSo() {
    int[] rows = IntStream.range(0, 5000).map(row -> 4999 - row).toArray();
    Report report = new Report().units(new Report.Units("table", rows), numbered(5000), 10);
    String page = report.page("", List.of());
    assertTrue(page.contains("The first 10 of 5,000 rows.") && page.contains("u999."));
    assertFalse(page.contains("u1000."));
    assertArrayEquals(
        IntStream.range(4000, 5000).toArray(), report.selectable().orElseThrow().rows());
  }

  @Test
  public void onlyTheRowsOfOneInputCanBeSelected() {
    Report report =
        new Report()
            .units(new Report.Units("table", new int[] {7}), numbered(1), 10)
            .output(
                "log", "Log", "", numbered(1), Optional.of(new Report.Units("log", new int[1])));
    assertEquals("table", report.selectable().orElseThrow().input());
    assertArrayEquals(new int[] {7}, report.selectable().orElseThrow().rows());
    assertFalse(report.page("", List.of()).contains("data-row=0"));
  }
}
