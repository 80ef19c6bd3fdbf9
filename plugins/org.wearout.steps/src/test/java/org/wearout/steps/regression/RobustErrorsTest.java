package org.wearout.steps.regression;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.cox.CoxEstimator;
import org.wearout.core.cox.CoxTies;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.interval.Farrington;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/**
 * Sandwich errors against R's survival 3.5-3, on the veteran table with made-up weights, entry ages
 * and clusters: {@code coxph} and {@code survreg} with {@code robust} or {@code cluster}.
 */
public class RobustErrorsTest {
  private static final Frame VETERAN =
      Frames.with(Frames.published("veteran"), "w", i -> 0.5 + (i % 7) / 4.0);
  private static final double[] TIME = VETERAN.numbers("time");
  private static final Frame LATE =
      Frames.with(VETERAN, "entry", i -> i % 3 == 0 ? TIME[i] / 2 : 0);
  private static final String FLAGS =
      "--exit time --event status --weight w --covariates karno,age";

  private static void assertNear(double[] actual, double... expected) {
    assertEquals(expected.length, actual.length);
    for (int j = 0; j < expected.length; j++) {
      assertEquals(expected[j], actual[j], 1e-6 * expected[j]);
    }
  }

  private static double[] errors(Trial trial) {
    return trial
        .run()
        .assertWarns(WarningCode.FRACTIONAL_WEIGHTS)
        .numbers("coefficients", "std_error");
  }

  private static double[] errors(List<Coefficient> coefficients) {
    return coefficients.stream().mapToDouble(Coefficient::stdError).toArray();
  }

  @Test
  public void coxWithFractionalWeights() {
    Trial cox = Trial.of("cox-regression", LATE).with(FLAGS);
    assertNear(errors(cox), 4.930155888e-3, 9.053191081e-3);
    assertNear(errors(cox.with("--ties breslow")), 4.867421459e-3, 8.972436466e-3);
    assertNear(cox.run().numbers("summary", "p_value"), 6.115910257e-10);
  }

  /**
   * The values are {@code crossprod(w * residuals(fit, "dfbeta"))}. R's own {@code robust} leaves w
   * out for {@code survreg}, so its errors fall tenfold when all weights are multiplied by ten.
   */
  @Test
  public void aftWithFractionalWeights() {
    Trial aft = Trial.of("aft-regression", VETERAN).with(FLAGS);
    assertNear(errors(aft), 0.7126521287, 0.005203249281, 0.009593176745);
    assertNear(aft.run().numbers("summary", "log_scale_std_error"), 0.0616059519);
    assertNear(
        errors(aft.with("--method lognormal")), 0.6919921008, 0.005299676296, 0.009843164254);
    assertNear(
        errors(aft.with("--method exponential")), 0.7162648052, 0.005152148769, 0.009628381041);
  }

  /** The sandwich of R's {@code glm} is written out by hand. */
  @Test
  public void ratesAndTheCIndexWithFractionalWeights() {
    assertNear(
        errors(
            Trial.of("failure-rate-regression", VETERAN)
                .with("--count status --exposure time --weight w --covariates karno,age")),
        0.716264778040,
        0.005152148658,
        0.009628380721);
    Outcome index =
        Trial.of("c-index", VETERAN)
            .with("--exit time --event status --weight w --score karno")
            .run();
    assertNear(index.numbers("summary", "std_error"), Math.sqrt(0.0005501429563));
  }

  /** R's {@code survfit}, whose error is robust where weights are not whole. */
  @Test
  public void theCurveWithFractionalWeights() {
    Outcome curve =
        Trial.of("survival-curve", LATE)
            .with("--exit time --event status --weight w --times 20,100,300")
            .run();
    assertNear(curve.numbers("curve", "std_error"), 0.04979901819, 0.04278929805, 0.01934975844);
    assertNear(
        curve.numbers("curve", "cumulative_hazard_std_error"),
        0.06900259636,
        0.1439474404,
        0.2986773433);
    assertNear(curve.numbers("curve", "at_risk"), 94.75, 56.25, 12.75);
  }

  private static Lifetimes lives(Frame table, IntToDoubleFunction count, boolean inspected) {
    double[] entry = table.schema().has("entry") ? table.numbers("entry") : new double[TIME.length];
    double[] status = table.numbers("status");
    IntFunction<Double> end = i -> inspected ? 30 * Math.ceil(TIME[i] / 30) : TIME[i];
    return Lifetimes.of(
        entry,
        column(i -> inspected && status[i] == 1 ? Math.max(entry[i], end.apply(i) - 60) : TIME[i]),
        column(i -> status[i] == 1 ? end.apply(i) : Double.POSITIVE_INFINITY),
        column(count));
  }

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, TIME.length).mapToDouble(value).toArray();
  }

  private static DesignMatrix design() {
    return DesignMatrix.of(
        CovariateData.numeric(TIME.length, VETERAN.numbers("karno"), VETERAN.numbers("age")),
        Progress.NONE);
  }

  private static final StandardErrors THREES =
      StandardErrors.byCluster(IntStream.range(0, TIME.length).map(i -> i / 3).toArray());

  private static double[] coxByCluster(IntToDoubleFunction count) {
    return errors(
        CoxEstimator.fit(
                lives(LATE, count, false),
                design(),
                CovariateData.numeric(TIME.length),
                CoxTies.EFRON,
                THREES,
                Progress.NONE)
            .coefficients());
  }

  @Test
  public void scoresSumByCluster() {
    assertNear(coxByCluster(i -> 1), 0.005008005494, 0.008306449537);
    // R is given the rows repeated.
    assertNear(coxByCluster(i -> 1 + i % 3), 0.005377511693, 0.009172102364);
    assertNear(
        errors(
            AftEstimator.scored(
                    lives(VETERAN, i -> 1, false),
                    design(),
                    LifeDistribution.WEIBULL,
                    THREES,
                    Progress.NONE)
                .fit()
                .coefficients()),
        0.631732616002,
        0.004443074399,
        0.008811642558);
  }

  /** The oracle differentiates the slopes in each cluster's weight. */
  @Test
  public void farringtonsSandwichIsTheInfinitesimalJackknife() {
    BiFunction<IntToDoubleFunction, StandardErrors, List<Coefficient>> fit =
        (weight, errors) ->
            Farrington.of(lives(LATE, weight, true), design(), errors, Progress.NONE)
                .allKnots(Progress.NONE)
                .coefficients();
    double[] variance = new double[2];
    double step = 1e-3;
    for (int cluster = 0; cluster * 3 < TIME.length; cluster++) {
      int own = cluster;
      List<Coefficient> up = fit.apply(i -> i / 3 == own ? 1 + step : 1, StandardErrors.MODEL);
      List<Coefficient> down = fit.apply(i -> i / 3 == own ? 1 - step : 1, StandardErrors.MODEL);
      Arrays.setAll(
          variance,
          j ->
              variance[j]
                  + Math.pow((up.get(j).estimate() - down.get(j).estimate()) / (2 * step), 2));
    }
    double[] errors = errors(fit.apply(i -> 1, THREES));
    for (int j = 0; j < variance.length; j++) {
      assertEquals(Math.sqrt(variance[j]), errors[j], 1e-4 * errors[j]);
    }
  }
}
