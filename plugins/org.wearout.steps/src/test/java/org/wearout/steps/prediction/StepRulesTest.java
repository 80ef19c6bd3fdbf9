package org.wearout.steps.prediction;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/** The rules that all step curves share, on the simulated cases. */
public class StepRulesTest {
  private static final List<String> HAZARD_MODELS =
      List.of(
          "survival-curve",
          "cox-regression --covariates x",
          "farrington-model --covariates x",
          "kernel-conditional-survival --covariates x --bandwidth 10");

  private static Frame table(String name) {
    return Frames.read(Project.example(name + ".csv"));
  }

  private static Outcome run(String command, Frame table) {
    String[] parts = (command + " ").split(" ", 2);
    return Trial.of(parts[0], table).with(parts[1]).run();
  }

  private static Outcome predict(SurvivalModel model, Frame units, String flags) {
    return Trial.of("survival-predictor", units).model(model).with(flags).run();
  }

  /** The simulation's truth is 38 and 145. The oldest units lie beyond the curve. */
  @Test
  public void partOfAYearGetsItsPartOfTheFailures() {
    Frame table = table("short-horizon");
    for (String command :
        List.of(
            "survival-curve",
            "survival-curve --method turnbull",
            "survival-curve --method dikta",
            "cox-regression --covariates x",
            "farrington-model --covariates x",
            "kernel-conditional-survival --covariates x",
            "aft-regression --covariates x --method log-rank",
            "local-linear-survival")) {
      SurvivalModel model = run(command, table).model();
      assertEquals(
          command, 38, predict(model, table, "--horizon 0.5").summary("expected_failures"), 5);
      assertEquals(
          command, 145, predict(model, table, "--horizon 1.9").summary("expected_failures"), 20);
    }
  }

  @Test
  public void soItDoesWhereSomeFailuresHaveDates() {
    Frame years = table("short-horizon");
    Frame mixed =
        Frames.with(
            years,
            "exit",
            i ->
                years.numbers("exit")[i]
                    - (years.numbers("event")[i] == 1 && i % 2 == 0 ? (i % 170) / 365.25 : 0));
    for (String command : HAZARD_MODELS) {
      assertEquals(
          command,
          38,
          predict(run(command, mixed).model(), mixed, "--horizon 0.5").summary("expected_failures"),
          5);
    }
  }

  @Test
  public void aReleasedModelShowsItsGrainByItsSteps() throws IOException {
    byte[] file =
        Files.readAllBytes(Project.reference("../released/format-1/farrington-model.json"));
    LifeCurve curve =
        ModelFile.read(new ByteArrayInputStream(file)).curve(new double[] {0, 150, 60, 0});
    double year = 1 - curve.survival(11.5) / curve.survival(10.5);
    assertTrue(year > 0);
    assertEquals(1 - Math.sqrt(1 - year), curve.failureChance(10.5, 0.5), 1e-12);
    assertTrue(curve.failureChanceLimits(10.5, 0.5, 0.95).lower() < curve.failureChance(10.5, 0.5));
    assertTrue(curve.failureChanceLimits(10.5, 0.5, 0.95).upper() > curve.failureChance(10.5, 0.5));
  }

  @Test
  public void anAgeWithinACoarseStepWarns() {
    Frame table = table("ties-local-linear");
    Outcome curve =
        run("survival-curve --times 5.2", table)
            .assertWarns(WarningCode.COARSE_AGES, "chosen age 5.2");
    predict(curve.model(), table, "--times 5.2")
        .assertWarns(WarningCode.COARSE_AGES, "survival_at_5.2");
    assertFalse(
        predict(curve.model(), table, "--times 5.5 --median false").warns(WarningCode.COARSE_AGES));
  }

  @Test
  public void methodsThatTiesBiasWarn() {
    Frame table = Frames.with(table("ties-local-linear"), "x", i -> i % 2);
    run("survival-curve --method nelson-aalen", table)
        .assertWarns(WarningCode.COARSE_AGES, "Nelson-Aalen");
    run("cox-regression --covariates x --ties breslow", table)
        .assertWarns(WarningCode.COARSE_AGES, "Breslow");
    run("aft-regression --covariates x --method stute", table)
        .assertWarns(WarningCode.COARSE_AGES, "least squares");
    assertFalse(run("cox-regression --covariates x", table).warns(WarningCode.COARSE_AGES));
  }

