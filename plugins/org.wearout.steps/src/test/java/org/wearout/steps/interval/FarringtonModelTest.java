package org.wearout.steps.interval;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/** The Farrington Model against published fits, and on awkward input. */
public class FarringtonModelTest {
  private static Trial retraction() {
    return Trial.of("farrington-model", Frames.published("bcdeter")).with("--covariates treat");
  }

  private static Outcome cosmesis(String knots) {
    return Trial.of("farrington-model", Frames.read(Project.field("bcos.csv")))
        .with("--lower left --upper right --covariates trt --knots " + knots)
        .run()
        .assertNoWarnings();
  }

  private static void check(Outcome fit, double deviance, double slope) {
    assertEquals(deviance, -2 * fit.summary("log_likelihood"), 0.001);
    assertEquals(slope, fit.coefficient("trt=RadChem", "estimate"), 0.0001);
  }

  @Test
  public void matchesThePublishedMinimalFit() {
    Outcome fit = cosmesis("minimal");
    assertArrayEquals(
        new double[] {4, 8, 12, 17, 23, 30, 34, 39, 48}, fit.numbers("baseline", "time"), 0);
    check(fit, 276.983, 0.8212);
    assertEquals(0.2881, fit.coefficient("trt=RadChem", "std_error"), 0.0001);
    check(cosmesis("48,4,8,12,17,23,30,34,39"), 276.983, 0.8212);
  }

  @Test
  public void forwardSelectionAddsOnlyTwenty() {
    Outcome fit = cosmesis("forward");
    check(fit, 271.293, 0.7921);
    assertEquals(0.2883, fit.coefficient("trt=RadChem", "std_error"), 0.0001);
    assertEquals(20, fit.numbers("selection", "knot")[1], 0);
    assertEquals(List.of("true", "true", "false"), fit.texts("selection", "kept"));
  }

  @Test
  public void matchesThePublishedFitWithAllKnots() {
    check(cosmesis("all"), 266.069, 0.7974);
  }

  @Test
  public void matchesADirectMaximisationWithExactTimes() {
    Outcome fit = retraction().run().assertNoWarnings();
    Expected expected = Expected.of("bcdeter", "interval_ph ~ chemo");
    expected.check("coef", 1e-8, fit.coefficient("treat", "estimate"));
    expected.check("loglik", 1e-10, fit.summary("log_likelihood"));
    double plain = Expected.of("bcdeter", "turnbull").get("loglik");
    assertEquals(plain, fit.summary("null_log_likelihood"), 1e-8);
    assertArrayEquals(
        new double[] {2 * (expected.get("loglik") - plain)},
        fit.numbers("tests", "chi_square"),
        1e-7);
  }

  /**
   * On whole years it is a binomial model of pipe-years: these are from R's glm with the cloglog
   * link and a factor for age.
   */
  @Test
  public void matchesABinomialModelOnWholeYearsWithLateEntry() {
    Outcome fit = Examples.trial("farrington-model").run().assertNoWarnings();
    assertArrayEquals(
        new double[] {
          -0.46054823072, -1.16993244586, -1.18162466573, 0.91581321539, -0.40497213999
        },
        fit.numbers("coefficients", "estimate"),
        1e-8);
    assertEquals(-3488.716803632, fit.summary("log_likelihood"), 1e-7);
  }

  @Test
  public void givesUpOnACovariateThatGivesAwayTheFailureAge() {
    String rows =
        IntStream.range(0, 120)
            .mapToObj(i -> i % 30 + "," + (i % 30 + 1) + "," + i % 30 + "\n")
            .collect(Collectors.joining());
    Trial.of("farrington-model", Frames.parse("lower,upper,leak\n" + rows))
        .with("--covariates leak")
        .run()
        .assertWarns("no finite estimate", "leak");
  }

  @Test
  public void handlesStepsOfZeroAndInfinity() {
    Outcome fit = retraction().run();
    double[] steps = fit.numbers("baseline", "step");
    assertTrue(Arrays.stream(steps).anyMatch(step -> step == 0));
    assertEquals(Double.POSITIVE_INFINITY, steps[steps.length - 1], 0);
    assertEquals(0, fit.model().curve(new double[] {1}).survival(70), 0);
    assertTrue(Arrays.stream(fit.numbers("residuals", "deviance")).allMatch(Double::isFinite));
    assertTrue(fit.html().contains("last step is infinite"));
  }

  @Test
  public void predictsTurnbullsCurveWithoutCovariates() {
    LifeCurve curve =
        Trial.of("farrington-model", Frames.published("bcdeter"))
            .run()
            .model()
            .curve(new double[0]);
    Expected.of("bcdeter", "turnbull")
        .check("surv", 1e-8, DoubleStream.of(5, 12, 20, 25, 31, 40).map(curve::survival).toArray());
    assertEquals(31, curve.quantile(0.5), 0);
    assertTrue(
        curve.quantileLimits(0.5, 0.95).lower() < 31
            && curve.quantileLimits(0.5, 0.95).upper() > 31);
  }

