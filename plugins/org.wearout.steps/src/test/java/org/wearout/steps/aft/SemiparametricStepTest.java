package org.wearout.steps.aft;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.Test;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Kitchener;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The Stute and rank methods as a user meets them, on awkward data above all. */
public class SemiparametricStepTest {
  private static final List<String> RANKS = List.of("gehan", "log-rank");
  private static final List<String> METHODS = List.of("stute", "gehan", "log-rank");
  private static final String VETERAN = "--exit time --event status --covariates ";

  private static Trial trial(Frame table, String method, String flags) {
    return Trial.of("aft-regression", table).with("--method", method).with(flags);
  }

  /**
   * Simulated units up to 66 years old, watched for the last six; era marks the younger ones and
   * has no effect.
   */
  private static Frame network(int units, ToDoubleFunction<SplittableRandom> lives) {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("entry,exit,event,x,era\n");
    int kept = 0;
    while (kept < units) {
      double age = random.nextDouble(0.01, 66);
      int x = random.nextInt(2);
      double life = lives.applyAsDouble(random) * Math.exp(0.5 * x);
      if (life > age - 6) {
        kept++;
        csv.append(
            Math.max(0, age - 6)
                + ","
                + Math.min(age, life)
                + ","
                + (life < age ? 1 : 0)
                + ","
                + x
                + ","
                + (age + 8 * random.nextGaussian() < 33 ? 1 : 0)
                + "\n");
      }
    }
    return Frames.parse(csv.toString());
  }

  private static Frame wearing(int units, double scale) {
    return network(units, random -> scale * Math.sqrt(random.nextExponential()));
  }

  @Test
  public void onAShortWindowTheRanksAreRightAndStuteWarns() {
    Frame pipes = wearing(8000, 100);
    for (String method : RANKS) {
      Outcome fit = trial(pipes, method, "--covariates x,era").run();
      assertEquals(List.of("x", "era"), fit.texts("coefficients", "term"));
      assertEquals(0.5, fit.coefficient("x", "estimate"), 3 * fit.coefficient("x", "std_error"));
      assertEquals(0, fit.coefficient("era", "estimate"), 3 * fit.coefficient("era", "std_error"));
    }
    Outcome stute =
        trial(pipes, "stute", "--covariates x,era --replicates 50")
            .run()
            .assertWarns("weights sum to only");
    assertTrue(stute.coefficient("era", "upper") < -0.3);
    assertTrue(stute.model().curve(new double[] {0, 0}).caution().isPresent());
  }

  @Test
  public void stuteWarnsOfAnEraEffectThatItsWeightSumHides() {
    Outcome fit = trial(wearing(3000, 25), "stute", "--covariates x,era --replicates 100").run();
    assertTrue(fit.summary("weight_sum") > 0.9);
    fit.assertWarns("log-rank method gives a clearly different estimate", "era");
  }

  @Test
  public void aFadingFailureRateWarnsOfOtherRoots() {
    Frame pipes =
        network(8000, random -> random.nextDouble() < 0.7 ? 1e9 : 10 * random.nextExponential());
    for (String method : RANKS) {
      trial(pipes, method, "--covariates x,era").run().assertWarns("root", "Cox Regression");
    }
  }

  @Test
  public void aThinRiskSetWarnsAtTheStartButNotInTheTail() {
    Frame all = Frames.published("channing");
    Frame men = Frames.where(all, i -> all.numbers("gender")[i] == 1);
    String flags = "--entry ageentry --exit age --event death";
    trial(men, "stute", flags).run().assertWarns("take much of the Stute weight");
    LifeCurve curve =
        trial(men, "log-rank", flags)
            .run()
            .assertWarns("very few units were watched")
            .model()
            .curve(new double[0]);
    assertTrue(curve.failureChance(900, 60) > 0);
    for (String method : RANKS) {
      Examples.trial("aft-regression").with("--method", method).run().assertNoWarnings();
    }
  }

  @Test
  public void withoutARootThereAreNoLimitsAndNoFindings() {
    Frame table =
        Frames.parse(
            "exit,event,x,count\n3,0,3,244\n1,1,3,91\n1,1,2,248\n2,1,2,50\n3,1,2,185\n1,1,1,181\n3,1,1,27\n");
    Outcome fit =
        trial(table, "log-rank", "--covariates x --weight count")
            .run()
            .assertWarns("The rank equation has no", "root");
    assertEquals(0, fit.summary("converged"), 0);
    assertEquals(Double.NaN, fit.coefficient("x", "lower"), 0);
    assertTrue(fit.model().curve(new double[] {2}).caution().isPresent());
    assertFalse(fit.html().contains("What affects life"));
  }

