package org.wearout.core.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wearout.core.aft.ErrorLaw;
import org.wearout.core.aft.LocationScaleSurface;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Newton;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/**
 * Fits the families to one sample by maximum likelihood. A fit is empty if it has no maximum.
 *
 * <p>With f the density and S survival, each unit adds log f(t) for an exact failure and otherwise
 * log(S(lower) - S(upper)), less log S(entry): Meeker and Escobar (1998), Statistical Methods for
 * Reliability Data.
 */
public final class LifeFitter {
  /**
   * A population of a greater shape is a spike on a few failures, where the likelihood has no
   * bound.
   */
  private static final double SPIKE = 30;

  /** A search that takes a logit or a log scale beyond this is leaving the family. */
  private static final double FAR = 25;

  private static final double[] CUTS = {0.15, 0.3, 0.5, 0.7, 0.85};
  private static final double[][] SHAPES = {{0.7, 1.5}, {0.7, 5}, {3, 1.5}, {3, 5}};

  private final LifeSample sample;
  private final LifeSample rough;
  private final Progress progress;

  public LifeFitter(LifeSample sample, Progress progress) {
    this.sample = sample;
    this.rough = sample.rough(200, 3);
    this.progress = progress.silent();
  }

  public Optional<LifeFit> fit(LifeFamily family) {
    if (sample.failures() == 0) {
      return Optional.empty();
    }
    return switch (family) {
      case EXPONENTIAL -> line(family, 1);
      case GAMMA -> fit(LifeFamily.WEIBULL).flatMap(this::gamma);
      case GOMPERTZ -> gompertz();
      case WEIBULL_THRESHOLD -> threshold();
      case WEIBULL_MIXTURE -> fit(LifeFamily.WEIBULL).flatMap(this::mixture);
      case WEIBULL_LIMITED -> fit(LifeFamily.WEIBULL).flatMap(this::limited);
      default -> line(family, Double.NaN);
    };
  }

  /** The same model as was fitted to another sample. */
  public Optional<LifeFit> like(LifeFit other) {
    return other.knownShape() ? weibull(Math.exp(-other.parameters()[1])) : fit(other.family());
  }

  /** The Weibull of a known shape (Weibayes), which needs no failure. */
  public Optional<LifeFit> weibull(double shape) {
    if (sample.failures() > 0) {
      return line(LifeFamily.WEIBULL, 1 / shape);
    }
    double last = sample.lastAge();
    DoubleUnaryOperator wear = age -> Math.pow(age / last, shape);
    double exposure = sample.survivors().sum(wear) - sample.entries().sum(wear);
    double[] parameters = {Math.log(last) + Math.log(exposure) / shape, -Math.log(shape)};
    double[][] covariance = {{1 / (shape * shape), 0}, {0, 0}};
    return Optional.of(parameters)
        .filter(p -> Double.isFinite(p[0]))
        .map(p -> new LifeFit(LifeFamily.WEIBULL, p, covariance, true, sample));
  }

  /**
   * With late entry, the normal and logistic laws have a plateau towards very short lives. A second
   * search starts from the extreme value law's fit, which has none.
   */
  private Optional<LifeFit> line(LifeFamily family, double knownScale) {
    Paper paper = family.paper();
    LocationScaleSurface surface = sample.lines(paper, 0, knownScale, progress);
    List<double[]> starts = new ArrayList<>(List.of(surface.start()));
    if (sample.entries().size() > 0 && paper.law() != ErrorLaw.EXTREME) {
      fit(paper.logarithmic() ? LifeFamily.WEIBULL : LifeFamily.EXTREME_VALUE)
          .ifPresent(guide -> starts.add(surface.point(guide.parameters())));
    }
    boolean known = family == LifeFamily.WEIBULL && !Double.isNaN(knownScale);
    return highest(surface, starts, progress).map(top -> fitAt(family, surface, top, known));
  }

  private Optional<LifeFit> gamma(LifeFit weibull) {
    Life guide = weibull.life();
    double logShape = -weibull.parameters()[1] * (weibull.parameters()[1] < 0 ? 1.7 : 1);
    double[] start = {Math.log(guide.mean()), logShape};
    double[] plain = {weibull.parameters()[0], 0};
    return curved(LifeFamily.GAMMA, List.of(start, plain), p -> Math.abs(p[1]) < 15);
  }

  /** The likelihood is concave. A rate that does not grow is outside the family. */
  private Optional<LifeFit> gompertz() {
    return fit(LifeFamily.EXPONENTIAL)
        .map(steady -> new double[] {-steady.parameters()[0], 0})
        .flatMap(start -> curved(LifeFamily.GOMPERTZ, List.of(start), p -> true))
        .filter(fit -> fit.parameters()[1] > 0);
  }

