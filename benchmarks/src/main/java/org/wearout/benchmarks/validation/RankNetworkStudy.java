package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.core.semiparametric.RankEstimator;
import org.wearout.core.semiparametric.RankFit;
import org.wearout.core.semiparametric.RankWeight;
import org.wearout.core.semiparametric.StuteEstimator;
import org.wearout.core.semiparametric.StuteFit;

/** The rank and Stute estimators on simulated networks that are watched for six years only. */
@AutoService(Study.class)
public final class RankNetworkStudy implements Study {
  private static final int PIPES = 26_000;

  /** A true coverage of 95% is then measured to 1 point. */
  private static final int NETWORKS = 500;

  private record Fits(double censored, Map<RankWeight, RankFit> ranks, StuteFit stute) {}

  @Override
  public String id() {
    return "rank-network";
  }

  @Override
  public void run(Sheet sheet) {
    List<Fits> fits = Resampler.run(SEED, NETWORKS, Progress.NONE, RankNetworkStudy::fit);
    sheet.table(
        "Slopes on " + NETWORKS + " simulated networks of " + PIPES + " pipes",
        "method",
        "covariate",
        "true",
        "bias",
        "SD",
        "mean standard error",
        "coverage, %");
    for (RankWeight weighting : RankWeight.values()) {
      for (int j = 0; j < WindowedNetwork.TERMS.size(); j++) {
        int term = j;
        row(
            sheet,
            weighting == RankWeight.GEHAN ? "Gehan" : "log-rank",
            j,
            true,
            fits.stream()
                .map(f -> Objects.requireNonNull(f.ranks().get(weighting)).coefficients().get(term))
                .toList());
      }
    }
    for (int j = 0; j < WindowedNetwork.TERMS.size(); j++) {
      int term = j;
      row(
          sheet,
          "Stute",
          j,
          false,
          fits.stream().map(f -> f.stute().coefficients().get(1 + term)).toList());
    }
    sheet.table(
        "The same networks",
        "censored, %",
        "both rank roots clear, %",
        "mean Stute weight sum",
        "Stute warns, %");
    sheet.row(
        sheet.held(100 * mean(fits, Fits::censored), 1, 97.5, 98.5),
        Sheet.figure(
            percent(
                fits,
                f -> f.ranks().values().stream().allMatch(r -> r.root() == RankFit.Root.CLEAR)),
            1),
        Sheet.figure(mean(fits, f -> f.stute().weightSum()), 2),
        sheet.held(
            percent(fits, f -> f.stute().weightSum() < StuteFit.LEAST_WEIGHT_SUM), 1, 100, 100));
  }

  private static Fits fit(SplittableRandom random) {
    WindowedNetwork network = WindowedNetwork.of(PIPES, random);
    return new Fits(
        1 - network.lifetimes().failures() / PIPES,
        Arrays.stream(RankWeight.values())
            .collect(
                Collectors.toMap(
                    weighting -> weighting,
                    weighting ->
                        RankEstimator.fit(
                            network.lifetimes(), network.design(), weighting, Progress.NONE))),
        new StuteEstimator(network.lifetimes(), network.design())
            .bootstrap(100, random.nextLong(), Progress.NONE));
  }

  /** A fit without limits counts as not covering. */
  private static void row(
      Sheet sheet, String method, int term, boolean held, List<Coefficient> fits) {
    double truth = WindowedNetwork.SLOPES.get(term);
    double bias = mean(fits, c -> c.estimate() - truth);
    double coverage =
        percent(fits, c -> c.limits(0.95).lower() <= truth && truth <= c.limits(0.95).upper());
    sheet.row(
        method,
        WindowedNetwork.TERMS.get(term),
        Sheet.figure(truth, 1),
        held ? sheet.held(bias, 3, -0.03, 0.03) : Sheet.figure(bias, 3),
        Sheet.figure(Math.sqrt(mean(fits, c -> Math.pow(c.estimate() - truth - bias, 2))), 3),
        Sheet.figure(mean(fits, Coefficient::stdError), 3),
        held ? sheet.held(coverage, 1, 92, 98) : Sheet.figure(coverage, 1));
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }

  private static <T> double percent(List<T> items, Predicate<T> test) {
    return mean(items, item -> test.test(item) ? 100 : 0);
  }
}
