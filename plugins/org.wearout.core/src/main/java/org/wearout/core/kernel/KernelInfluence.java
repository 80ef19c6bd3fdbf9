package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** How far the curve moves when one covariate does, with the others held at a reference unit. */
public final class KernelInfluence {
  private static final int PROFILE_POINTS = 21;
  private static final int SIGN_AGES = 20;
  private static final double INSIDE = 0.8;

  /** A profile spans this many standard deviations on each side of the mean. */
  private static final double PROFILE_SPAN = 2;

  private final KernelFit fit;
  private final KernelData data;
  private final KernelModel model;
  private final double[] reference;
  private final KernelCurve referenceCurve;

  /**
   * One covariate's influence. Areas are in units of age, and NaN where there is no estimate.
   *
   * @param area the mean of the areas below and above, rescaled to the shift asked for; for a
   *     category, the shift times the standard deviation of its levels' areas over the units
   * @param firstShare the share of the resamples in which it has the largest area
   * @param leastSize the least effective size among the curves compared
   * @param rough whether one of those curves is missing, rests on few units, or does not span the
   *     same ages
   */
  public record Area(
      int covariate,
      double area,
      double stdError,
      double firstShare,
      double below,
      double above,
      double leastSize,
      boolean rough) {}

  /** Survival at a fixed age, with one covariate set to a value. */
  public record ProfilePoint(
      int covariate, double value, double survival, Limits limits, double size) {}

  /**
   * The values to which a covariate is moved, NaN where there is none.
   *
   * @param weights for a number, how many standard deviations away each value lies; for a category,
   *     the units of each level
   * @param home the reference unit's level; -1 for a number
   */
  private record Shifts(int covariate, double[] values, double[] weights, int home, double shift) {
    /** The area for the shift asked for, from signed areas. */
    double influence(double[] areas) {
      double sum = 0;
      double total = 0;
      for (int v = 0; v < areas.length; v++) {
        if (!Double.isNaN(areas[v])) {
          sum += home < 0 ? Math.abs(areas[v]) : weights[v] * areas[v];
          total += weights[v];
        }
      }
      if (home < 0 || total == 0) {
        return areas.length == 0 ? 0 : shift * sum / total;
      }
      total += weights[home];
      double mean = sum / total;
      double squares = weights[home] * mean * mean;
      for (int v = 0; v < areas.length; v++) {
        squares += Double.isNaN(areas[v]) ? 0 : weights[v] * (areas[v] - mean) * (areas[v] - mean);
      }
      return shift * Math.sqrt(squares / total);
    }
  }

  /**
   * The reference unit has each covariate's mean or most common level. If no unit is like that, it
   * is the nearest one.
   */
  public KernelInfluence(KernelFit fit) {
    this.fit = fit;
    data = fit.data();
    model = fit.model();
    double[] typical =
        data.axes().stream()
            .mapToDouble(axis -> axis.categorical() ? axis.centre() : axis.settled(axis.centre()))
            .toArray();
    KernelCurve curve = model.curve(typical);
    reference = curve.neighbourhood().empty() ? nearestUnit(data) : typical;
    referenceCurve = curve.neighbourhood().empty() ? model.curve(reference) : curve;
  }

  private static double[] nearestUnit(KernelData data) {
    double[] distance = new double[data.lifetimes().size()];
    for (KernelAxis axis : data.axes()) {
      for (int i = 0; i < distance.length; i++) {
        double gap = axis.positions()[i] - axis.centre();
        double z =
            axis.categorical()
                ? Math.signum(gap)
                : axis.deviation() > 0 ? gap / axis.deviation() : 0;
        distance[i] += z * z;
      }
    }
    return data.covariates().row(Order.of(distance)[0]);
  }

  /** The given age or, if the reference unit's curve ends before it, one well inside that curve. */
  public double reached(double age) {
    double last = referenceCurve.neighbourhood().lastAge();
    return Ties.before(last, age) ? model.start() + INSIDE * (last - model.start()) : age;
  }

  /** The reference unit's value of each covariate. */
  public double[] reference() {
    return reference.clone();
  }

  /**
   * Every covariate's area up to the model's horizon for a shift in standard deviations, the
   * largest first. Its uncertainty comes from resampling the units by random weights, at fixed
   * bandwidths.
   */
  public List<Area> areas(double shift, long seed, int replicates, Progress progress) {
    List<Shifts> shifts =
        IntStream.range(0, reference.length).mapToObj(c -> shifts(c, shift)).toList();
    // With its logistic model held fixed, (2.16) would seem far surer than it is.
    KernelModel drawn = model.method() == KernelMethod.IGLESIAS_PEREZ ? fit.beran() : model;
    List<double[]> draws =
        Resampler.run(
            seed,
            replicates,
            progress,
            random -> {
              KernelModel resampled =
                  drawn.with(drawn.method(), false, drawn.sample().resampled(random));
              KernelCurve centre = resampled.curve(reference);
              return shifts.stream()
                  .mapToDouble(
                      each ->
                          each.influence(compare(resampled, centre, each, progress, curve -> {})))
                  .toArray();
            });
    return Parallel.map(shifts.size(), progress.silent(), c -> area(shifts.get(c), draws, progress))
        .stream()
        .sorted(Comparator.comparingDouble(area -> Double.isNaN(area.area()) ? 1 : -area.area()))
        .toList();
  }