  @Test
  public void weightsSplittingAndUnitsChangeNothing() {
    Frame all = Frames.published("bcdeter");
    Outcome plain = retraction().run();
    Outcome doubled =
        retraction().table("table", Frames.with(all, "w", i -> 2)).with("--weight w").run();
    assertEquals(
        plain.coefficient("treat", "std_error") / Math.sqrt(2),
        doubled.coefficient("treat", "std_error"),
        1e-8);

    StringBuilder split = new StringBuilder("entry,lower,upper,treat\n");
    for (int i = 0; i < all.rows(); i++) {
      double lower = all.numbers("lower")[i] * 3e7;
      double upper = all.numbers("upper")[i] * 3e7;
      double treat = 1.7e9 + all.numbers("treat")[i];
      split
          .append(lower > 0 ? "0," + lower / 2 + ",," + treat + "\n" : "")
          .append(
              lower / 2
                  + ","
                  + lower
                  + ","
                  + Numbers.text(upper).replace("NaN", "")
                  + ","
                  + treat
                  + "\n");
    }
    Outcome parts = retraction().table("table", Frames.parse(split.toString())).run();
    assertEquals(plain.summary("log_likelihood"), parts.summary("log_likelihood"), 1e-8);
    assertEquals(
        plain.coefficient("treat", "std_error"), parts.coefficient("treat", "std_error"), 1e-7);
  }

  @Test
  public void namesALevelWithoutFailuresAndKeepsTheOtherTerms() {
    Frame all = Frames.published("bcdeter");
    IntPredicate spared = i -> Double.isNaN(all.numbers("upper")[i]) && i % 3 == 0;
    Outcome fit =
        retraction()
            .table("table", Frames.with(all, "spared", i -> spared.test(i) ? 1 : 0))
            .with("--covariates treat,spared")
            .run()
            .assertWarns("no finite estimate", "spared");
    Outcome rest = retraction().table("table", Frames.where(all, spared.negate())).run();
    assertEquals(rest.coefficient("treat", "estimate"), fit.coefficient("treat", "estimate"), 1e-6);
    assertTrue(fit.model().curve(new double[] {1, 1}).caution().isPresent());
    assertTrue(fit.model().curve(new double[] {1, 0}).caution().isEmpty());
  }

  @Test
  public void namesACovariateThatAgeAloneExplains() {
    Frame table =
        Frames.parse(
            "entry,lower,upper,old\n"
                + "0,1,2,0\n0,3,,0\n0,0,1,0\n10,11,12,1\n10,13,,1\n10,13,,1\n".repeat(5));
    Trial.of("farrington-model", table)
        .with("--covariates old")
        .run()
        .assertWarns("no finite estimate", "old");
  }

  @Test
  public void leavesSurvivalMissingAcrossAnEarlyInfiniteStep() {
    Frame table = Frames.parse("entry,lower,upper\n0,1,2\n" + "5,6,7\n5,9,\n".repeat(5));
    LifeCurve curve =
        Trial.of("farrington-model", table)
            .run()
            .assertWarns("age 2", "infinite")
            .model()
            .curve(new double[0]);
    assertTrue(Double.isNaN(curve.survival(8)));
    assertEquals(0.5, curve.failureChance(5, 3), 1e-8);
    assertTrue(Double.isNaN(curve.failureChance(5, 30)));
  }

  @Test
  public void warnsOfAnEarlyStepOnAFewUnits() {
    Frame table = Frames.parse("entry,lower,upper\n0,1,2\n0,3,\n" + "3,6,7\n3,9,\n".repeat(20));
    Trial.of("farrington-model", table).run().assertWarns("age 2", "only 2 units");
  }

  @Test
  public void checksGivenKnots() {
    retraction().with("--knots 10,20,30,60").run().assertWarns("between two knots");
    retraction().with("--knots 10,20").assertRefused("after the last knot", "48");
    retraction().with("--knots 0,20").assertRefused("--knots", "above 0");
    retraction().with("--knots some").assertRefused("all, minimal, forward");
  }

  @Test
  public void warnsWhenFewKnotsDistortAHazardRatio() {
    // Single inspections: the minimal set is one knot, and the group inspected later looks worse.
    Frame table =
        Frames.parse(
            "lower,upper,late\n"
                + ("0,5,0\n"
                        + "5,,0\n".repeat(4)
                        + "0,20,0\n20,,0\n"
                        + "0,5,1\n"
                        + "5,,1\n".repeat(4)
                        + "0,20,1\n20,,1\n".repeat(9))
                    .repeat(5));
    Trial trial = Trial.of("farrington-model", table).with("--covariates late");
    assertEquals(0, trial.run().assertNoWarnings().coefficient("late", "estimate"), 1e-7);
    trial.with("--knots minimal").run().assertWarns("too few", "late");
  }

  @Test
  public void refusesTablesWithNothingToFitAndDrawsTinyOnes() {
    Trial.of("farrington-model", Frames.parse("lower,upper\n1,\n2,\n")).assertRefused("fail");
    Outcome tiny =
        Trial.of("farrington-model", Frames.parse("lower,upper,x,same\n0,2,1,a\n1,2,2,a\n"))
            .with("--covariates x,same")
            .run()
            .assertWarns("no finite estimate");
    tiny.assertDrawn();
  }
}