  @Test
  public void theSmoothCurveIsNotHalfAYearLate() {
    Frame table = table("ties-local-linear");
    Outcome smooth =
        run("local-linear-survival --times 2.5,4.5,8.5", table)
            .assertWarns(WarningCode.VALUES_ASSUMED, "spread");
    double[] truth = {0.907, 0.729, 0.323};
    for (int k = 0; k < truth.length; k++) {
      assertTrue(
          smooth.numbers("curve", "lower")[k] < truth[k]
              && truth[k] < smooth.numbers("curve", "upper")[k]);
    }
    assertEquals(
        0.782,
        run("local-linear-survival --times 4.5 --rounding none", table)
            .numbers("curve", "survival")[0],
        5e-4);
    Frame whole = Frames.with(table, "exit", i -> table.numbers("exit")[i] + 0.5);
    run("local-linear-survival", whole).assertWarns(WarningCode.COARSE_AGES, "--rounding");
  }

  @Test
  public void aTotalSaysWhichUnitsItLacks() {
    Frame table = table("total-drops-old-units");
    for (String command : HAZARD_MODELS) {
      Outcome out =
          predict(run(command, table).model(), table, "--horizon 2")
              .assertWarns(WarningCode.PARTIAL_TOTAL, "665 units", "of 1,826");
      assertEquals(1161, out.summary("units_in_total"), 0);
      assertEquals(665, out.summary("units_not_in_total"), 0);
    }
    SurvivalModel weibull = run("aft-regression --covariates x", table).model();
    assertFalse(predict(weibull, table, "--horizon 2").warns(WarningCode.PARTIAL_TOTAL));
    predict(weibull, Frames.parse("x,a,n\n0,1,5\n,1,7\n1,,2\n"), "--horizon 2 --age a --weight n")
        .assertWarns(
            WarningCode.PARTIAL_TOTAL,
            "5 of 14",
            "7 units with a covariate",
            "2 units without a present age");
  }

  @Test
  public void aStepOnTwoUnitsIsNoMedian() {
    Outcome out =
        predict(
                run("farrington-model --covariates x", table("last-step")).model(),
                table("last-step-unit"),
                "--age a --horizon 4.8")
            .assertWarns(WarningCode.THIN_RISK_SET, "median_life is missing")
            .assertWarns(WarningCode.THIN_RISK_SET, "failure_chance");
    assertTrue(Double.isNaN(out.numbers("predictions", "median_life")[0]));

    // Of 60 units, one in six fails, and then the oldest, which is alone at risk.
    Frame rows = Frames.parse("x\n" + "0\n1\n".repeat(30));
    Frame exact =
        Frames.with(
            Frames.with(rows, "exit", i -> Math.pow(i + 1, 1.1)),
            "event",
            i -> (i < 42 && i % 5 == 0) || i == 59 ? 1 : 0);
    for (String command :
        List.of(
            "survival-curve",
            "cox-regression --covariates x",
            "farrington-model --covariates x",
            "kernel-conditional-survival --covariates x --bandwidth 10",
            "aft-regression --covariates x --method gehan",
            "local-linear-survival")) {
      assertTrue(
          command,
          Double.isNaN(
              predict(run(command, exact).model(), exact, "")
                  .numbers("predictions", "median_life")[1]));
    }
    run("survival-curve", exact).assertWarns(WarningCode.THIN_RISK_SET, "No median");
  }

  @Test
  public void aCurveThatRestsAtAHalfHasItsMedianInTheMiddle() {
    Frame table = table("even-median");
    assertEquals(25, run("survival-curve", table).summary("median"), 0);
    assertEquals(
        25,
        run("kernel-conditional-survival --covariates x --at 1.5 --bandwidth 10", table)
            .model()
            .curve(new double[] {1.5})
            .quantile(0.5),
        0);
  }

  /** R: binom.test(10, 10)$conf.int. */
  @Test
  public void limitsHaveWidthBeforeTheFirstFailure() {
    Frame table = Frames.with(table("km-no-width"), "x", i -> i % 2);
    Outcome curve = run("survival-curve --times 32.46", table);
    assertEquals(0.6915029, curve.numbers("curve", "lower")[0], 1e-7);
    assertEquals(
        0.6915029, curve.model().curve(new double[0]).survivalLimits(32.46, 0.95).lower(), 1e-7);
    assertEquals(
        1 - 0.6915029,
        curve.model().curve(new double[0]).failureChanceLimits(10, 5, 0.95).upper(),
        1e-7);
    assertEquals(
        0.6915029,
        run(
                "kernel-conditional-survival --covariates x --at 0.5 --bandwidth 10 --times 32.46",
                table)
            .numbers("curve", "lower")[0],
        1e-7);
    assertTrue(run("local-linear-survival --times 10", table).numbers("curve", "lower")[0] < 0.85);
    assertEquals(
        0.6915029,
        run("cox-regression", table)
            .model()
            .curve(new double[0])
            .survivalLimits(32.46, 0.95)
            .lower(),
        1e-7);
  }

