package org.wearout.core.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.SeriesLife;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.profile.JointSurface;
import org.wearout.core.profile.Profile;
import org.wearout.core.profile.Surface;
import org.wearout.core.run.Progress;

/** A life with estimated parameters, which gives any quantity with its limits. */
public final class EstimatedLife implements LifeCurve {
  private static final int MOST_KEPT = 10_000;

  /** The joint likelihood of more modes than this is too slow to profile. */
  public static final int MOST_PROFILED_MODES = 4;

  /**
   * Ages per factor of e at which the limits of a chance of failing are found, not interpolated.
   */
  private static final int AGES_PER_E = 32;

  private final double[] parameters;
  private final Function<double[], Life> lives;
  private final Life life;
  private final Supplier<LimitRule> maker;
  private final boolean bound;
  private final Map<Question, Limits> kept = new ConcurrentHashMap<>();
  private @Nullable LimitRule rule;

  /** A predictor asks the same of every unit of a group. */
  private record Question(String name, double first, double second, double level) {}

  private EstimatedLife(
      double[] parameters,
      Function<double[], Life> lives,
      Supplier<LimitRule> maker,
      boolean bound) {
    this.parameters = parameters;
    this.lives = lives;
    this.life = lives.apply(parameters);
    this.maker = maker;
    this.bound = bound;
  }

  /** One sample's life. The progress is that of a simulation, when a limit first needs it. */
  public static EstimatedLife of(FittedLife fitted, Progress progress) {
    LifeFit fit = fitted.fit();
    return new EstimatedLife(
        fitted.parameters(),
        fit.family()::life,
        () -> fitted.rule(progress),
        fit.sample().failures() == 0);
  }

  /** A life that follows from a regression, with Wald's limits. */
  public static EstimatedLife wald(
      double[] parameters, double[][] covariance, Function<double[], Life> lives) {
    return new EstimatedLife(
        parameters, lives, () -> LimitRule.wald(parameters, covariance), false);
  }

  /** A life that follows from a regression, with likelihood-ratio limits. */
  public static EstimatedLife profiled(
      double[] parameters, Profile profile, Function<double[], Life> lives) {
    return new EstimatedLife(parameters, lives, () -> LimitRule.likelihoodRatio(profile), false);
  }

  /**
   * The life of a unit that fails at the first of several independent modes. Its limits are Wald's
   * if every mode's are, and otherwise those of the joint likelihood.
   */
  public static EstimatedLife series(List<FittedLife> modes, Progress progress) {
    if (modes.size() == 1) {
      return of(modes.get(0), progress);
    }
    List<LifeFit> fits = modes.stream().map(FittedLife::fit).toList();
    List<double[]> parts = fits.stream().map(LifeFit::parameters).toList();
    double[] all = parts.stream().flatMapToDouble(Arrays::stream).toArray();
    Function<double[], Life> lives =
        p -> {
          List<Life> each = new ArrayList<>();
          int from = 0;
          for (LifeFit fit : fits) {
            each.add(fit.family().life(Arrays.copyOfRange(p, from, from + fit.family().size())));
            from += fit.family().size();
          }
          return new SeriesLife(each);
        };
    if (modes.size() > MOST_PROFILED_MODES
        || modes.stream().allMatch(mode -> mode.method() == LimitMethod.WALD)) {
      return wald(all, jointCovariance(fits, all.length), lives);
    }
    Surface joint =
        new JointSurface(fits.stream().map(fit -> fit.surface(progress)).toList(), parts);
    return profiled(all, new Profile(joint, all), lives);
  }

  private static double[][] jointCovariance(List<LifeFit> fits, int size) {
    double[][] covariance = new double[size][size];
    int row = 0;
    for (LifeFit fit : fits) {
      int from = row;
      for (double[] own : fit.covariance()) {
        System.arraycopy(own, 0, covariance[row++], from, own.length);
      }
    }
    return covariance;
  }

  public Life life() {
    return life;
  }

  /** Whether no unit failed, so that {@link #life} is only a lower bound. */
  public boolean bound() {
    return bound;
  }

  public double estimate(Quantity quantity) {
    return quantity.back().applyAsDouble(quantity.reading().of(parameters, life));
  }

  /** Two-sided limits. One that the data do not set is the end of the quantity's range. */
  public Limits limits(Quantity quantity, double level) {
    ToDoubleFunction<double[]> reading = p -> quantity.reading().of(p, lives.apply(p));
    LimitRule chosen = rule();
    return new Limits(
            chosen.limit(quantity, reading, (1 - level) / 2),
            chosen.limit(quantity, reading, (1 + level) / 2))
        .map(quantity.back());
  }

  private synchronized LimitRule rule() {
    if (rule == null) {
      rule = maker.get();
    }
    return rule;
  }

  @Override
  public double logSurvival(double time) {
    return time <= 0 ? 0 : life.logSurvival(time);
  }

  @Override
  public double quantile(double share) {
    return asAge(life.quantile(share));
  }

  private static double asAge(double age) {
    return Double.isFinite(age) ? Math.max(0, age) : Double.NaN;
  }

  /** By the median or, where most units never fail, by the share that does. */
  @Override
  public double riskScore() {
    double median = life.quantile(0.5);
    return Double.isFinite(median)
        ? -Math.log(Math.max(Double.MIN_NORMAL, median))
        : -Math.log(Double.MAX_VALUE) + life.score(Double.MAX_VALUE);
  }

  @Override
  public Limits survivalLimits(double time, double level) {
    return time <= 0
        ? new Limits(1, 1)
        : remembered(Quantity.survival("survival", time, life), time, 0, level);
  }

  @Override
  public Limits quantileLimits(double share, double level) {
    Limits limits = remembered(Quantity.quantile("quantile", share, life), share, 0, level);
    return new Limits(asAge(limits.lower()), asAge(limits.upper()));
  }

  @Override
  public Limits failureChanceLimits(double age, double horizon, double level) {
    if (age <= 0) {
      return survivalLimits(horizon, level).map(survival -> 1 - survival);
    }
    // A fleet has too many ages to profile each, and the limits' distance changes slowly with age.
    double place = Math.log(age / horizon) * AGES_PER_E;
    double past = place - Math.floor(place);
    Limits before = reachAt(Math.floor(place), horizon, level);
    Limits after = reachAt(Math.floor(place) + 1, horizon, level);
    Quantity chance = Quantity.failureChance(age, horizon);
    double centre = chance.reading().of(parameters, life);
    Limits between =
        new Limits(
            centre + (1 - past) * before.lower() + past * after.lower(),
            centre + (1 - past) * before.upper() + past * after.upper());
    return Double.isNaN(between.lower() + between.upper())
        ? remembered(chance, age, horizon, level)
        : between.map(chance.back());
  }

  /** How far the limits of a chance of failing lie from its reading, at one of the fixed ages. */
  private Limits reachAt(double place, double horizon, double level) {
    Quantity chance = Quantity.failureChance(horizon * Math.exp(place / AGES_PER_E), horizon);
    double centre = chance.reading().of(parameters, life);
    return remembered(
        new Quantity("reach", chance.kind(), chance.reading(), v -> v - centre),
        place,
        horizon,
        level);
  }

  private Limits remembered(Quantity quantity, double first, double second, double level) {
    if (kept.size() > MOST_KEPT) {
      kept.clear();
    }
    return kept.computeIfAbsent(
        new Question(quantity.name(), first, second, level), key -> limits(quantity, level));
  }

  @Override
  public Optional<String> caution() {
    return bound
        ? Optional.of("no unit failed in training, so this life is a lower bound")
        : Optional.empty();
  }
}
