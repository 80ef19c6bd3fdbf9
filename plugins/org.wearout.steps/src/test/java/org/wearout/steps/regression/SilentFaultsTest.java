package org.wearout.steps.regression;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.core.lifetimes.Ties;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** Data on which a regression or a score would mislead unless it warned. */
public class SilentFaultsTest {
  private static Frame table(String name) {
    return Frames.read(Project.example(name + ".csv"));
  }

  /** Every kind of regression on a table with the columns exit and event. */
  private static List<Trial> regressions(Frame table, String flags) {
    return Stream.of(
            Trial.of("aft-regression", table),
            Trial.of("aft-regression", table).with("--method log-rank"),
            Trial.of("cox-regression", table),
            Trial.of("farrington-model", table),
            Trial.of("failure-rate-regression", table).with("--count event --exposure exit"))
        .map(trial -> trial.with(flags))
        .toList();
  }

  @Test
  public void theMeanUnitIsThatOfTheRowsRepeated() {
    Outcome cox =
        Trial.of("cox-regression", table("weighted-baseline"))
            .with("--exit hours --event failed --covariates pressure --weight n")
            .run();
    int steps = Ties.countUpTo(cox.numbers("baseline", "time"), 1000);
    assertEquals(0.9986, cox.numbers("baseline", "survival")[steps - 1], 5e-5);
  }

  @Test
  public void aLengthIsNoCount() {
    Outcome cox =
        Trial.of("cox-regression", table("fractional-weight"))
            .with("--exit hours --covariates x --weight length_m")
            .run()
            .assertWarns(WarningCode.FRACTIONAL_WEIGHTS, "length_m");
    // R's coxph.
    assertEquals(0.5853678678, cox.coefficient("x", "std_error"), 1e-8);
    assertEquals(0.5534017395, cox.summary("p_value"), 1e-8);
    Trial.of("cox-regression", table("cox-fractional-weight"))
        .with("--covariates x --weight w")
        .run()
        .assertWarns(WarningCode.FRACTIONAL_WEIGHTS, "547.001 in row 1", "round them");
  }

  @Test
  public void aReferenceThatNeverFailedIsNamedAndReplaced() {
    Frame table = table("reference-never-failed");
    List<Trial> trials =
        regressions(Frames.with(table, table.column("hours").named("exit")), "--covariates fuel");
    for (Trial trial : trials) {
      Outcome fit = trial.run().assertWarns(WarningCode.NO_FAILURES, "diesel", "gas");
      assertTrue(fit.coefficient("fuel=petrol", "std_error") < 1);
    }
    assertEquals(-0.0665, trials.get(0).run().coefficient("fuel=petrol", "estimate"), 5e-5);
  }

  @Test
  public void placeholdersThatDecideASlopeAreNamed() {
    Frame one = table("silent-outlier");
    double[] x = one.numbers("x");
    regressions(one, "--covariates x,g")
        .forEach(trial -> trial.run().assertWarns(WarningCode.INFLUENTIAL_ROW, "row 2:", "-999"));
    Trial.of("aft-regression", one)
        .with("--covariates x,g")
        .run()
        .assertWarns(WarningCode.INFLUENTIAL_ROW, "without that row 0.371");
    regressions(Frames.with(one, "x", i -> i == 5 ? -999 : i == 8 ? 999 : x[i]), "--covariates x,g")
        .forEach(trial -> trial.run().assertWarns(WarningCode.INFLUENTIAL_ROW, "rows 2, 6, 9"));
    regressions(Frames.where(one, i -> i != 1), "--covariates x,g")
        .forEach(trial -> assertFalse(trial.run().warns(WarningCode.INFLUENTIAL_ROW)));
  }

  @Test
  public void anAgeOrACountThatDecidesASlopeIsNamed() {
    Frame sound = Frames.where(table("silent-outlier"), i -> i != 1);
    double[] exit = sound.numbers("exit");
    double[] event = sound.numbers("event");
    Trial.of("aft-regression", Frames.with(sound, "exit", i -> i == 20 ? 9999 : exit[i]))
        .with("--covariates x,g")
        .run()
        .assertWarns(WarningCode.INFLUENTIAL_ROW, "row 21:");
    Trial.of("failure-rate-regression", Frames.with(sound, "event", i -> i == 20 ? 999 : event[i]))
        .with("--count event --exposure exit --covariates x,g")
        .run()
        .assertWarns(WarningCode.INFLUENTIAL_ROW, "row 21:");
  }