  private Shifts shifts(int c, double shift) {
    KernelAxis axis = data.axes().get(c);
    if (model.ignores(c)) {
      return new Shifts(c, new double[0], new double[0], -1, shift);
    }
    if (axis.categorical()) {
      double[] units =
          KernelAxis.unitsByLevel(axis.covariate(), axis.positions(), data.lifetimes().weight());
      return new Shifts(
          c,
          IntStream.range(0, units.length)
              .mapToDouble(level -> level == reference[c] ? Double.NaN : level)
              .toArray(),
          units,
          (int) reference[c],
          shift);
    }
    double at = KernelAxis.position(axis.covariate(), reference[c]);
    double step = shift * axis.deviation();
    double rounding = 1e-9 * step;
    double below = axis.settled(at - step, Double.NEGATIVE_INFINITY, at - rounding);
    double above = axis.settled(at + step, at + rounding, Double.POSITIVE_INFINITY);
    double[] values = {below, above};
    double[] distances =
        Arrays.stream(values)
            .map(
                value ->
                    Math.abs(KernelAxis.position(axis.covariate(), value) - at) / axis.deviation())
            .toArray();
    return new Shifts(c, values, distances, -1, shift);
  }

  /**
   * The area for each shift, negative where the curve is mostly the lower one. The viewer is shown
   * each shifted curve.
   */
  private double[] compare(
      KernelModel estimator,
      KernelCurve centre,
      Shifts shifts,
      Progress progress,
      Consumer<KernelCurve> viewer) {
    return Arrays.stream(shifts.values)
        .map(
            value -> {
              progress.check();
              if (Double.isNaN(value)) {
                return value;
              }
              KernelCurve curve = estimator.curve(moved(shifts.covariate, value));
              viewer.accept(curve);
              double area = curve.areaTo(centre, model.horizon());
              return below(curve, centre) ? -area : area;
            })
        .toArray();
  }

  private boolean below(KernelCurve curve, KernelCurve centre) {
    return IntStream.rangeClosed(1, SIGN_AGES)
            .mapToDouble(k -> model.start() + (model.horizon() - model.start()) * k / SIGN_AGES)
            .map(age -> curve.survival(age) - centre.survival(age))
            .filter(Double::isFinite)
            .sum()
        < 0;
  }

  private Area area(Shifts shifts, List<double[]> draws, Progress progress) {
    int c = shifts.covariate;
    double[] size = {referenceCurve.neighbourhood().size()};
    boolean[] rough = {!model.ignores(c) && rough(referenceCurve)};
    double[] areas =
        compare(
            model,
            referenceCurve,
            shifts,
            progress,
            curve -> {
              size[0] = Math.min(size[0], curve.neighbourhood().size());
              rough[0] |= rough(curve);
            });
    double error =
        new org.apache.commons.math3.stat.descriptive.moment.StandardDeviation()
            .evaluate(draws.stream().mapToDouble(draw -> draw[c]).toArray());
    long first =
        draws.stream()
            .filter(draw -> draw[c] > 0 && Arrays.stream(draw).noneMatch(other -> other > draw[c]))
            .count();
    boolean sided = !model.ignores(c) && !data.axes().get(c).categorical();
    return new Area(
        c,
        shifts.influence(areas),
        error,
        first / (double) draws.size(),
        sided ? Math.abs(areas[0]) : Double.NaN,
        sided ? Math.abs(areas[1]) : Double.NaN,
        size[0],
        rough[0]);
  }

  private boolean rough(KernelCurve curve) {
    double own = curve.neighbourhood().borrowedUntil();
    double typical = referenceCurve.neighbourhood().firstAge();
    return !curve.reaches(model.horizon())
        || model.wellAfter(own, typical)
        || model.wellAfter(typical, own)
        || curve.neighbourhood().small()
        || curve.neighbourhood().fragile();
  }

  private double[] moved(int c, double value) {
    double[] point = reference.clone();
    point[c] = value;
    return point;
  }

  /** Survival at an age against one covariate: at each level, or over the bulk of its range. */
  public List<ProfilePoint> profile(int c, double age, double level, Progress progress) {
    double[] values = profileValues(data.axes().get(c));
    return Parallel.map(
        values.length,
        progress,
        v -> {
          KernelCurve curve = model.curve(moved(c, values[v]));
          return new ProfilePoint(
              c,
              values[v],
              curve.survival(age),
              curve.survivalLimits(age, level),
              curve.neighbourhood().size());
        });
  }

  private static double[] profileValues(KernelAxis axis) {
    Covariate covariate = axis.covariate();
    if (axis.categorical()) {
      return IntStream.range(0, covariate.levels().size()).asDoubleStream().toArray();
    }
    double from =
        Math.max(
            KernelAxis.position(covariate, covariate.least()),
            axis.centre() - PROFILE_SPAN * axis.deviation());
    double to =
        Math.min(
            KernelAxis.position(covariate, covariate.most()),
            axis.centre() + PROFILE_SPAN * axis.deviation());
    return IntStream.range(0, PROFILE_POINTS)
        .mapToDouble(v -> axis.settled(from + (to - from) * v / (PROFILE_POINTS - 1)))
        .sorted()
        .distinct()
        .toArray();
  }
}
