package org.wearout.core.timescale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** Estimates the weights of a time scale, with their limits and tests. */
public final class TimeScaleSearch {
  private final ScaleSample sample;
  private final ScaleRequest request;
  private final Progress progress;
  private final int size;
  private final Function<double[], double[]> scores;
  private final ToDoubleFunction<double[]> criterion;

  private TimeScaleSearch(
      ScaleSample sample, ScaleRequest request, RankScore score, Progress progress) {
    this.sample = sample;
    this.request = request;
    this.progress = progress;
    size = sample.measures() + 1;
    scores = remembered(weights -> score.standardised(weights, progress));
    criterion =
        switch (request.method()) {
          case RANK -> weights -> RankScore.statistic(scores.apply(weights));
          case MIN_CV -> {
            FailureVariation variation = new FailureVariation(sample);
            ToDoubleFunction<double[]> objective = variation.objective(variation.counts());
            yield weights -> {
              progress.check();
              return objective.applyAsDouble(weights);
            };
          }
          case WEIBULL, LOGNORMAL -> {
            ScaleLikelihood likelihood =
                likelihood(sample, request.method(), progress).orElseThrow();
            yield remembered(weights -> -2 * likelihood.at(weights))::apply;
          }
        };
  }

  private static <T> Function<double[], T> remembered(Function<double[], T> function) {
    Map<List<Double>, T> known = new ConcurrentHashMap<>();
    return weights -> {
      List<Double> key = Arrays.stream(weights).boxed().toList();
      T value = known.get(key);
      if (value == null) {
        value = function.apply(weights);
        known.put(key, value);
      }
      return value;
    };
  }

  private static Optional<ScaleLikelihood> likelihood(
      ScaleSample sample, ScaleMethod method, Progress progress) {
    return method == ScaleMethod.RANK || method == ScaleMethod.MIN_CV
        ? Optional.empty()
        : Optional.of(
            new ScaleLikelihood(sample, LifeDistribution.valueOf(method.name()), progress));
  }

  /** The estimated shares alone, for measures that all vary. */
  public static double[] weights(ScaleSample sample, ScaleRequest request, Progress progress) {
    RankScore score = new RankScore(sample, request.rankWeight());
    return new TimeScaleSearch(sample, request, score, progress).estimate().weights();
  }

  /**
   * The whole fit. Measures that the data cannot tell from age, or from those before them, get no
   * weight.
   */
  public static TimeScaleFit fit(ScaleSample all, ScaleRequest request, Progress progress) {
    double[] even = new double[all.measures() + 1];
    Arrays.fill(even, 1.0 / even.length);
    RankScore whole = new RankScore(all, request.rankWeight());
    double[] z = whole.standardised(even, progress);
    int[] kept = IntStream.range(0, z.length).filter(k -> !Double.isNaN(z[k])).toArray();
    List<ScaleTerm> terms = new ArrayList<>(Collections.nCopies(z.length, ScaleTerm.NONE));
    double[] weights = ShareSearch.corner(even.length, 0);
    double ageAlone = Double.NaN;
    double usageAlone = Double.NaN;
    double balance = Double.NaN;
    double slowdown = 0;
    if (kept.length > 0) {
      ScaleSample sample = all.keep(kept);
      RankScore score =
          kept.length == z.length ? whole : new RankScore(sample, request.rankWeight());
      TimeScaleSearch search = new TimeScaleSearch(sample, request, score, progress);
      ScaleEvidence evidence = search.evidence();
      List<ScaleTerm> found =
          Parallel.map(kept.length, progress.part(0.6, 1), k -> search.term(evidence, k));
      weights[0] = evidence.weights()[0];
      for (int k = 0; k < kept.length; k++) {
        weights[kept[k] + 1] = evidence.weights()[k + 1];
        terms.set(kept[k], found.get(k));
      }
      ageAlone = evidence.ageAlone();
      usageAlone = evidence.pValue(ShareContrast.share(search.size, 0), 0);
      boolean metered = sample.paths().metered();
      RankScore check =
          metered && request.rankWeight() != RankWeight.AVERAGE_RATE
              ? new RankScore(sample, RankWeight.AVERAGE_RATE)
              : score;
      balance =
          new ChiSquare(
                  RankScore.statistic(check.standardised(evidence.weights(), progress)),
                  kept.length)
              .pValue();
      if (metered && request.usesCurrentRate()) {
        slowdown =
            new RankScore(sample, RankWeight.CURRENT_RATE).slowdown(evidence.weights(), progress);
      }
    }
    Optional<ScaleLikelihood> likelihood = likelihood(all, request.method(), progress);
    return new TimeScaleFit(
        weights,
        List.copyOf(terms),
        ageAlone,
        usageAlone,
        balance,
        slowdown,
        likelihood.map(known -> known.baseline(weights)),
        likelihood.map(known -> known.at(weights)).orElse(Double.NaN));
  }

