package org.wearout.steps.cox;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.cox.CoxModel;
import org.wearout.core.fit.Limits;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/**
 * Strata, fractional weights, residuals and predictions with late entry, against cox/stratified.R.
 */
public class CoxStratifiedTest {
  private static final Frame EXPECTED = Frames.read(Project.reference("../cox/stratified.csv"));

  private static void check(String fit, String quantity, double... actual) {
    double[] expected =
        Frames.where(
                EXPECTED,
                i ->
                    EXPECTED.column("fit").text(i).equals(fit)
                        && EXPECTED.column("quantity").text(i).equals(quantity))
            .numbers("value");
    assertEquals(quantity, expected.length, actual.length);
    for (int i = 0; i < actual.length; i++) {
      assertEquals(
          fit + " " + quantity + " " + i, expected[i], actual[i], 1e-7 * Math.abs(expected[i]));
    }
  }

  private static Trial trial(String fit) {
    Frame veteran = Frames.published("veteran");
    double[] time = veteran.numbers("time");
    Frame late = Frames.with(veteran, "entry", i -> Math.floor(time[i] * (i % 3) / 4));
    return Trial.of(
            "cox-regression",
            Frames.with(late, "w", i -> fit.endsWith("one") ? 1 : 0.5 + (i % 5) / 4.0))
        .with(
            "--exit time --event status --weight w --covariates karno,age,celltype --log age --strata trt,prior")
        .with("--ties", fit.substring(0, fit.indexOf(' ')));
  }

  private static double[] squaresByTerm(Outcome outcome, String column) {
    double[] values = outcome.numbers("schoenfeld", column);
    return IntStream.range(0, 5)
        .mapToDouble(t -> Arrays.stream(values, 128 * t, 128 * (t + 1)).map(v -> v * v).sum())
        .toArray();
  }

  @Test
  public void fitsAndResidualsMatch() {
    for (String fit : List.of("efron one", "efron share", "breslow one", "breslow share")) {
      Outcome outcome = trial(fit).with("--time-transform log").run();
      check(fit, "coef", outcome.numbers("coefficients", "estimate"));
      check(fit, "se", outcome.numbers("coefficients", "std_error"));
      check(
          fit, "loglik", outcome.summary("null_log_likelihood"), outcome.summary("log_likelihood"));
      check(fit, "C", outcome.summary("c_index"));
      check(fit, "martingale", Arrays.copyOf(outcome.numbers("residuals", "martingale"), 12));
      check(fit, "deviance", Arrays.copyOf(outcome.numbers("residuals", "deviance"), 12));
      check(fit, "zph_log", outcome.numbers("assumptions", "chi_square"));
      check(fit, "schoenfeld_squares", squaresByTerm(outcome, "residual"));
      if (fit.endsWith("one")) {
        check(fit, "scaled_squares", squaresByTerm(outcome, "scaled_residual"));
        check(fit, "zph_km", trial(fit).run().numbers("assumptions", "chi_square"));
        check(
            fit,
            "zph_rank",
            trial(fit).with("--time-transform rank").run().numbers("assumptions", "chi_square"));
      }
    }
  }

  /**
   * The men's first failures are among two and one at risk, so their limits fall and rise again.
   */
  @Test
  public void limitsOfALifeAreTheFirstCrossings() {
    CoxModel model =
        (CoxModel)
            Trial.of("cox-regression", Frames.published("channing"))
                .with(
                    "--entry ageentry --exit age --event death --strata gender --covariates ageentry")
                .run()
                .model();
    for (int s = 0; s < 2; s++) {
      double[] times = model.baselines().get(s).times();
      for (double entry = 750; entry < 1100; entry += 100) {
        LifeCurve curve = model.curve(s, new double[] {entry});
        for (int percent = 1; percent < 100; percent++) {
          double left = 1 - percent / 100.0;
          Limits scanned =
              new Limits(
                  Arrays.stream(times)
                      .filter(t -> curve.survivalLimits(t, 0.95).lower() <= left)
                      .findFirst()
                      .orElse(Double.NaN),
                  Arrays.stream(times)
                      .filter(t -> curve.survivalLimits(t, 0.95).upper() <= left)
                      .findFirst()
                      .orElse(Double.NaN));
          assertEquals(scanned, curve.quantileLimits(percent / 100.0, 0.95));
        }
      }
    }
  }

  @Test
  public void predictionsAndLimitsMatchSurvfit() {
    for (String fit : List.of("efron one", "efron share", "breslow one", "breslow share")) {
      LifeCurve curve = trial(fit).run().model().curve(new double[] {70, 50, 1, 1, 0});
      check(
          fit,
          "survival",
          DoubleStream.of(10, 50, 200)
              .flatMap(
                  t ->
                      DoubleStream.of(
                          curve.survival(t),
                          curve.survivalLimits(t, 0.95).lower(),
                          curve.survivalLimits(t, 0.95).upper()))
              .toArray());
      Limits life = curve.quantileLimits(0.3, 0.95);
      check(fit, "quantile", curve.quantile(0.3), life.lower(), life.upper());
      Limits chance = curve.failureChanceLimits(50.5, 149.5, 0.95);
      check(fit, "chance", curve.failureChance(50.5, 149.5), chance.lower(), chance.upper());
    }
  }
}
