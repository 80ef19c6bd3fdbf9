package org.wearout.steps.warranty;

import static org.junit.Assert.assertFalse;

import java.util.List;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** A chart whose first lot was filtered out, but not its column, must not shift every age. */
public class FilteredChartTest {
  private static final double NONE = Double.NaN;

  private static Trial chart(List<String> lots, List<String> names, double last) {
    return Trial.of(
            "warranty-forecast",
            Frame.of(
                TextColumn.of("lot", lots),
                NumberColumn.of("shipped", new double[] {1000, 1000}),
                NumberColumn.of(names.get(0), new double[] {NONE, NONE}),
                NumberColumn.of(names.get(1), new double[] {3, NONE}),
                NumberColumn.of(names.get(2), new double[] {5, last}),
                NumberColumn.of(names.get(3), new double[] {9, 6})))
        .with("--lot lot --shipped shipped --returns " + String.join(",", names));
  }

  @Test
  public void aMonthBeforeTheFirstLotIsRefused() {
    chart(List.of("2024-03", "2024-04"), List.of("2024-02", "2024-03", "2024-04", "2024-05"), 2)
        .assertRefused("\"2024-02\" is earlier than every lot", "--returns");
  }

  @Test
  public void emptyFirstPeriodsAreRefusedBesideZerosAndOtherwiseDoubted() {
    List<String> lots = List.of("B", "C");
    List<String> names = List.of("r2", "r3", "r4", "r5");
    chart(lots, names, 0).assertRefused("empty for its first 1 period", "write 0");
    chart(lots, names, 2).run().assertWarns(WarningCode.DATE_READING, "every age is too high");
    assertFalse(
        chart(lots, names, 2).with("--returns r3,r4,r5").run().warns(WarningCode.DATE_READING));
  }
}