  @Test
  public void coarseAgesWarn() {
    Frame all = Frames.published("veteran");
    Frame quarters = Frames.with(all, "time", i -> Math.ceil(all.numbers("time")[i] / 91));
    for (String method : RANKS) {
      trial(quarters, method, VETERAN + "trt").run().assertWarns("few distinct values");
    }
  }

  @Test
  public void aLevelWithoutFailuresLeavesTheOtherTermsUsable() {
    Frame all = Frames.published("veteran");
    Column cell = all.column("celltype");
    for (String level : List.of("large", "adeno")) {
      Frame table =
          Frames.with(
              all, "status", i -> cell.text(i).equals(level) ? 0 : all.numbers("status")[i]);
      Frame rest = Frames.where(table, i -> !cell.text(i).equals(level));
      for (String method : METHODS) {
        Outcome fit =
            trial(table, method, VETERAN + "karno,celltype")
                .run()
                .assertWarns("no finite estimate", "celltype=" + level);
        assertTrue(fit.coefficient("karno", "std_error") > 0);
        if (RANKS.contains(method)) {
          double expected =
              trial(rest, method, VETERAN + "karno,celltype")
                  .run()
                  .coefficient("karno", "estimate");
          assertEquals(
              expected,
              fit.coefficient("karno", "estimate"),
              0.1 * fit.coefficient("karno", "std_error"));
        }
        LifeCurve spared = fit.model().curve(new double[] {60, 1});
        assertEquals(Optional.of(LifeCurve.NOT_FINITE), spared.caution());
        assertEquals(Double.NaN, spared.survival(50), 0);
        assertTrue(fit.model().curve(new double[] {60, 2}).survival(50) < 1);
      }
    }
  }

  @Test
  public void groupsNeverWatchedAtComparableAgesHaveNoEstimate() {
    StringBuilder csv = new StringBuilder("entry,exit,event,old\n");
    for (int i = 1; i <= 40; i++) {
      csv.append(
          "0," + i / 8.0 + ",1,0\n1000," + (1000 + i / 8.0) + "," + (i == 20 ? 1 : 0) + ",1\n");
    }
    for (String method : RANKS) {
      Outcome fit = trial(Frames.parse(csv.toString()), method, "--covariates old").run();
      assertEquals(Double.NaN, fit.coefficient("old", "std_error"), 0);
      assertTrue(fit.model().curve(new double[] {1}).caution().isPresent());
      assertFalse(fit.result().warnings().isEmpty());
    }
  }

  @Test
  public void aTermCarriedByOneFailureGetsNoStuteError() {
    Frame table = Frames.with(Frames.published("veteran"), "rare", i -> i == 0 ? 1 : 0);
    for (String errors : List.of("bootstrap", "jackknife")) {
      Outcome fit =
          trial(table, "stute", VETERAN + "karno,rare --errors " + errors)
              .run()
              .assertWarns("no standard error", "rare");
      assertEquals(Double.NaN, fit.coefficient("rare", "std_error"), 0);
      assertTrue(fit.coefficient("karno", "std_error") > 0);
    }
  }

  @Test
  public void withoutCovariatesTheModelIsTheProductLimitCurve() {
    // R: summary(survfit(Surv(time, status) ~ 1, veteran), times = 100), and its median.
    for (String method : METHODS) {
      LifeCurve curve =
          trial(Frames.published("veteran"), method, "--exit time --event status")
              .run()
              .assertNoWarnings()
              .model()
              .curve(new double[0]);
      assertEquals(0.417994507197, curve.survival(100), 1e-9);
      assertEquals(80, curve.quantile(0.5), 1e-9);
    }
  }

  @Test
  public void theModelStretchesItsBaselineByTheTimeRatio() {
    for (String method : METHODS) {
      Outcome fit = trial(Frames.published("veteran"), method, VETERAN + "karno").run();
      LifeCurve low = fit.model().curve(new double[] {40});
      LifeCurve high = fit.model().curve(new double[] {70});
      double ratio = Math.exp(30 * fit.coefficient("karno", "estimate"));
      assertEquals(ratio, high.quantile(0.3) / low.quantile(0.3), 1e-9);
      assertEquals(low.survival(33), high.survival(33 * ratio), 1e-12);
      assertEquals(
          fit.coefficient("karno", "std_error"),
          Math.sqrt(((AcceleratedModel) fit.model()).predictor().covariance()[1][1]),
          1e-12);
      assertTrue(low.riskScore() > high.riskScore());
      assertTrue(fit.summary("p_value") < 1e-6);
    }
  }

