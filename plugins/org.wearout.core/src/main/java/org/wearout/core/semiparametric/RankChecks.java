package org.wearout.core.semiparametric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.core.run.Progress;

/** Ways in which a clear root of a rank function can still mislead. */
final class RankChecks {
  /** A shift of this many standard errors takes the coverage of 95% limits down to 92%. */
  private static final double NOTABLE_SHIFT = 0.5;

  /** A root this many standard errors away in some term is another answer. */
  private static final double FAR = 4;

  /** So far out, in log life per standard deviation of a term, the function only fades away. */
  private static final double ABSURD = 10;

  /** In standard errors. */
  private static final double CLEAR_FALL = 2.5;

  private static final int RIVAL_ROUNDS = 3;

  private final Lifetimes lifetimes;
  private final DesignMatrix design;
  private final RankWeight weighting;
  private final Ageing ageing;
  private final RankFunction function;
  private final Progress progress;

  RankChecks(
      Lifetimes lifetimes,
      DesignMatrix design,
      RankWeight weighting,
      Ageing ageing,
      Progress progress) {
    this.ageing = ageing;
    this.lifetimes = lifetimes;
    this.design = design;
    this.weighting = weighting;
    this.progress = progress;
    function = new RankFunction(lifetimes, design, weighting, ageing, progress);
  }

  /**
   * Whether the failure ages lie on a grid, such as whole years, and the root moves notably when
   * each goes from the end of its step to the middle.
   */
  boolean roundingMatters(double[] root, RankSlope slope) {
    Optional<RoundedAges> rounded = RoundedAges.find(lifetimes);
    if (rounded.isEmpty()) {
      return false;
    }
    Lifetimes middles = rounded.get().middles();
    double[] score =
        new RankFunction(middles, design, weighting, ageing, progress).at(root).score();
    double[] shift = slope.moved(new double[root.length], slope.standardised(score), 1);
    return exceeds(shift, slope, NOTABLE_SHIFT);
  }

  /**
   * Looks for a second root, rising or falling, from slopes of 0; slopes that the rank test accepts
   * at 5% count as one. Under late entry there can be one when the failure rate falls steeply with
   * age, and then the parametric start may lead to the wrong one.
   */
  Optional<double[]> rival(double[] root, RankSlope atRoot, double scale) {
    if (lifetimes.truncated() == 0 || atRoot.whitening().length < Math.max(1, root.length)) {
      return Optional.empty();
    }
    double[] point = new double[root.length];
    for (int round = 0; round < RIVAL_ROUNDS; round++) {
      SkippingCholesky variance = function.at(point).variance();
      if (variance.rank() < root.length || !far(point, root, atRoot)) {
        break;
      }
      RankSlope slope =
          RankSlope.guess(variance.whitening(), scale)
              .measure(function, point, scale, true, progress);
      point = RankWalk.from(point, function, slope, lifetimes.failures()).point();
      RankFunction.At there = function.at(point);
      SkippingCholesky reached = there.variance();
      if (reached.rank() == root.length
          && new ChiSquare(reached.inverseForm(there.score()), root.length).pValue() > 0.05
          && Arrays.stream(difference(point, root)).allMatch(d -> Math.abs(d) < ABSURD)
          && far(point, root, atRoot)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** Slopes in the user's units, without errors. */
  List<Coefficient> coefficients(double[] slopes) {
    List<String> terms = design.coding().terms();
    return IntStream.range(0, slopes.length)
        .mapToObj(
            j ->
                Coefficient.of(
                    terms.get(design.termOf(j)), slopes[j] / design.scale(j), Double.NaN))
        .toList();
  }

  /** Whether some slopes are another answer than a root. */
  static boolean far(double[] slopes, double[] root, RankSlope atRoot) {
    return exceeds(difference(slopes, root), atRoot, FAR);
  }

  /**
   * Whether most units enter late and failures per unit of log age are clearly rarer at the oldest
   * ages than before. No parametric family here has that shape, so the start cannot be trusted.
   */
  boolean fadesWithAge() {
    double[] times = RiskSets.of(lifetimes).times();
    if (design.width() == 0 || 2L * lifetimes.truncated() < lifetimes.size()) {
      return false;
    }
    double[] edges = {
      times[times.length / 4], times[3 * times.length / 4], Double.POSITIVE_INFINITY
    };
    double[] failures = new double[2];
    double[] exposure = new double[2];
    for (int i = 0; i < lifetimes.size(); i++) {
      double exit = lifetimes.lower()[i];
      for (int band = 0; band < 2; band++) {
        double from = Math.max(edges[band], lifetimes.entry()[i]);
        if (exit > from && from < edges[band + 1]) {
          exposure[band] +=
              lifetimes.weight()[i] * Math.log(Math.min(exit, edges[band + 1]) / from);
          failures[band] +=
              lifetimes.failed(i) && exit <= edges[band + 1] ? lifetimes.weight()[i] : 0;
        }
      }
    }
    double fall = Math.log(failures[0] / exposure[0] / (failures[1] / exposure[1]));
    return fall > CLEAR_FALL * Math.sqrt(1 / failures[0] + 1 / failures[1]);
  }

  private static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] - b[j]).toArray();
  }

  private static boolean exceeds(double[] shift, RankSlope slope, double errors) {
    double[][] covariance = slope.covariance(shift.length);
    return IntStream.range(0, shift.length)
        .anyMatch(j -> Math.abs(shift[j]) > errors * Math.sqrt(covariance[j][j]));
  }
}
