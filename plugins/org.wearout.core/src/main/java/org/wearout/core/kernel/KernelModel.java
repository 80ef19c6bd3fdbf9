package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.SurvivalModel;

/**
 * Conditional survival by kernel weights. It holds its units, and a curve takes one pass over them.
 *
 * <p>Each unit weighs K((x - x_i) / bandwidth), multiplied over the covariates. Beran's survival at
 * x is the product over failure ages of 1 - (weight that fails) / (weight at risk): Beran (1981),
 * Nonparametric regression with randomly censored survival data, as (2.14) of Gebauer (2015),
 * Semiparametric estimation of the survival function in the presence of covariates. {@link
 * KernelMethod} lists the variants. Unlike in the thesis, risk sets allow for late entry, and for
 * the limits the weights W, of sum 1, are scaled to the effective number 1 / sum W^2.
 *
 * @param bandwidths in the covariate's units, or those of its logarithm; for a category, the weight
 *     of the other levels
 * @param start curves are for units that work at this age
 * @param horizon the age up to which a risk score counts lost life
 * @param sound false if the estimator is known to be biased on these data
 * @param thinned whether the units stand for a larger sample; there are no limits then
 */
public record KernelModel(
    Coding coding,
    AgeRange ages,
    KernelMethod method,
    CovariateKernel kernel,
    double[] bandwidths,
    FailureOdds odds,
    double start,
    double horizon,
    boolean sound,
    boolean thinned,
    KernelSample sample)
    implements SurvivalModel {

  public KernelModel {
    int count = coding.covariates().size();
    if (bandwidths.length != count
        || sample.positions().length != count
        || odds.slopes().length != coding.termCount() + 1) {
      throw new IllegalArgumentException("The model does not fit its coding");
    }
    for (int c = 0; c < count; c++) {
      boolean categorical = coding.covariates().get(c).kind() == Covariate.Kind.CATEGORICAL;
      if (!(bandwidths[c] >= (categorical ? 0 : Double.MIN_NORMAL))) {
        throw new IllegalArgumentException("A bandwidth is impossible");
      }
    }
    if (!(start >= 0 && horizon > 0 && Double.isFinite(start + horizon))) {
      throw new IllegalArgumentException("The start or the horizon is impossible");
    }
  }

  /** The same smoothing, of other units or by another method. */
  KernelModel with(KernelMethod other, boolean fewer, KernelSample units) {
    return new KernelModel(
        coding,
        ages,
        other,
        kernel,
        bandwidths,
        odds,
        start,
        horizon,
        sound || other == KernelMethod.BERAN,
        fewer,
        units);
  }

  /**
   * The same estimator with the numeric covariates' bandwidths multiplied, but for those ignored.
   */
  public KernelModel widened(double factor) {
    double[] widths = new double[bandwidths.length];
    Arrays.setAll(
        widths,
        c ->
            ignores(c) || coding.covariates().get(c).kind() == Covariate.Kind.CATEGORICAL
                ? bandwidths[c]
                : Math.max(Double.MIN_NORMAL, factor * bandwidths[c]));
    return new KernelModel(
        coding, ages, method, kernel, widths, odds, start, horizon, sound, thinned, sample);
  }

  /** Whether a covariate's bandwidth is so wide that it has no effect. */
  public boolean ignores(int covariate) {
    return bandwidths[covariate] >= CovariateKernel.widest(coding.covariates().get(covariate));
  }

  @Override
  public KernelCurve curve(double[] values) {
    double[] point = new double[bandwidths.length];
    boolean outside = false;
    for (int c = 0; c < point.length; c++) {
      Covariate covariate = coding.covariates().get(c);
      point[c] = KernelAxis.position(covariate, values[c]);
      outside |= !(values[c] >= covariate.least() && values[c] <= covariate.most());
    }
    if (!Arrays.stream(point).allMatch(Double::isFinite)) {
      return nothing();
    }
    double[] near = new double[sample.weight().length];
    kernel.weigh(coding, sample.positions(), point, bandwidths, near);
    Watch watch = watch(near, i -> true);
    double borrowedUntil = watch.first;
    double lastAge = watch.last;
    for (int c = 0; c < point.length; c++) {
      if (coding.covariates().get(c).kind() == Covariate.Kind.CATEGORICAL
          && bandwidths[c] > 0
          && !ignores(c)) {
        // Other levels may steady a level's curve, but not carry it to ages that the level has not
        // reached.
        double[] levels = sample.positions()[c];
        double level = point[c];
        Watch own = watch(near, i -> levels[i] == level);
        borrowedUntil = Math.max(borrowedUntil, own.first);
        lastAge = Math.min(lastAge, own.last);
      }
    }
    if (!(lastAge > start)) {
      return nothing();
    }
    double[] chances =
        method == KernelMethod.BERAN
            ? new double[0]
            : odds.chances(coding.expand(values), sample.times());
    if (method == KernelMethod.GEBAUER_RECIPROCAL) {
      Arrays.setAll(near, i -> near[i] > kernel.floor() ? 1 / near[i] : 0);
    }
    if (method == KernelMethod.GEBAUER || method == KernelMethod.GEBAUER_RECIPROCAL) {
      for (int i = 0; i < near.length; i++) {
        double chance = chances[Math.max(0, sample.end()[i] - 1)];
        near[i] *= sample.failed()[i] ? chance : 1 - chance;
      }
    }
    return sweep(near, chances, new Watch(watch.first, lastAge), borrowedUntil, outside);
  }

  private record Watch(double first, double last) {}

  /** The ages over which some of the neighbours were watched. */
  private Watch watch(double[] near, IntPredicate counted) {
    double first = Double.POSITIVE_INFINITY;
    double last = 0;
    for (int i = 0; i < near.length; i++) {
      if (near[i] > kernel.floor() && counted.test(i)) {
        first = sample.entry()[i] < first ? sample.entry()[i] : first;
        last = sample.exit()[i] > last ? sample.exit()[i] : last;
      }
    }
    return new Watch(first, last);
  }

  /** Whether one age lies after another by enough of the horizon to matter. */
  public boolean wellAfter(double age, double other) {
    return ThinRisk.late(age, Math.max(start, other), Math.max(start, other) + horizon - start);
  }

  private KernelCurve nothing() {
    return new KernelCurve(this, Neighbourhood.EMPTY, false, new double[0], new double[0]);
  }

  /** Sums the weights by time, and scales them to effective counts. */
  private KernelCurve sweep(
      double[] near, double[] chances, Watch watch, double borrowedUntil, boolean outside) {
    double[] times = sample.times();
    int[] first = sample.first();
    int[] end = sample.end();
    double[] atRisk = new double[times.length];
    double[] failing = new double[times.length];
    double total = 0;
    double squares = 0;
    double failed = 0;
    for (int i = 0; i < near.length; i++) {
      if (near[i] > 0) {
        double weight = near[i] * sample.weight()[i];
        total += weight;
        squares += weight * near[i];
        if (first[i] < end[i]) {
          atRisk[end[i] - 1] += weight;
          if (first[i] > 0) {
            atRisk[first[i] - 1] -= weight;
          }
          if (sample.failed()[i] || method != KernelMethod.BERAN) {
            failing[end[i] - 1] += weight;
            failed += sample.failed()[i] ? weight : 0;
          }
        }
      }
    }
    double scale = total / squares;
    if (!Double.isFinite(scale)) {
      return nothing();
    }
    int from = Ties.countUpTo(times, Math.max(start, watch.first));
    int to = Ties.countUpTo(times, watch.last);
    double running = 0;

    for (int k = times.length - 1; k >= 0; k--) {
      running += atRisk[k];
      atRisk[k] = scale * Math.max(running, failing[k]);
      failing[k] *=
          k < from || k >= to
              ? 0
              : method == KernelMethod.IGLESIAS_PEREZ ? scale * chances[k] : scale;
    }
    // A unit at the edge of the kernel makes too small a drop to count.
    OptionalInt thin =
        ThinRisk.lastThin(atRisk, k -> failing[k] > 0 && ThinRisk.FEW * failing[k] >= atRisk[k]);
    double fragileAge = thin.isPresent() ? times[thin.getAsInt()] : Double.NaN;
    Neighbourhood neighbourhood =
        new Neighbourhood(
            scale * total, scale * failed, watch.first, watch.last, borrowedUntil, fragileAge);
    return new KernelCurve(this, neighbourhood, outside, atRisk, failing);
  }
}
