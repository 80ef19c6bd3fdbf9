package org.wearout.steps.warning;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import org.junit.Test;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** What a workflow that branches on warnings relies on. */
public class WarningCodeTest {
  @Test
  public void searchingForOneCodeNeverFindsAnother() {
    for (WarningCode one : WarningCode.values()) {
      for (WarningCode other : WarningCode.values()) {
        assertFalse(one + " holds " + other, one != other && one.id().contains(other.id()));
      }
    }
  }

  @Test
  public void theSummaryHasEachCodeOnceAndTheGravestSeverity() {
    Trial lung =
        Trial.of("survival-curve", Frames.published("lung"))
            .with("--exit time --event status --event-value 2");
    assertCodes("", "none", lung.run());
    assertCodes("rows-left-out", "note", lung.with("--group sex --entry ph.ecog").run());
    assertCodes(
        "rows-left-out,no-result",
        "doubt",
        lung.with("--group sex --entry ph.ecog --times 5000").run());
  }

  private static void assertCodes(String codes, String severity, Outcome out) {
    assertEquals(List.of(codes), out.texts("summary", "warning_codes"));
    assertEquals(List.of(severity), out.texts("summary", "warning_severity"));
  }
}
