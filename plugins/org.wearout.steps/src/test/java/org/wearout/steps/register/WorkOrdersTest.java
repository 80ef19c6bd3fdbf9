package org.wearout.steps.register;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Logs with several work orders for a failure. */
public class WorkOrdersTest {
  private static final String COLUMNS =
      "--id id --installed installed --failed date --window-start 2005 --window-end 2024";

  private static Trial trial(String step, String log) {
    return Trial.of(step, Frames.read(Project.example("orders-register.csv")))
        .table("failures", Frames.read(Project.example("orders-" + log + ".csv")))
        .with(COLUMNS);
  }

  private static Trial counting(String log) {
    return trial("ltrc-builder", "clean")
        .table("failures", Frames.parse("id,date\n" + log))
        .with("--failure-counts true");
  }

  @Test
  public void mergedOrdersGiveTheCleanForecastAndUnmergedOnesTwiceThat() {
    Outcome clean = trial("renewal-planner", "clean").with("--trend off").run();
    assertFalse(clean.warns(WarningCode.BUNCHED_FAILURES));
    double truth = clean.summary("expected_failures");
    assertEquals(9.9, truth, 0.05);
    for (String log : List.of("same-day", "followup")) {
      Trial orders = trial("renewal-planner", log).with("--trend off");
      Outcome merged = orders.with("--merge-within 7").run();
      assertEquals(truth, merged.summary("expected_failures"), 1e-9);
      assertFalse(merged.warns(WarningCode.BUNCHED_FAILURES));
      assertEquals(
          Collections.nCopies(40, "merged with an earlier record of the same failure"),
          merged.texts("excluded", "reason"));
      Outcome raw = orders.run().assertWarns(WarningCode.BUNCHED_FAILURES, "40", "--merge-within");
      assertEquals(2 * truth, raw.summary("expected_failures"), 1);
      for (String builder : List.of("ltrc-builder", "interval-builder")) {
        trial(builder, log).run().assertWarns(WarningCode.BUNCHED_FAILURES, "--merge-within");
        assertEquals(
            40, trial(builder, log).with("--merge-within 2").run().summary("excluded_failures"), 0);
      }
    }
  }

  @Test
  public void mergingFollowsAChainAndCrossesTheWindowsStart() {
    Outcome built =
        counting(
                "P1,2010-01-15\nP1,2010-01-01\nP1,2010-01-08\nP1,2010-01-23\nP2,2010-01-02\n"
                    + "P3,2004-12-30\nP3,2005-01-02\nP4,2012\nP4,2012\n")
            .with("--merge-within 7")
            .run()
            .assertWarns(WarningCode.SETTING_UNUSED, "2 records");
    assertArrayEquals(
        new double[] {2, 1, 0, 2},
        java.util.Arrays.copyOf(built.numbers("lifetimes", "failures"), 4),
        0);
    assertArrayEquals(new double[] {1, 3, 6, 7}, built.numbers("excluded", "row"), 0);
    counting("P1,2010-01-01\n").with("--merge-within -1").assertRefused("--merge-within");
  }

  @Test
  public void unitsThatFailOftenAreNotCalledBunched() {
    int warned = 0;
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      StringBuilder log = new StringBuilder();
      for (int unit = 1; unit <= 40; unit++) {
        for (int k = random.nextInt(2 + 5 * seed); k > 0; k--) {
          log.append(
              "P" + unit + "," + LocalDate.of(2005, 1, 1).plusDays(random.nextInt(7305)) + "\n");
        }
      }
      warned += counting(log.toString()).run().warns(WarningCode.BUNCHED_FAILURES) ? 1 : 0;
    }
    assertTrue(warned + " of 30", warned == 0);
  }

  @Test
  public void aLogWithManyUndatedFailuresIsCalledBiased() {
    counting("P1,2010-01-01\nP2,2012-01-01\nP3,2015-01-01\nP4,\nP5,n/a\n")
        .run()
        .assertWarns(WarningCode.BIASED_EXCLUSION, "2 rows", "too long");
  }
}