  @Test
  public void earlyFailuresMixedWithWearOutDoNotPassForAWeibull() {
    Frame mix = table("silent-mix");
    Trial.of("aft-regression", mix)
        .with("--covariates x,g")
        .run()
        .assertWarns(WarningCode.POOR_FIT, "Weibull", "Early failures");
    Frame tested = Frames.with(mix, "load", i -> 1 + i % 2);
    Trial.of("acceleration-test", tested)
        .with("--stress load --function log-linear --covariates x --replicates 50")
        .run()
        .assertWarns(WarningCode.POOR_FIT, "Early failures");
    double[] exit = mix.numbers("exit");
    Trial.of("time-scale-estimator", Frames.with(mix, "km", i -> exit[i] * (1 + i % 5)))
        .with("--usage km --method weibull")
        .run()
        .assertWarns(WarningCode.POOR_FIT, "Early failures");
  }

  @Test
  public void aStressOrAUsageThatDecidesTheFitIsNamed() {
    Trial test = Examples.trial("acceleration-test").with("--replicates 50");
    Frame lives = test.tables().get("table");
    double[] temperature = lives.numbers("temperature");
    test.table("table", Frames.with(lives, "temperature", i -> i == 3 ? 9999 : temperature[i]))
        .run()
        .assertWarns(WarningCode.INFLUENTIAL_ROW, "row 4:");
    Frame vans = Examples.trial("time-scale-estimator").tables().get("table");
    double[] km = vans.numbers("km");
    Trial.of("time-scale-estimator", Frames.with(vans, "km", i -> i == 3 ? 1000 * km[i] : km[i]))
        .with("--usage km --method weibull")
        .run()
        .assertWarns(WarningCode.INFLUENTIAL_ROW, "row 4:");
  }

  @Test
  public void aShareThatNeverFailsIsSeenThroughLateEntryAndInspections() {
    SplittableRandom random = new SplittableRandom(1);
    for (double immune : new double[] {0, 0.4}) {
      StringBuilder csv = new StringBuilder("entry,lower,upper\n");
      for (int i = 0; i < 30_000; i++) {
        int entry = random.nextInt(15);
        double life = random.nextDouble() < immune ? 1e9 : 10 * Math.sqrt(random.nextExponential());
        if (life > entry) {
          csv.append(
              entry
                  + ","
                  + Math.min(entry + 8, Math.floor(life))
                  + ","
                  + (life < entry + 8 ? Math.ceil(life) : "")
                  + "\n");
        }
      }
      Outcome fit = Trial.of("aft-regression", Frames.parse(csv.toString())).run();
      assertEquals(
          immune > 0,
          fit.result().warnings().stream().anyMatch(text -> text.contains("may never fail")));
      assertEquals(immune > 0, fit.warns(WarningCode.POOR_FIT));
    }
  }

  @Test
  public void aBuildersCountsArePartOfTheOutcome() {
    Frame built = Examples.trial("cox-regression").tables().get("table");
    for (String column : List.of("failures", "time_observed")) {
      regressions(built, "--covariates " + column)
          .forEach(trial -> trial.assertRefused(column, "part of the outcome"));
      Trial.of("cox-regression", built)
          .with("--strata", column)
          .assertRefused(column, "part of the outcome");
      Trial.of("c-index", built)
          .with("--score", column)
          .assertRefused(column, "part of the outcome");
      Trial.of("roc-analysis", built)
          .with("--score", column)
          .assertRefused(column, "part of the outcome");
    }
    Frame renamed = Frames.with(built, built.column("failures").named("breaks"));
    Trial.of("cox-regression", renamed)
        .with("--covariates breaks")
        .run()
        .assertWarns(WarningCode.OUTCOME_AS_COVARIATE, "breaks");
    Frame withOwn = Frames.with(built, built.column("failures").named("failures (#1)"));
    assertEquals(
        Set.of("exit", "event", "failures (#1)", "time_observed"),
        OutcomeColumns.built(withOwn.schema()));
  }

