package org.wearout.steps.rate;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.wearout.core.fit.Normal;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Kitchener;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;

/** The Failure Rate Regression against R, and on awkward input. */
public class FailureRateRegressionTest {
  private static Trial ships() {
    return Trial.of("failure-rate-regression", Frames.published("ships"))
        .with(
            "--count incidents --exposure service --covariates type,year,period --categorical year,period");
  }

  private static Trial table(String rows) {
    return Trial.of("failure-rate-regression", Frames.parse("failures,time_observed,x\n" + rows));
  }

  private static void check(Expected expected, Outcome fit) {
    expected.check("n", 0, fit.summary("rows"));
    expected.check("coef", 1e-9, fit.numbers("coefficients", "estimate"));
    expected.check("se", 1e-9, fit.numbers("coefficients", "std_error"));
    expected.check("deviance", 1e-10, fit.summary("null_deviance"), fit.summary("deviance"));
    expected.check("loglik", 1e-10, fit.summary("log_likelihood"));
    expected.check("pearson_chisq", 1e-9, fit.summary("pearson_chi_square"));
  }

  @Test
  public void matchesROnShips() {
    check(
        Expected.of("ships", "poisson ~ type+factor(year)+factor(period)+offset(log(service))"),
        ships().run().assertWarns("6 rows left out", "service"));
  }

  @Test
  public void matchesROnKitchenerAndWarnsOfOverdispersion() {
    Frame pipes = Kitchener.regression();
    double[] length = pipes.numbers("length");
    Outcome fit =
        Trial.of("failure-rate-regression", Frames.with(pipes, "km", i -> length[i] / 1000))
            .with("--covariates material,size --log size --exposure-factor km")
            .run();
    check(
        Expected.ofField(
            "kitchener", "poisson ~ material+log(size)+offset(log(length/1000*years))"),
        fit.assertWarns("overdispersed", "robust"));
  }

  @Test
  public void robustErrorsMatchASandwichFromRsGlm() {
    double[] errors = ships().with("--errors robust").run().numbers("coefficients", "std_error");
    assertArrayEquals(
        new double[] {0.121117931443, 0.087568702339, 0.495516412701},
        Arrays.copyOf(errors, 3),
        1e-9);
  }

  @Test
  public void errorsMatchClosedFormsForOneRate() {
    // Counts 0, 0, 1, 11: mean 3, squared gaps 86.
    Trial trial = table("0,1,0\n0,1,0\n1,1,0\n11,1,0\n");
    Outcome plain = trial.run().assertWarns("overdispersed");
    assertEquals(Math.log(3), plain.coefficient("(Intercept)", "estimate"), 1e-12);
    assertEquals(Math.sqrt(1.0 / 12), plain.coefficient("(Intercept)", "std_error"), 1e-12);
    assertEquals(
        Normal.survival((86 - 12) / Math.sqrt(72)), plain.summary("overdispersion_p_value"), 1e-25);
    assertEquals(
        Math.sqrt(86.0 / 9 / 12),
        trial
            .with("--errors scaled")
            .run()
            .assertNoWarnings()
            .coefficient("(Intercept)", "std_error"),
        1e-12);
    assertEquals(
        Math.sqrt(86) / 12,
        trial
            .with("--errors robust")
            .run()
            .assertWarns("too small")
            .coefficient("(Intercept)", "std_error"),
        1e-12);
  }

  @Test
  public void weightsCountIdenticalUnits() {
    Outcome weighted =
        Trial.of(
                "failure-rate-regression",
                Frames.parse("failures,time_observed,x,w\n0,1,0,3\n4,2,0,1\n1,1,1,2\n7,3,1,1\n"))
            .with("--covariates x --weight w --errors robust")
            .run();
    Outcome repeated =
        table("0,1,0\n".repeat(3) + "4,2,0\n" + "1,1,1\n".repeat(2) + "7,3,1\n")
            .with("--covariates x --errors robust")
            .run();
    assertEquals(
        repeated.coefficient("x", "std_error"), weighted.coefficient("x", "std_error"), 1e-10);
    for (String column :
        List.of(
            "events",
            "log_likelihood",
            "dispersion",
            "overdispersion_p_value",
            "p_value",
            "roc_area",
            "roc_area_std_error")) {
      assertEquals(column, repeated.summary(column), weighted.summary(column), 1e-10);
    }
  }