  /** Four of the ten have failed by age 90, and none of the six fails by 95: 1 - 0.025^(1/6). */
  @Test
  public void aLaterRestHasTheBinomialLimitOfThoseStillAtRisk() {
    for (String step : List.of("survival-curve", "cox-regression")) {
      LifeCurve curve = run(step, table("km-no-width")).model().curve(new double[0]);
      assertEquals(step, 0.4592581, curve.failureChanceLimits(90, 5, 0.95).upper(), 1e-7);
    }
  }

  /** R: survfit gives 0.85 at 0 and 0.75 at 1000. */
  @Test
  public void unitsThatAreDeadOnArrivalCount() {
    Frame table = Frames.with(table("dead-on-arrival"), "x", i -> i % 2);
    Outcome curve = run("survival-curve --exit hours --times 0,1000", table);
    assertArrayEquals(new double[] {0.85, 0.75}, curve.numbers("curve", "survival"), 1e-12);
    assertEquals(0, curve.numbers("groups", "b10")[0], 0);
    assertEquals(0, run("survival-curve --exit hours", table).numbers("curve", "time")[0], 0);
    for (String command :
        List.of(
            "cox-regression",
            "farrington-model",
            "kernel-conditional-survival --covariates x --bandwidth 100",
            "local-linear-survival")) {
      Outcome fit = run(command + " --exit hours", table);
      LifeCurve life =
          fit.model().curve(command.contains("covariates") ? new double[] {0.5} : new double[0]);
      assertEquals(command, 0, fit.summary("excluded"), 0);
      assertEquals(command, 0.85, life.survival(0), 0.01);
      assertEquals(command, 0.75, life.survival(1000), 0.03);
      assertEquals(command, 0, life.quantile(0.1), 0);
    }
    run("aft-regression --exit hours --entry entry", Frames.with(table, "entry", i -> 0))
        .assertWarns(WarningCode.BIASED_EXCLUSION, "3 rows", "age 0");
  }

  @Test
  public void weightsActAsRepeatedRowsInTheSmoothBaseline() {
    Frame table = table("weighted-baseline");
    Frame repeated =
        table.select(
            IntStream.range(0, table.rows())
                .flatMap(i -> IntStream.generate(() -> i).limit((long) table.numbers("n")[i]))
                .toArray());
    Frame weighted = smoothBaseline(table, " --weight n");
    Frame plain = smoothBaseline(repeated, "");
    for (String column : List.of("survival", "lower", "upper")) {
      assertTrue(Arrays.stream(plain.numbers(column)).allMatch(Double::isFinite));
      assertArrayEquals(plain.numbers(column), weighted.numbers(column), 1e-6);
    }
  }

  @Test
  public void aCovariateWithoutEffectIsAFindingUnlessCurvesAreAskedAlongIt() {
    // Every unit stands once at each value of "idle".
    Frame once = table("short-horizon");
    Frame table =
        Frames.with(
            once.select(IntStream.range(0, 1400).map(i -> i / 2).toArray()), "idle", i -> i % 2);
    String kernel = "kernel-conditional-survival --covariates x,idle";
    assertTrue(run(kernel, table).assertNoWarnings().html().contains("no sign of an effect"));
    run(kernel + " --at idle=0; idle=1", table)
        .assertWarns(WarningCode.NO_BETTER_THAN_NOISE, "idle");
  }

  @Test
  public void unwantedOutputsAreNotMadeAndChangeNoWarning() {
    Frame table = Frames.with(table("ties-local-linear"), "x", i -> i % 5);
    for (String command :
        List.of(
            "survival-curve",
            "local-linear-survival",
            "kernel-conditional-survival --covariates x")) {
      Outcome all = run(command + " --times 5.2,99", table).assertWarns(WarningCode.NO_RESULT);
      Trial trial = all.trial();
      Result least =
          Runner.run(
              trial.step(),
              new Call(trial.settings(), trial.tables(), Map.of(), Progress.NONE, name -> false));
      assertEquals(command, 1, trial.step().outputs().stream().filter(least::has).count());
      assertEquals(
          Frames.text(all.table("summary")),
          Frames.text(new Outcome(trial, least).table("summary")));
    }
  }

  private static Frame smoothBaseline(Frame table, String weight) {
    String flags = "--exit hours --event failed" + weight;
    SurvivalModel aft = run("aft-regression --covariates pressure " + flags, table).model();
    return Trial.of("local-linear-survival", table)
        .model(aft)
        .with(flags + " --times 1000,3000")
        .run()
        .table("curve");
  }
}
