package org.wearout.steps.life;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Test;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.estimate.LimitMethod;
import org.wearout.core.estimate.Quantity;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeFitter;
import org.wearout.core.life.LifeSample;
import org.wearout.core.life.PlottingPositions;
import org.wearout.core.life.Ranking;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Expected;
import org.wearout.steps.testing.Frames;

/** The fits, limits and plotting positions of one sample against R. */
public class LifeFitReferenceTest {
  private static final double ESTIMATE = 1e-6;
  private static final double LIMIT = 1e-5;
  private static final List<String> TABLES =
      List.of("shock", "automotive", "alloy", "bearingcage", "voltage");
  private static final Map<LifeFamily, String> STRAIGHT =
      Map.of(
          LifeFamily.WEIBULL, "weibull",
          LifeFamily.LOGNORMAL, "lognormal",
          LifeFamily.LOGLOGISTIC, "loglogistic",
          LifeFamily.EXPONENTIAL, "exponential",
          LifeFamily.NORMAL, "normal",
          LifeFamily.EXTREME_VALUE, "sev");

  private static Lifetimes lifetimes(String name) {
    Frame table = Frames.published("life/" + name);
    double[] time = table.numbers("time");
    double[] upper = new double[time.length];
    Arrays.setAll(upper, i -> table.numbers("status")[i] == 1 ? time[i] : Double.POSITIVE_INFINITY);
    double[] ones = new double[time.length];
    Arrays.fill(ones, 1);
    return Lifetimes.of(
        table.schema().has("entry") ? table.numbers("entry") : new double[time.length],
        time,
        upper,
        table.schema().has("count") ? table.numbers("count") : ones);
  }

  private static LifeFitter fitter(String name) {
    return new LifeFitter(LifeSample.of(lifetimes(name)), Progress.NONE);
  }

  private static double aicc(LifeFit fit) {
    return Ranking.Entry.of(fit.family(), List.of(fit)).aicc();
  }

  private static void near(String what, double expected, double actual, double tolerance) {
    assertEquals(what, expected, actual, tolerance * Math.abs(expected));
  }

  private static EstimatedLife estimated(LifeFit fit, LimitMethod method) {
    return EstimatedLife.of(FittedLife.of(fit, method), Progress.NONE);
  }

  /** Checks each parameter that R gives under the same name. */
  private static void checkParameters(Expected r, LifeFit fit) {
    EstimatedLife life = estimated(fit, LimitMethod.WALD);
    for (Quantity quantity : Quantity.parameters(fit.family())) {
      r.check(quantity.name().replace("share", "proportion"), ESTIMATE, life.estimate(quantity));
    }
    r.check("loglik", 1e-9, fit.logLikelihood());
  }

  @Test
  public void straightFamiliesMatch() {
    for (String table : TABLES) {
      STRAIGHT.forEach(
          (family, name) -> {
            Expected r = Expected.ofLifeTest(table, "ml_" + name);
            LifeFit fit = fitter(table).fit(family).orElseThrow();
            checkParameters(r, fit);
            r.check("AICc", 1e-9, aicc(fit));
            r.check("B10", ESTIMATE, fit.life().quantile(0.1));
            if (r.values().containsKey("MTTF")) {
              r.check("MTTF", ESTIMATE, fit.life().mean());
            } else {
              assertTrue(Double.isInfinite(fit.life().mean()));
            }
            near(r.name(), r.get("se", "mu"), Math.sqrt(fit.covariance()[0][0]), LIMIT);
          });
    }
  }

  @Test
  public void waldAndLikelihoodRatioLimitsMatch() {
    for (String table : TABLES) {
      for (LifeFamily family : List.of(LifeFamily.WEIBULL, LifeFamily.LOGNORMAL)) {
        Expected r = Expected.ofLifeTest(table, "ml_" + STRAIGHT.get(family));
        LifeFit fit = fitter(table).fit(family).orElseThrow();
        checkLimits(r, "wald", fit, LimitMethod.WALD);
        checkLimits(r, "lr", fit, LimitMethod.LIKELIHOOD_RATIO);
      }
    }
  }

  private static void checkLimits(Expected r, String kind, LifeFit fit, LimitMethod method) {
    EstimatedLife life = estimated(fit, method);
    for (String term : r.terms(kind + "_lower").keySet()) {
      Quantity quantity =
          switch (term.substring(0, 2)) {
            case "B1" -> Quantity.quantile(term, 0.1, fit.life());
            case "MT" -> Quantity.mean(fit.life());
            case "R(" ->
                Quantity.survival(
                    term, Double.parseDouble(term.replaceAll("[R()]", "")), fit.life());
            default ->
                Quantity.parameters(fit.family()).stream()
                    .filter(q -> q.name().equals(term.replace("proportion", "share")))
                    .findFirst()
                    .orElseThrow();
          };
      Limits limits = life.limits(quantity, 0.95);
      String what = r.name() + " " + kind + " " + term;
      near(what, r.get(kind + "_lower", term), limits.lower(), LIMIT);
      near(what, r.get(kind + "_upper", term), limits.upper(), LIMIT);
    }
  }