  /**
   * The joint regions of the measure with the largest share and each other one that has an
   * estimate. The minimum CV method has no chi-square, and so no regions.
   */
  public static List<JointRegion> regions(
      ScaleSample all, ScaleRequest request, TimeScaleFit fit, Progress progress) {
    int[] kept =
        IntStream.range(0, all.measures()).filter(k -> fit.terms().get(k).estimated()).toArray();
    if (kept.length < 2 || request.method() == ScaleMethod.MIN_CV) {
      return List.of();
    }
    ScaleSample sample = all.keep(kept);
    TimeScaleSearch search =
        new TimeScaleSearch(sample, request, new RankScore(sample, request.rankWeight()), progress);
    double[] weights = new double[kept.length + 1];
    Arrays.setAll(weights, j -> fit.weights()[j == 0 ? 0 : kept[j - 1] + 1]);
    int largest = Order.of(Arrays.copyOfRange(weights, 1, weights.length))[kept.length - 1];
    return IntStream.range(0, kept.length)
        .filter(k -> k != largest)
        .mapToObj(
            k ->
                JointRegion.of(
                        search.criterion,
                        weights,
                        Math.min(k, largest),
                        Math.max(k, largest),
                        request.level(),
                        progress)
                    .among(kept))
        .toList();
  }

  private ChiSquareEvidence estimate() {
    if (request.method() == ScaleMethod.RANK && size == 2) {
      ScoreRoot root =
          ScoreRoot.of(
              share -> {
                double z = score(share);
                return Double.isNaN(z) ? 0 : z;
              });
      double[] weights = {1 - root.share(), root.share()};
      return new ChiSquareEvidence(
          criterion, weights, root.found() ? 0 : criterion.applyAsDouble(weights));
    }
    ShareSearch search = ShareSearch.global(criterion, size);
    return new ChiSquareEvidence(criterion, search.shares(), search.value());
  }

  private double score(double share) {
    return scores.apply(new double[] {1 - share, share})[0];
  }

  private ScaleEvidence evidence() {
    if (size == 2 && request.method() != ScaleMethod.MIN_CV) {
      // The scan is needed for the limits and the curve in any case, and can run side by side.
      Parallel.map(
          ScoreRoot.STEPS + 1,
          progress.part(0, 0.4),
          s -> {
            double share = s / (double) ScoreRoot.STEPS;
            return criterion.applyAsDouble(new double[] {1 - share, share});
          });
    }
    ChiSquareEvidence estimate = estimate();
    return request.method() == ScaleMethod.MIN_CV
        ? BootstrapEvidence.of(
            new FailureVariation(sample),
            estimate.weights(),
            request.replicates(),
            request.seed(),
            progress.part(0, 0.6))
        : estimate;
  }

  private ScaleTerm term(ScaleEvidence evidence, int measure) {
    ShareContrast contrast = ShareContrast.share(size, measure + 1);
    ScaleTerm.Estimate share = estimateOf(evidence, contrast);
    boolean gaps = evidence.gaps(contrast, request.level());
    List<ScaleTerm.Point> curve = curve(evidence, contrast, share);
    if (sample.form() == ScaleForm.MULTIPLICATIVE) {
      return new ScaleTerm(
          share,
          share,
          ScaleTerm.Estimate.NONE,
          evidence.pValue(contrast, request.testedEta()),
          gaps,
          curve);
    }
    // The odds of eta are this weight over its rate against the others over theirs.
    double rate = sample.fleetRate(measure);
    double[] loadings = new double[size];
    Arrays.setAll(
        loadings, j -> j == measure + 1 ? 0 : j == 0 ? rate : rate / sample.fleetRate(j - 1));
    double factor =
        Matrices.dot(loadings, contrast.weights(0, contrast.others(evidence.weights())));
    ShareContrast raw =
        new ShareContrast(
            measure + 1, Arrays.stream(loadings).map(loading -> loading / factor).toArray());
    ScaleTerm.Estimate eta =
        (size == 2 ? share : estimateOf(evidence, raw)).map(value -> scaleOdds(value, 1 / factor));
    ScaleTerm.Estimate exchange =
        (size == 2 ? share : estimateOf(evidence, ShareContrast.againstAge(size, measure + 1)))
            .map(value -> value / (1 - value) / rate);
    double pValue =
        request.testedEta() == 0
            ? evidence.pValue(contrast, 0)
            : evidence.pValue(raw, scaleOdds(request.testedEta(), factor));
    return new ScaleTerm(eta, share, exchange, pValue, gaps, curve);
  }

  private static double scaleOdds(double value, double factor) {
    return value * factor / (value * factor + (1 - value));
  }

  private ScaleTerm.Estimate estimateOf(ScaleEvidence evidence, ShareContrast contrast) {
    return new ScaleTerm.Estimate(
        contrast.of(evidence.weights()), evidence.limits(contrast, request.level()));
  }

  private List<ScaleTerm.Point> curve(
      ScaleEvidence evidence, ShareContrast contrast, ScaleTerm.Estimate share) {
    Limits limits = share.limits();
    int steps = size == 2 ? ScoreRoot.STEPS : ScoreRoot.STEPS / 2;
    DoubleStream near =
        DoubleStream.of(
            limits.lower(),
            (limits.lower() + share.value()) / 2,
            share.value(),
            (share.value() + limits.upper()) / 2,
            limits.upper());
    return DoubleStream.concat(
            IntStream.rangeClosed(0, steps).mapToDouble(s -> s / (double) steps), near)
        .sorted()
        .distinct()
        .mapToObj(value -> point(evidence, contrast, value))
        .toList();
  }

  private ScaleTerm.Point point(ScaleEvidence evidence, ShareContrast contrast, double share) {
    double eta =
        size == 2
            ? sample.eta(new double[] {1 - share, share}, 0)
            : sample.form() == ScaleForm.MULTIPLICATIVE ? share : Double.NaN;
    double score = size == 2 && request.method() == ScaleMethod.RANK ? score(share) : Double.NaN;
    return new ScaleTerm.Point(share, eta, score, evidence.criterion(contrast, share));
  }
}