  private Optional<LifeFit> threshold() {
    LifeFamily family = LifeFamily.WEIBULL_THRESHOLD;
    Optional<double[]> peak = new ThresholdProfile(rough, progress).peak();
    if (peak.isEmpty() || peak.get()[2] > 0) {
      return peak.flatMap(start -> polish(family, start)).filter(fit -> fit.parameters()[2] >= 0);
    }
    return fit(LifeFamily.WEIBULL)
        .map(
            plain -> {
              double[][] covariance = new double[3][3];
              Arrays.setAll(
                  covariance, j -> j < 2 ? Arrays.copyOf(plain.covariance()[j], 3) : new double[3]);
              return new LifeFit(
                  family, Arrays.copyOf(plain.parameters(), 3), covariance, false, sample);
            });
  }

  private Optional<LifeFit> limited(LifeFit weibull) {
    double[] plain = weibull.parameters();
    double failed = Math.min(0.9, sample.failures() / sample.units());
    double middle = Math.log(failureQuantile(sample.failureAges(), 0.6));
    List<double[]> starts =
        List.of(
            new double[] {middle, 0, logit(failed)},
            new double[] {middle, Math.min(0, plain[1]) - 0.5, logit(failed)},
            new double[] {plain[0] - Math.exp(plain[1]) * Math.log(2), plain[1], 0});
    return sample.survivors().size() == 0
        ? Optional.empty()
        : curved(LifeFamily.WEIBULL_LIMITED, starts, p -> p[2] < 8 && Math.abs(p[1]) < FAR)
            .filter(fit -> fit.logLikelihood() > weibull.logLikelihood());
  }

  /** The best of 20 starts that has no spike, since the likelihood itself has no bound. */
  private Optional<LifeFit> mixture(LifeFit weibull) {
    AgeCounts ages = sample.failureAges();
    if (ages.size() < LifeFamily.WEIBULL_MIXTURE.size()) {
      return Optional.empty();
    }
    List<double[]> starts = new ArrayList<>();
    for (double cut : CUTS) {
      for (double[] shapes : SHAPES) {
        starts.add(
            new double[] {
              Math.log(failureQuantile(ages, cut / 2)),
              -Math.log(shapes[0]),
              Math.log(failureQuantile(ages, (1 + cut) / 2)),
              -Math.log(shapes[1]),
              logit(cut * sample.failures() / sample.units())
            });
      }
    }
    double centre = weibull.parameters()[0];
    Predicate<double[]> tame =
        p ->
            Math.min(p[1], p[3]) > -Math.log(SPIKE)
                && Math.abs(p[4]) < FAR
                && Math.max(p[0], p[2]) < centre + FAR;
    return curved(LifeFamily.WEIBULL_MIXTURE, starts, tame)
        .filter(fit -> fit.logLikelihood() > weibull.logLikelihood());
  }

  /** Searches the rough sample from each start, and gives up on one that ceases to be tame. */
  private Optional<LifeFit> curved(
      LifeFamily family, List<double[]> starts, Predicate<double[]> tame) {
    CurvedSurface surface = new CurvedSurface(family, rough, progress);
    int p = family.size();
    Function<double[], Evaluation> bounded =
        point ->
            tame.test(point)
                ? surface.apply(point)
                : new Evaluation(surface.value(point), new double[p], new double[p][p]);
    return highest(bounded, starts.stream().map(surface::point).toList(), progress)
        .map(top -> surface.usual(top.point()))
        .map(u -> family == LifeFamily.WEIBULL_MIXTURE && u[0] > u[2] ? swapped(u) : u)
        .flatMap(start -> polish(family, start));
  }

  private static double[] swapped(double[] mixture) {
    return new double[] {mixture[2], mixture[3], mixture[0], mixture[1], -mixture[4]};
  }

  private Optional<LifeFit> polish(LifeFamily family, double[] start) {
    Surface surface = new CurvedSurface(family, sample, progress);
    return highest(surface, List.of(surface.point(start)), progress)
        .map(top -> fitAt(family, surface, top, false));
  }

  private LifeFit fitAt(LifeFamily family, Surface surface, Newton.Maximum top, boolean known) {
    return new LifeFit(
        family,
        surface.usual(top.point()),
        surface.usualCovariance(top.point(), top.covariance()),
        known,
        sample);
  }

  /** The highest of the searches that settle at a finite and single maximum. */
  static Optional<Newton.Maximum> highest(
      Function<double[], Evaluation> likelihood, List<double[]> starts, Progress progress) {
    return starts.stream()
        .flatMap(start -> Newton.tryToMaximise(likelihood, start, progress).stream())
        .filter(top -> top.converged() && top.ridges().isEmpty())
        .filter(top -> Arrays.stream(top.drift()).noneMatch(LinearPredictor::moves))
        .max(Comparator.comparingDouble(Newton.Maximum::value));
  }

  private static double failureQuantile(AgeCounts failures, double share) {
    double left = share * failures.total();
    int i = 0;
    while (i < failures.size() - 1 && left > failures.counts()[i]) {
      left -= failures.counts()[i++];
    }
    return failures.ages()[i];
  }

  private static double logit(double share) {
    return Math.log(share / (1 - share));
  }
}