  @Test
  public void theModelPredictsTheFittedRatesWithTheExposureFactor() {
    Outcome fit =
        Examples.trial("failure-rate-regression")
            .with("--covariates material,length --log length")
            .run();
    Outcome predicted =
        Trial.of("survival-predictor", fit.table("predictions"))
            .model(fit.model())
            .with("--times 2")
            .run();
    for (String[] pair :
        new String[][] {
          {"failure_rate", "survival_at_2"}, {"failure_rate_upper", "survival_at_2_lower"}
        }) {
      assertArrayEquals(
          Arrays.stream(fit.numbers("predictions", pair[0]))
              .map(rate -> Math.exp(-2 * rate))
              .toArray(),
          predicted.numbers("predictions", pair[1]),
          1e-12);
    }
    assertEquals(
        fit.summary("events"),
        Arrays.stream(fit.numbers("predictions", "expected_failures")).sum(),
        1e-7);
  }

  @Test
  public void theTimeUnitMovesOnlyTheIntercept() {
    Frame all = Frames.published("ships");
    Outcome plain = ships().run();
    Outcome seconds =
        ships()
            .table("table", Frames.with(all, "service", i -> all.numbers("service")[i] * 2.6e6))
            .run();
    assertEquals(
        plain.coefficient("(Intercept)", "estimate") - Math.log(2.6e6),
        seconds.coefficient("(Intercept)", "estimate"),
        1e-9);
    assertEquals(
        plain.coefficient("type=B", "p_value"), seconds.coefficient("type=B", "p_value"), 1e-10);
  }

  @Test
  public void doubtsPredictionsForALevelWithoutFailures() {
    for (String errors : List.of("poisson", "robust", "scaled")) {
      Outcome fit =
          table("2,1,a\n0,1,a\n0,1,b\n0,2,b\n1,1,c\n4,1,c\n".repeat(10))
              .with("--covariates x --errors " + errors)
              .run()
              .assertWarns("no finite estimate", "x=b");
      assertEquals(Math.log(2.5), fit.coefficient("x=c", "estimate"), 1e-9);
      assertTrue(errors, fit.model().curve(new double[] {1}).caution().isPresent());
      assertTrue(
          errors, fit.model().curve(new double[] {2}).survivalLimits(1, 0.95).lower() > 0.02);
    }
  }

  @Test
  public void doubtsTheRobustErrorOfALevelWithOneRow() {
    table("2,1,a\n0,1,a\n".repeat(30) + "3,1,b\n")
        .with("--covariates x --errors robust")
        .run()
        .assertWarns("x=b", "too small");
  }

  @Test
  public void fitsWithoutARocCurveWhenEveryUnitFailed() {
    Outcome fit = table("3,1,0\n5,2,1\n").run();
    assertTrue(Double.isNaN(fit.summary("roc_area")));
    assertTrue(fit.html().contains("no ROC curve"));
  }

  @Test
  public void refusesImpossibleCounts() {
    table("1,1,0\n-1,1,0\n").assertRefused("row 2", "failures", "negative");
    table("1,1,0\n0.5,1,0\n").assertRefused("row 2", "whole number");
    table("1,1,0\n2,0,0\n").assertRefused("row 2", "time_observed", "is 0");
    table("1,1,0\n2,0,0\n0,1,0\n")
        .with("--invalid-rows exclude")
        .run()
        .assertWarns("1 row left out");
    table("0,1,0\n0,1,0\n").assertRefused("No unit failed");
    table("1,1,0\n").assertRefused("one usable row");
    table("").assertRefused("no rows");
    table("1,1,0\n2,1,1\n").with("--covariates failures").assertRefused("outcome");
    table("1,1,0\n2,1,1\n")
        .with("--covariates x --errors scaled")
        .assertRefused("no more rows than terms");
    Trial.of("failure-rate-regression", Frames.parse("a\n1\n2\n"))
        .assertRefused("--count", "--failure-counts");
    Trial.of("failure-rate-regression", Frames.parse("a\n1\n2\n"))
        .with("--count a")
        .run()
        .assertWarns("No exposure");
  }
}
