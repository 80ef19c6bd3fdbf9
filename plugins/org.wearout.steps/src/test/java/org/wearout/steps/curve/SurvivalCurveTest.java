package org.wearout.steps.curve;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The Survival Curve on small and odd tables. */
public class SurvivalCurveTest {
  private static final double NONE = Double.NaN;

  private static Trial trial(String csv) {
    return Trial.of("survival-curve", Frames.parse(csv.replace(' ', '\n')));
  }

  @Test
  public void wholeCurveByHand() {
    Outcome fit =
        trial("entry,exit,event 0,5,0 0,0.30000000000000004,1 0.3,2,1 0,0.3,1 0,2,0").run();
    assertArrayEquals(new double[] {0, 0.3, 2, 5}, fit.numbers("curve", "time"), 0);
    assertArrayEquals(
        new double[] {1, 0.5, 1.0 / 3, 1.0 / 3}, fit.numbers("curve", "survival"), 1e-15);
    assertArrayEquals(new double[] {4, 4, 3, 1}, fit.numbers("curve", "at_risk"), 0);
    assertArrayEquals(new double[] {0, 2, 3, 3}, fit.numbers("curve", "cumulative_failures"), 0);
    assertEquals(1.15, fit.summary("median"), 1e-15);
  }

  @Test
  public void saysNothingBeyondTheData() {
    Outcome fit =
        trial("exit,event 1,1 2,1 3,0")
            .with("--times 9,0.5,3 --start 1")
            .run()
            .assertWarns("2 chosen ages", "from age 1 to 3");
    assertArrayEquals(new double[] {NONE, NONE, 0.5}, fit.numbers("curve", "survival"), 0);
    assertEquals(1, fit.summary("before_start"), 0);
    assertEquals(NONE, fit.model().curve(new double[0]).failureChance(2, 5), 0);
  }

  @Test
  public void weightsCountUnitsAndTimeUnitsDoNotMatter() {
    Frame once = Frames.with(Frames.published("veteran"), "count", i -> 1 + i % 2);
    Frame copied =
        once.select(
            IntStream.range(0, once.rows())
                .flatMap(i -> IntStream.range(0, 1 + i % 2).map(copy -> i))
                .toArray());
    Frame seconds = Frames.with(copied, "time", i -> 86_400 * copied.numbers("time")[i]);
    for (CurveMethod method : CurveMethod.values()) {
      String flags = "--exit time --event status --group celltype --method " + method.id();
      Outcome weighted = Trial.of("survival-curve", once).with(flags + " --weight count").run();
      Outcome plain = Trial.of("survival-curve", seconds).with(flags).run();
      for (String column : List.of("survival", "lower", "at_risk")) {
        assertArrayEquals(
            method + column,
            plain.numbers("curve", column),
            weighted.numbers("curve", column),
            1e-6);
      }
      assertEquals(plain.summary("chi_square"), weighted.summary("chi_square"), 1e-9);
    }
  }

  @Test
  public void oddGroupsAreNamedByEveryMethod() {
    for (CurveMethod method : CurveMethod.values()) {
      Outcome fit =
          trial("exit,event,kind 1,1,<b> 4,0,sound 3,1,usual 5,0,usual 6,1,usual 7,1, 8,1,single")
              .with("--group kind --start 2 --method " + method.id())
              .run()
              .assertWarns("\"<b>\"", "empty")
              .assertWarns("No failure", "\"sound\"")
              .assertWarns("1 row left out", "kind");
      assertEquals(NONE, fit.model().curve(new double[] {0}).survival(3), 0);
      assertTrue(fit.html().contains("&lt;b&gt;: no unit"));
    }
  }

  @Test
  public void warnsOfAgesThatNobodyWasWatchedAt() {
    trial("entry,exit,event 0,1,1 0,2,0 5,6,1 5,7,0").run().assertWarns("between ages 2 and 5");
  }

  @Test
  public void refusals() {
    trial("exit,event").assertRefused("no rows");
    trial("exit,event 1,1").assertRefused("one row");
    trial("exit,event 1,0 2,0").assertRefused("No unit failed");
    trial("exit,event 1,1 2,0")
        .with("--start 1")
        .assertRefused("No unit failed after age 1", "--start");
    trial("exit,event 1,1 2,0").with("--group event").assertRefused("part of the outcome");
    trial("lower,upper 1,2 2,").with("--method dikta").assertRefused("exact failure ages");
  }

  @Test
  public void diktaWarnsUnderAWarrantyCutOff() {
    SplittableRandom random = new SplittableRandom(1);
    double[] exit =
        IntStream.range(0, 2000)
            .mapToDouble(i -> Math.min(i % 2 == 0 ? 3 : 12, 8 * random.nextExponential()))
            .toArray();
    Frame fleet =
        Frames.with(
            Frame.of(NumberColumn.of("exit", exit)),
            "event",
            i -> exit[i] == 3 || exit[i] == 12 ? 0 : 1);
    Trial.of("survival-curve", fleet)
        .with("--method dikta")
        .run()
        .assertWarns("logistic model does not fit");
  }

  @Test
  public void turnbullSaysWhereAFallIsUndecided() {
    Outcome fit =
        trial("lower,upper 0,4 0,4 4, 6,")
            .with("--times 2,4")
            .run()
            .assertWarns("At age 2", "from 50% to 100%");
    assertArrayEquals(new double[] {1, 0.5}, fit.numbers("curve", "survival"), 1e-9);
  }

  @Test
  public void turnbullStartsInsideAnIntervalAndAfterAFallToZero() {
    // The first unit alone takes the curve to 0 at age 1. The others give 1, 3/4 and 1/2 at ages 2,
    // 4 and 6.
    Trial trial = trial("entry,lower,upper 0,0,1 2,2,4 2,4,6 2,6, 2,6,").with("--times 6");
    trial.run().assertWarns("falls to 0", "--start");
    assertEquals(0.5, trial.with("--start 3").run().numbers("curve", "survival")[0], 1e-9);
    Outcome later = trial.with("--start 5").run();
    assertEquals(2.0 / 3, later.numbers("curve", "survival")[0], 1e-9);
    assertEquals(Math.sqrt(2.0 / 27), later.numbers("curve", "std_error")[0], 1e-6);
  }

  @Test
  public void wholeYearLifetimesNeedNoOptions() {
    Frame years = Examples.trial("interval-builder").run().table("lifetimes");
    Outcome coarse = Trial.of("survival-curve", years).with("--group soil --times 40.5").run();
    Outcome exact = Examples.trial("survival-curve").with("--group soil --times 40.5").run();
    assertArrayEquals(
        exact.numbers("curve", "survival"), coarse.numbers("curve", "survival"), 0.02);
    assertEquals(
        exact.summary("chi_square"),
        coarse.summary("chi_square"),
        0.1 * exact.summary("chi_square"));
    assertTrue(
        coarse.result().warnings().stream().noneMatch(warning -> warning.contains("log-rank")));
  }
}