  @Test
  public void gammaAndThresholdMatch() {
    for (String table : TABLES) {
      Expected gamma = Expected.ofLifeTest(table, "ml_gamma");
      LifeFit fit = fitter(table).fit(LifeFamily.GAMMA).orElseThrow();
      checkParameters(gamma, fit);
      gamma.check("B10", ESTIMATE, fit.life().quantile(0.1));
      Expected delayed = Expected.ofLifeTest(table, "ml_weibull3");
      Optional<LifeFit> found = fitter(table).fit(LifeFamily.WEIBULL_THRESHOLD);
      assertEquals(table, delayed.get("has_maximum") == 1, found.isPresent());
      found.ifPresent(three -> checkParameters(delayed, three));
    }
  }

  @Test
  public void mixtureLimitedAndGompertzMatch() {
    Expected r = Expected.ofLifeTest("voltage", "ml_weibull_mixture");
    LifeFit mixture = fitter("voltage").fit(LifeFamily.WEIBULL_MIXTURE).orElseThrow();
    double[] p = mixture.parameters();
    r.check("mu", ESTIMATE, p[0], p[2]);
    r.check("sigma", ESTIMATE, Math.exp(p[1]), Math.exp(p[3]));
    r.check("proportion", ESTIMATE, LifeFamily.share(p[4]), LifeFamily.share(-p[4]));
    r.check("AICc", 1e-9, aicc(mixture));
    LifeFit limited = fitter("lfp1370").fit(LifeFamily.WEIBULL_LIMITED).orElseThrow();
    checkParameters(Expected.ofLifeTest("lfp1370", "ml_weibull_lfp"), limited);
    checkLimits(
        Expected.ofLifeTest("lfp1370", "ml_weibull_lfp"), "wald", limited, LimitMethod.WALD);
    LifeFitter late = fitter("circuit_breaker");
    checkParameters(
        Expected.ofLifeTest("circuit_breaker", "ml_gompertz"),
        late.fit(LifeFamily.GOMPERTZ).orElseThrow());
    checkParameters(
        Expected.ofLifeTest("circuit_breaker", "ml_weibull"),
        late.fit(LifeFamily.WEIBULL).orElseThrow());
  }

  @Test
  public void positionsAndRankRegressionsMatch() {
    for (String table : TABLES) {
      PlottingPositions johnson = PlottingPositions.of(lifetimes(table), Progress.NONE);
      PlottingPositions middles = PlottingPositions.midpoints(lifetimes(table), Progress.NONE);
      Expected.ofLifeTest(table, "positions_johnson").check("F", 1e-12, johnson.shares());
      Expected.ofLifeTest(table, "positions_km_midpoint").check("F", 1e-12, middles.shares());
      for (String way : List.of("x_on_y", "y_on_x")) {
        checkLine(table, "km_midpoint", middles, way, LifeFamily.WEIBULL);
        STRAIGHT.keySet().stream()
            .filter(family -> family != LifeFamily.EXPONENTIAL)
            .forEach(family -> checkLine(table, "johnson", johnson, way, family));
      }
    }
  }

  private static void checkLine(
      String table, String kind, PlottingPositions points, String way, LifeFamily family) {
    Expected r = Expected.ofLifeTest(table, "rr_" + kind + "_" + way + "_" + STRAIGHT.get(family));
    PlottingPositions.Line line = points.regress(family.paper(), way.equals("x_on_y"), Double.NaN);
    r.check("mu", 1e-9, line.parameters()[0]);
    r.check("sigma", 1e-9, Math.exp(line.parameters()[1]));
    r.check("r2", 1e-9, line.rSquared());
  }

  @Test
  public void weibayesMatches() {
    Expected r = Expected.ofLifeTest("bearingcage", "weibayes");
    for (String beta : List.of("1.5", "2", "3")) {
      LifeFit fit = fitter("bearingcage").weibull(Double.parseDouble(beta)).orElseThrow();
      EstimatedLife life = estimated(fit, LimitMethod.suitedTo(fit));
      near(beta, r.get("eta", "beta=" + beta), Math.exp(fit.parameters()[0]), ESTIMATE);
      String term = "beta=" + beta + ";confidence=0.9";
      near(term, r.get("B10_lower", term), life.quantileLimits(0.1, 0.8).lower(), LIMIT);
      near(term, r.get("R_lower", term + ";t=1000"), life.survivalLimits(1000, 0.8).lower(), 1e-9);
    }
  }
}
