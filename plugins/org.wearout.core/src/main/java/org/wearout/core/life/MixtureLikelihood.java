package org.wearout.core.life;

import java.util.Arrays;
import org.wearout.core.fit.Evaluation;

/**
 * The likelihood of two Weibull populations, with exact derivatives: it is searched from many
 * starts, and differences would take 41 likelihoods for each step.
 *
 * <p>A term is log(w P1 + (1 - w) P2). Let r be the first population's part of that sum, and u and
 * H the first and second derivatives of each log P. In the parameters of {@link
 * LifeFamily#WEIBULL_MIXTURE} the gradient is (r u1, (1 - r) u2, r - w). The second derivatives are
 * the blocks r H1, (1 - r) H2 and -w (1 - w), plus r (1 - r) d d' for d = (u1, -u2, 1).
 */
final class MixtureLikelihood {
  private static final int SIZE = 5;
  private static final int INFORMATION = 1 + SIZE;

  private final Population first;
  private final Population second;
  private final double share;
  private final double[] sums = new double[Evaluation.sumsLength(SIZE)];
  private final double[] contrast = {0, 0, 0, 0, 1};

  private MixtureLikelihood(double[] point) {
    first = new Population(point[0], point[1]);
    second = new Population(point[2], point[3]);
    share = LifeFamily.share(point[4]);
  }

  static Evaluation of(LifeSample sample, double[] point) {
    MixtureLikelihood likelihood = new MixtureLikelihood(point);
    likelihood.addFailures(sample.exact());
    likelihood.addSpans(sample.spans());
    likelihood.addSurvivors(sample.survivors(), 1);
    likelihood.addSurvivors(sample.entries(), -1);
    return Double.isFinite(likelihood.sums[0])
        ? Evaluation.ofSums(likelihood.sums, SIZE)
        : Evaluation.OUTSIDE;
  }

  private void addFailures(AgeCounts failures) {
    for (int i = 0; i < failures.size(); i++) {
      double logAge = Math.log(failures.ages()[i]);
      first.failAt(logAge);
      second.failAt(logAge);
      add(failures.counts()[i], MixedLife.mixed(first.value, second.value, share));
    }
  }

  private void addSpans(Spans spans) {
    for (int i = 0; i < spans.size(); i++) {
      double from = Math.log(spans.lower()[i]);
      double to = Math.log(spans.upper()[i]);
      first.failBetween(from, to);
      second.failBetween(from, to);
      add(spans.counts()[i], MixedLife.mixed(first.value, second.value, share));
    }
  }

  private void addSurvivors(AgeCounts survivors, double sign) {
    for (int i = 0; i < survivors.size(); i++) {
      double logAge = Math.log(survivors.ages()[i]);
      first.survive(logAge);
      second.survive(logAge);
      add(sign * survivors.counts()[i], MixedLife.survival(first.value, second.value, share));
    }
  }

  /** Adds the term that both populations now hold, whose value is given. */
  private void add(double count, double value) {
    double one = share * Math.exp(first.value - value);
    double two = (1 - share) * Math.exp(second.value - value);
    sums[0] += count * value;
    addOwn(first, 0, count * one);
    addOwn(second, 2, count * two);
    sums[SIZE] += count * (one * (1 - share) - two * share);
    sums[sums.length - 1] += count * share * (1 - share);
    if (one > 0 && two > 0) {
      contrast[0] = first.byLocation;
      contrast[1] = first.byScale;
      contrast[2] = -second.byLocation;
      contrast[3] = -second.byScale;
      for (int j = 0; j < SIZE; j++) {
        double weight = count * one * two * contrast[j];
        for (int k = 0; k <= j; k++) {
          sums[INFORMATION + j * SIZE + k] -= weight * contrast[k];
        }
      }
    }
  }

  /** A population that has no part in a term may have derivatives that overflow. */
  private void addOwn(Population own, int at, double weight) {
    if (weight != 0) {
      int corner = INFORMATION + at * SIZE + at;
      sums[1 + at] += weight * own.byLocation;
      sums[2 + at] += weight * own.byScale;
      sums[corner] -= weight * own.byLocations;
      sums[corner + SIZE] -= weight * own.byBoth;
      sums[corner + SIZE + 1] -= weight * own.byScales;
    }
  }

  /** One Weibull, with its log P for the current term, derived by location and log scale. */
  private static final class Population {
    private final double location;
    private final double logScale;
    private final double shape;

    private double value;
    private double byLocation;
    private double byScale;
    private double byLocations;
    private double byBoth;
    private double byScales;

    Population(double location, double logScale) {
      this.location = location;
      this.logScale = logScale;
      this.shape = Math.exp(-logScale);
    }

    void survive(double logAge) {
      double z = (logAge - location) * shape;
      double hazard = Math.exp(z);
      set(hazard == 0 ? 0 : z, -hazard, -hazard, -hazard);
    }

    void failAt(double logAge) {
      double z = (logAge - location) * shape;
      double hazard = Math.exp(z);
      set(z, z - hazard - logScale - logAge, 1 - hazard, -hazard);
      byScale -= 1;
    }

    /** Survival to the start, times 1 - exp(-D) for the cumulative hazard D within the span. */
    void failBetween(double from, double to) {
      survive(to);
      double[] end = terms();
      survive(from);
      double[] rise = terms();
      Arrays.setAll(rise, j -> rise[j] - end[j]);
      double slope = 1 / Math.expm1(Math.abs(rise[0]));
      if (slope == Double.POSITIVE_INFINITY) {
        value = Double.NEGATIVE_INFINITY;
      } else if (slope > 0) {
        double alongLocation = slope * rise[1];
        double alongScale = slope * rise[2];
        value += Math.log(-Math.expm1(-rise[0]));
        byLocation += alongLocation;
        byScale += alongScale;
        byLocations += slope * rise[3] - alongLocation * (alongLocation + rise[1]);
        byBoth += slope * rise[4] - alongLocation * (alongScale + rise[2]);
        byScales += slope * rise[5] - alongScale * (alongScale + rise[2]);
      }
    }

    private double[] terms() {
      return new double[] {value, byLocation, byScale, byLocations, byBoth, byScales};
    }

    /** From a function of z = (log age - location) / scale, with its two derivatives by z. */
    private void set(double z, double function, double slope, double bend) {
      value = function;
      byLocation = -slope * shape;
      byScale = -slope * z;
      byLocations = bend * shape * shape;
      byBoth = (bend * z + slope) * shape;
      byScales = (bend * z + slope) * z;
    }
  }
}
