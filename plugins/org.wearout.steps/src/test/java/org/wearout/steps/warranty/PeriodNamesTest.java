package org.wearout.steps.warranty;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.List;
import org.junit.Test;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** What the names of a chart's columns tell of its periods. */
public class PeriodNamesTest {
  private static Trial chart(String names) {
    List<String> each = List.of(names.split(",", -1));
    return Trial.of(
            "warranty-forecast",
            Frames.parse("shipped," + names + "\n1000,3,5,9\n1000,,2,6\n1000,,,4"))
        .with("--shipped shipped --warranty-length 6 --horizon 2")
        .with("--returns", each.get(0) + ".." + each.get(2));
  }

  private static void assertCalled(String noun, String names) {
    Outcome outcome = chart(names).run();
    assertTrue(names, outcome.html().contains("in the next 2 " + noun + "s"));
    assertFalse(names, outcome.warns(WarningCode.DATE_READING));
  }

  @Test
  public void periodsAreCalledAsTheirNamesStep() {
    assertCalled("month", "2023-11,2023-12,2024-01");
    assertCalled("month", "2023-11-30,2023-12-31,2024-01-31");
    assertCalled("month", "11/2023,12/2023,01/2024");
    assertCalled("month", "Nov-23,DEC-23,Jan-24");
    assertCalled("month", "April 2024,May 2024,June 2024");
    assertCalled("quarter", "2023Q3,2023-Q4,2024 Q1");
    assertCalled("quarter", "Q3 2023,Q4 2023,Q1 2024");
    assertCalled("year", "2022-12,2023-12,2024-12");
  }

  @Test
  public void weeksAndDaysAreNotTakenForMonths() {
    assertCalled("period", "r2,r3,r4");
    assertCalled("period", "Jul 21,Jul 28,Aug 04");
    assertCalled("period", "Jul 31,Aug 31,Sep 30");
    assertCalled("period", "2024-01-28,2024-02-25,2024-03-24");
    assertCalled("period", "2024-3,2024-4,2025-1");
    assertCalled("period", "2024-11,2024-12,2024-13");
  }

  @Test
  public void monthsDateTheForecastAndChangeNoFigure() {
    Outcome months = chart("2023-11,2023-12,2024-01").run();
    assertArrayEquals(
        new double[] {
          (double) LocalDate.of(2024, 2, 29).toEpochDay(),
          (double) LocalDate.of(2024, 3, 31).toEpochDay()
        },
        months.numbers("forecast", "period_end"),
        0);
    Outcome listed = chart("r2,r3,r4").with("--returns r2,r3,r4").run();
    assertArrayEquals(
        listed.numbers("forecast", "expected"), months.numbers("forecast", "expected"), 0);
    assertEquals(
        Double.NaN, chart("Jul 15,Aug 15,Sep 15").run().numbers("forecast", "period_end")[0], 0);
  }

  @Test
  public void aMonthThatIsMissingOrOutOfOrderIsWarnedOf() {
    chart("2023-11,2023-12,2024-02")
        .run()
        .assertWarns(WarningCode.DATE_READING, "\"2024-02\" comes after \"2023-12\"");
    chart("2023-12,2023-11,2023-10")
        .run()
        .assertWarns(WarningCode.DATE_READING, "\"2023-11\" comes after \"2023-12\"");
    chart("Nov-23,Jan-24,Feb-24").run().assertWarns(WarningCode.DATE_READING, "\"Jan-24\"");
  }

  @Test
  public void theHeadlineSaysWhetherItHoldsFutureShipments() {
    String included = "), future shipments included";
    assertFalse(chart("r2,r3,r4").run().html().contains(included));
    assertTrue(chart("r2,r3,r4").with("--future-shipments 900").run().html().contains(included));
  }
}
