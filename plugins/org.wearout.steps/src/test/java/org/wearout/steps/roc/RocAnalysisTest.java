package org.wearout.steps.roc;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** How the ROC Analysis reads scores and outcomes. */
public class RocAnalysisTest {
  private static Trial of(String header, String... outcomes) {
    StringBuilder csv = new StringBuilder("risk_score," + header + "\n");
    for (int i = 0; i < outcomes.length; i++) {
      csv.append(i + 1).append(',').append(outcomes[i]).append('\n');
    }
    return Trial.of("roc-analysis", Frames.parse(csv.toString()));
  }

  @Test
  public void readsFlagsCountsIntervalsAndCodesAlike() {
    for (Trial trial :
        List.of(
            of("event", "false", "TRUE", "false", "true"),
            of("failures", "0", "3", "0", "1"),
            of("lower,upper", "1,", "1,2", "1,Inf", "0,5"),
            of("state", "1", "2", "1", "2").with("--event state --event-value 2"),
            of("event", "ok", "Failed", "None", "failed").with("--event-value Failed"))) {
      Outcome out = trial.run().assertWarns("rough");
      assertEquals(0.75, out.summary("roc_area"), 0);
      assertEquals(2, out.summary("events"), 0);
    }
  }

  @Test
  public void givesThresholdsInTheUnitsOfALife() {
    Outcome out = of("event", "1", "1", "0", "0").with("--higher-score-means life").run();
    assertEquals(1, out.summary("roc_area"), 0);
    assertEquals(2, out.summary("best_threshold"), 0);
    assertArrayEquals(new double[] {1, 2, 3, 4}, out.numbers("roc", "threshold"), 0);
    of("event", "1", "1", "0", "0").run().assertWarns("other way");
  }

  @Test
  public void countsRowsWithoutAnOutcome() {
    assertEquals(
        2,
        of("event", "0", "n/a", "1").run().assertWarns("1 row left out", "event").summary("rows"),
        0);
  }

  @Test
  public void refusesWhatItCannotRead() {
    of("event", "1", "2", "1").assertRefused("every unit", "--event-value");
    of("event", "0", "0").assertRefused("no unit");
    of("event", "", "x", "").with("--event-value x").run().assertWarns("blank in 2 rows");
    of("event", "0", "yes").assertRefused("yes", "row 2", "--event-value");
    of("event", "0", "0.4").assertRefused("0.4", "row 2");
    of("other", "0", "1").assertRefused("--event");
    of("event", "0", "1").with("--score event").assertRefused("same column");
    of("event").assertRefused("no rows");
  }
}
