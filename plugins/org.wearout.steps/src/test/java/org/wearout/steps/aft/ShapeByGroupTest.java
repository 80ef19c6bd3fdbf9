package org.wearout.steps.aft;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/**
 * A Weibull shape for each group. Typed values are from R's survreg with strata (survival 3.5-3).
 */
public class ShapeByGroupTest {
  private static final Frame GBSG = Frames.published("life/gbsg");

  private static Trial gbsg(Frame table) {
    return Trial.of("aft-regression", table)
        .with(
            "--exit time --event status --covariates age,nodes,grade --categorical grade --shape-by grade");
  }

  private static void assertRelative(double[] expected, double[] actual, double tolerance) {
    assertEquals(expected.length, actual.length);
    for (int i = 0; i < expected.length; i++) {
      assertEquals("Value " + i, expected[i], actual[i], tolerance * Math.abs(expected[i]));
    }
  }

  @Test
  public void theFitAndTheTestMatchDirectMaximisation() {
    Outcome out =
        Trial.of("aft-regression", Frames.published("life/rossi"))
            .with("--exit week --event arrest --covariates fin,age,prio,wexp --shape-by wexp")
            .run()
            .assertDrawn();
    Expected r = Expected.ofTerms("rossi", "weibull ~ fin+age+prio+wexp | shape ~ wexp");
    double[] estimates = out.numbers("coefficients", "estimate");
    assertRelative(Arrays.copyOf(r.all("coef"), 6), Arrays.copyOf(estimates, 6), 1e-6);
    assertRelative(
        Arrays.copyOf(r.all("se"), 6),
        Arrays.copyOf(out.numbers("coefficients", "std_error"), 6),
        1e-5);
    r.check(
        "beta",
        1e-6,
        Math.exp(estimates[5]),
        Math.exp(out.coefficient("log(shape) for wexp=1", "estimate")));
    r.check("loglik", 1e-9, out.summary("log_likelihood"));
    r.check("common_shape_chisq", 1e-6, out.summary("common_shape_chi_square"));
    assertEquals(14 - 2 * r.get("loglik"), out.summary("aic"), 1e-6);
    assertTrue(Double.isNaN(out.summary("shape")));
    assertTrue(Double.isNaN(out.coefficient("log(shape) for wexp=1", "time_ratio")));
    assertTrue(out.model().curve(new double[] {0, 25, 2, 0.5}).caution().isPresent());
  }

  @Test
  public void theStoredModelPredictsAsRDoes() {
    Outcome out = gbsg(GBSG).run();
    assertEquals(-2627.31080824, out.summary("null_log_likelihood"), 1e-6);
    double[] lives = new double[3];
    double[] errors = new double[3];
    for (int grade = 0; grade < 3; grade++) {
      LifeCurve curve = out.model().curve(new double[] {50, 3, grade});
      Limits limits = curve.quantileLimits(0.1, 0.95);
      lives[grade] = curve.quantile(0.1);
      errors[grade] =
          lives[grade] * Math.log(limits.upper() / lives[grade]) / Normal.critical(0.95);
    }
    assertRelative(new double[] {985.6077256, 454.0360472, 328.8428844}, lives, 1e-6);
    assertRelative(new double[] {167.75650293, 41.60412862, 53.95718864}, errors, 1e-5);
  }

  /** The squares of R's weighted dfbeta residuals. */
  @Test
  public void fractionalWeightsGiveRsRobustErrors() {
    double[] age = GBSG.numbers("age");
    Outcome out = gbsg(Frames.with(GBSG, "w", i -> 0.5 + age[i] % 4 / 3)).with("--weight w").run();
    assertRelative(
        new double[] {
          0.302739393616,
          0.005148253136,
          0.007955853985,
          0.197641447398,
          0.212771603363,
          0.140066520761,
          0.048617997485,
          0.070587869696
        },
        out.numbers("coefficients", "std_error"),
        1e-5);
  }