  @Test
  public void theLogRankTestIsTheScoreTestOfCox() {
    // R: coxph(Surv(time, status) ~ trt + age, veteran, ties = "breslow")$score, on 2 degrees.
    assertEquals(
        Math.exp(-0.611667402316 / 2),
        trial(Frames.published("veteran"), "log-rank", VETERAN + "trt,age")
            .run()
            .summary("p_value"),
        1e-9);
  }

  @Test
  public void theSmootherTakesTheModelEvenWithAnUnknownError() {
    Frame table = Frames.with(Frames.published("veteran"), "rare", i -> i == 0 ? 1 : 0);
    for (String method : METHODS) {
      SurvivalModel model = trial(table, method, VETERAN + "karno,rare").run().model();
      SurvivalModel smooth =
          Trial.of("local-linear-survival", table)
              .model(model)
              .with("--exit time --event status")
              .run()
              .model();
      double[] unit = {60, 0};
      assertEquals(model.curve(unit).survival(80), smooth.curve(unit).survival(80), 0.05);
    }
  }

  @Test
  public void intervalsAreRefused() {
    for (String method : METHODS) {
      trial(Frames.published("bcdeter"), method, "--lower lower --upper upper")
          .assertRefused("exact failure ages");
    }
  }

  @Test
  public void tinyTiedTablesGiveAModelAndAWarning() {
    SplittableRandom random = new SplittableRandom(2);
    for (int table = 0; table < 60; table++) {
      StringBuilder csv = new StringBuilder("entry,exit,event,x,z\n0,2,1,0,1\n");
      for (int rows = random.nextInt(1, 12); rows > 0; rows--) {
        int entry = random.nextInt(4);
        csv.append(
            entry
                + ","
                + (entry + random.nextInt(1, 4))
                + ","
                + random.nextInt(2)
                + ","
                + random.nextInt(3)
                + ","
                + random.nextInt(2)
                + "\n");
      }
      for (String method : METHODS) {
        Outcome fit = trial(Frames.parse(csv.toString()), method, "--covariates x,z").run();
        assertFalse(csv.toString(), fit.result().warnings().isEmpty());
        assertEquals(1, fit.model().curve(new double[] {0, 1}).survival(0), 0);
      }
    }
  }

  @Test
  public void onKitchenerTheRanksAgreeWithTheWeibull() {
    Frame pipes = Kitchener.regression();
    Outcome weibull = trial(pipes, "weibull", Kitchener.COVARIATES).run();
    for (String method : RANKS) {
      Outcome fit = trial(pipes, method, Kitchener.COVARIATES).run();
      // On the residual ages, R's coxph finds that length matters more after the median failure (z
      // = 6).
      fit.assertWarns("only multiply life", "log(length)");
      assertEquals(1, fit.result().warnings().size());
      for (String term : fit.texts("coefficients", "term")) {
        assertEquals(
            term,
            weibull.coefficient(term, "estimate"),
            fit.coefficient(term, "estimate"),
            3 * fit.coefficient(term, "std_error"));
      }
    }
    trial(pipes, "stute", Kitchener.COVARIATES + " --replicates 20")
        .run()
        .assertWarns("weights sum to only");
  }

  @Test
  public void theChartPlacesInspectedFailuresByTurnbullNotAtMidpoints() {
    // One inspection each: 1 of 4 has failed by age 1 and 3 of 4 by age 10. Midpoints would put 3
    // failures at 5.
    double never = Double.POSITIVE_INFINITY;
    ObservedSteps steps =
        ObservedSteps.of(
                Lifetimes.of(
                    new double[4],
                    new double[] {0, 1, 0, 10},
                    new double[] {1, never, 10, never},
                    new double[] {1, 3, 3, 1}),
                Progress.NONE)
            .orElseThrow();
    assertArrayEquals(new double[] {0, 0, 1, 1, 10}, steps.ages(), 0);
    assertArrayEquals(new double[] {1, 1, 0.75, 0.75, 0.25}, steps.survival(), 1e-6);
  }
}