  @Test
  public void anUnequalWatchIsNotCreditedToAScore() {
    Frame table = table("roc-unequal-watch");
    Trial.of("roc-analysis", table)
        .with("--score batch")
        .run()
        .assertWarns(WarningCode.UNEQUAL_WATCH, "batch");
    Trial.of("failure-rate-regression", table)
        .with("--count event --exposure exit --covariates batch")
        .run()
        .assertWarns(WarningCode.UNEQUAL_WATCH);
    Frame own =
        Frame.of(
            table.column("event"), table.column("batch"), table.column("exit").named("months"));
    Trial.of("roc-analysis", own)
        .with("--score batch --watch months")
        .run()
        .assertWarns(WarningCode.UNEQUAL_WATCH);
    Trial.of("roc-analysis", Frames.with(table, "batch", i -> i % 10))
        .with("--score batch")
        .run()
        .assertNoWarnings();
  }

  @Test
  public void aCIndexOfIntervalsSaysThatItIsOfAnotherKind() {
    Trial.of("c-index", Examples.trial("farrington-model").tables().get("table"))
        .with("--score length")
        .run()
        .assertWarns(WarningCode.NOT_COMPARABLE, "exact ages");
  }

  @Test
  public void screeningSaysWhenItsChoiceCouldBeNoise() {
    Frame veteran = Frames.published("veteran");
    int chosen = 0;
    int warned = 0;
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Frame table = veteran;
      for (int c = 0; c < 12; c++) {
        table = Frames.with(table, "noise" + c, i -> random.nextGaussian());
      }
      Outcome found =
          Trial.of("covariate-screening", table)
              .with("--exit time --event status")
              .with(
                  "--covariates",
                  "karno"
                      + IntStream.range(0, 12)
                          .mapToObj(c -> ",noise" + c)
                          .collect(Collectors.joining()))
              .run();
      chosen += found.texts("summary", "chosen").get(0).contains("noise") ? 1 : 0;
      warned += found.warns(WarningCode.NO_BETTER_THAN_NOISE) ? 1 : 0;
      assertTrue(found.result().warnings().stream().noneMatch(text -> text.contains("karno")));
    }
    // Noise passes the warning in about 3% of samples, so in at most 4 of 40.
    assertTrue(
        chosen + " chosen, " + warned + " warned",
        chosen > 4 && warned <= chosen && chosen - warned <= 4);
  }

  /** Half of the simulated units cannot fail, so that the Weibull start lies near a wrong root. */
  @Test
  public void aRankFitFindsTheRightRootOrWarns() {
    int right = 0;
    for (int seed = 0; seed < 6; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      StringBuilder csv = new StringBuilder("entry,exit,event,era\n");
      for (int i = 0; i < 8000; i++) {
        double age = random.nextDouble(0.01, 66);
        int era = age + 8 * random.nextGaussian() < 33 ? 1 : 0;
        double life =
            random.nextBoolean()
                ? 1e9
                : 20 * Math.cbrt(random.nextExponential()) * Math.exp(-0.5 * era);
        if (life > age - 3) {
          csv.append(
              Math.max(0, age - 3)
                  + ","
                  + Math.min(age, life)
                  + ","
                  + (life < age ? 1 : 0)
                  + ","
                  + era
                  + "\n");
        }
      }
      Outcome fit =
          Trial.of("aft-regression", Frames.parse(csv.toString()))
              .with("--method log-rank --covariates era")
              .run();
      boolean near =
          Math.abs(fit.coefficient("era", "estimate") + 0.5)
              < 4 * fit.coefficient("era", "std_error");
      assertTrue("Seed " + seed, near || fit.warns(WarningCode.NOT_IDENTIFIED));
      right += near ? 1 : 0;
    }
    assertTrue(right + " right", right >= 3);
  }
}