  /** Simulated, with late entry and failures known to the year. */
  @Test
  public void aShapeAndALifeForEachGroupEqualSeparateFits() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder csv = new StringBuilder("g,entry,lower,upper\n");
    for (int i = 0; i < 600; i++) {
      int entry = random.nextInt(10);
      double life = 20 * Math.pow(-Math.log(random.nextDouble()), i % 2 == 0 ? 1 : 0.25);
      if (life > entry) {
        csv.append(
            i % 2
                + ","
                + entry
                + ","
                + (life > 25 ? "25," : (int) life + "," + ((int) life + 1))
                + "\n");
      }
    }
    Frame table = Frames.parse(csv.toString());
    Trial trial =
        Trial.of("aft-regression", table).with("--entry entry --lower lower --upper upper");
    Outcome both = trial.with("--covariates g --shape-by g").run();
    assertTrue(both.summary("common_shape_p_value") < 1e-6);
    double sum = 0;
    for (int g = 0; g < 2; g++) {
      int own = g;
      Outcome alone =
          trial.table("table", Frames.where(table, i -> table.numbers("g")[i] == own)).run();
      sum += alone.summary("log_likelihood");
      Limits expected = alone.model().curve(new double[0]).failureChanceLimits(10, 5, 0.95);
      Limits actual = both.model().curve(new double[] {g}).failureChanceLimits(10, 5, 0.95);
      assertArrayEquals(
          new double[] {expected.lower(), expected.upper()},
          new double[] {actual.lower(), actual.upper()},
          1e-7);
    }
    assertEquals(sum, both.summary("log_likelihood"), 1e-7);
  }

  @Test
  public void aGroupWithoutFailuresIsNamedAndTheOthersStayUsable() {
    double[] grade = GBSG.numbers("grade");
    double[] status = GBSG.numbers("status");
    Outcome out =
        gbsg(Frames.with(GBSG, "status", i -> grade[i] == 3 ? 0 : status[i]))
            .run()
            .assertWarns(WarningCode.FEW_FAILURES, "\"grade=3\"", "That of \"grade=2\"")
            .assertWarns(WarningCode.NO_FINITE_ESTIMATE, "\"grade=3\"")
            .assertDrawn();
    Outcome rest = gbsg(Frames.where(GBSG, i -> grade[i] < 3)).run();
    assertEquals(rest.coefficient("nodes", "estimate"), out.coefficient("nodes", "estimate"), 1e-7);
    assertTrue(out.model().curve(new double[] {50, 3, 2}).caution().isPresent());
    assertTrue(out.model().curve(new double[] {50, 3, 1}).caution().isEmpty());
  }

  @Test
  public void aColumnThatIsNoCovariateIsAskedOfTheUnitsToPredict() {
    Outcome out = gbsg(GBSG).with("--shape-by meno").run();
    Trial.of("survival-predictor", Frames.parse("age,nodes,grade\n50,3,2\n"))
        .model(out.model())
        .assertRefused("meno");
    assertTrue(out.html().contains("meno is not a covariate"));
  }

  @Test
  public void anAgeBeyondTheUnitsOwnGroupIsAnExtrapolation() {
    double[] grade = GBSG.numbers("grade");
    double[] time = GBSG.numbers("time");
    Outcome out = gbsg(Frames.where(GBSG, i -> grade[i] < 3 || time[i] < 1000)).run();
    Outcome predicted =
        Trial.of("survival-predictor", Frames.parse("age,nodes,grade\n50,3,2\n50,3,3\n"))
            .model(out.model())
            .with("--times 2000 --life-percentiles 10")
            .run()
            .assertWarns(WarningCode.EXTRAPOLATION, "1 row", "of its group");
    assertArrayEquals(new double[] {0, 1}, predicted.numbers("predictions", "extrapolated"), 0);
  }

  @Test
  public void whatCannotHaveShapesIsRefused() {
    gbsg(GBSG).with("--shape-by status").assertRefused("\"status\"", "outcome");
    gbsg(GBSG).with("--shape-by pgr").assertRefused("\"pgr\"", "100");
    gbsg(GBSG).with("--method lognormal").assertRefused("--shape-by", "weibull");
    gbsg(GBSG)
        .with("--limit-method likelihood-ratio")
        .assertRefused("--shape-by", "--limit-method");
  }
}
