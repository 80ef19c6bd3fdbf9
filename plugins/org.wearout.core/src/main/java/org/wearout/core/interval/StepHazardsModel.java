package org.wearout.core.interval;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.design.Coding;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.FewerSteps;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.StepLife;
import org.wearout.core.model.SurvivalModel;

/**
 * Farrington's model, fitted, with limits by the delta method on the log of the cumulative hazard.
 *
 * @param predictor the log hazard ratio
 * @param times the ages of the positive, finite steps
 * @param hazard the sum of the first 0, 1, 2 and more of those steps
 * @param pull how much each of those sums falls as each term's slope rises
 * @param infiniteSteps the ages that no unit under watch outlived; nothing is known across one
 * @param endsInFailure whether the last of those is the end of the data, so that survival falls to
 *     0 there
 * @param sound false if the fit stopped short of a maximum
 */
public record StepHazardsModel(
    LinearPredictor predictor,
    double[] times,
    double[] hazard,
    double[][] pull,
    HazardVariances variances,
    double[] infiniteSteps,
    boolean endsInFailure,
    AgeRange ages,
    boolean sound,
    Footing footing)
    implements SurvivalModel {
  /** A log hazard ratio this uncertain rests on a term that ran to infinity. */
  private static final double UNBOUNDED = 300;

  public StepHazardsModel {
    int terms = predictor.centres().length;
    int[] anchors = variances.anchors();
    if (predictor.parameters().length != terms + 1
        || hazard.length != times.length + 1
        || pull.length != hazard.length
        || Arrays.stream(pull).anyMatch(row -> row.length != terms)
        || anchors[anchors.length - 1] != times.length) {
      throw new IllegalArgumentException("The parts of the baseline do not fit each other");
    }
    if (hazard[0] != 0
        || !ascends(hazard)
        || !ascends(times)
        || !ascends(infiniteSteps)
        || (endsInFailure && infiniteSteps.length == 0)) {
      throw new IllegalArgumentException("The baseline is impossible");
    }
  }

  /** A model of whose data only the steps are known. */
  public StepHazardsModel(
      LinearPredictor predictor,
      double[] times,
      double[] hazard,
      double[][] pull,
      HazardVariances variances,
      double[] infiniteSteps,
      boolean endsInFailure,
      AgeRange ages,
      boolean sound) {
    this(
        predictor,
        times,
        hazard,
        pull,
        variances,
        infiniteSteps,
        endsInFailure,
        ages,
        sound,
        Footing.ofSteps(times));
  }

  private static boolean ascends(double[] values) {
    return IntStream.range(0, values.length)
        .allMatch(k -> Double.isFinite(values[k]) && values[k] >= (k == 0 ? 0 : values[k - 1]));
  }

  @Override
  public List<double[]> stepHazards() {
    return List.of(hazard);
  }

  /** The variances' anchors stay, and so does the last step before an infinite one. */
  @Override
  public StepHazardsModel with(FewerSteps rule) {
    int[] counts =
        Stream.of(
                Arrays.stream(rule.kept(hazard)),
                Arrays.stream(variances.anchors()),
                Arrays.stream(infiniteSteps).mapToInt(age -> Ties.countUpTo(times, age)))
            .flatMapToInt(some -> some)
            .sorted()
            .distinct()
            .toArray();
    return new StepHazardsModel(
        predictor,
        Arrays.stream(counts).skip(1).mapToDouble(count -> times[count - 1]).toArray(),
        Order.take(hazard, counts),
        Arrays.stream(counts).mapToObj(count -> pull[count]).toArray(double[][]::new),
        new HazardVariances(
            Arrays.stream(variances.anchors())
                .map(anchor -> Arrays.binarySearch(counts, anchor))
                .toArray(),
            variances.covariance()),
        infiniteSteps,
        endsInFailure,
        ages,
        sound,
        footing);
  }

  @Override
  public Coding coding() {
    return predictor.coding();
  }

  @Override
  public LifeCurve curve(double[] values) {
    return new Curve(this, predictor.gradient(values));
  }

  /** The life of a unit with the mean of every term. */
  public LifeCurve baseline() {
    return new Curve(this, new double[predictor.parameters().length]);
  }

  /** The last age watched, or the last knot if one was given beyond it. */
  private double end() {
    return Math.max(ages.last(), times.length == 0 ? 0 : times[times.length - 1]);
  }

  /** Its steps are the finite and the infinite ones, in order of age. */
  private static final class Curve extends StepLife {
    private final StepHazardsModel model;
    private final double[] terms;
    private final double logRisk;
    private final double risk;

    Curve(StepHazardsModel model, double[] terms) {
      super(model.times, 0, model.end());
      this.model = model;
      this.terms = terms;
      logRisk = Matrices.dot(terms, model.predictor.parameters());
      risk = Math.exp(logRisk);
    }

    @Override
    protected Footing footing() {
      return model.footing;
    }

    @Override
    protected int steps() {
      return model.times.length + model.infiniteSteps.length;
    }

    @Override
    protected int stepsUpTo(double place) {
      return Ties.countUpTo(model.times, place) + Ties.countUpTo(model.infiniteSteps, place);
    }

    /** How many of the first so many steps are infinite. */
    private int infinite(int steps) {
      int count = 0;
      while (count < model.infiniteSteps.length && stepsUpTo(model.infiniteSteps[count]) <= steps) {
        count++;
      }
      return count;
    }

    private int finite(int steps) {
      return Math.min(model.times.length, steps - infinite(steps));
    }

    @Override
    protected double place(int step) {
      int before = infinite(step);
      return infinite(step + 1) > before
          ? model.infiniteSteps[before]
          : model.times[Math.min(model.times.length - 1, step - before)];
    }

    @Override
    protected double hazard(int from, int to) {
      int after = infinite(to);
      if (infinite(from) < after) {
        return model.endsInFailure && after == model.infiniteSteps.length
            ? Double.POSITIVE_INFINITY
            : Double.NaN;
      }
      return risk * (model.hazard[finite(to)] - model.hazard[finite(from)]);
    }

    @Override
    public double riskScore() {
      return logRisk;
    }

    /** The standard error of the log of the hazard of steps {@code from} to {@code to - 1}. */
    private double error(int from, int to) {
      double sum = model.hazard[to] - model.hazard[from];
      double[] gradient = terms.clone();
      for (int t = 1; t < gradient.length; t++) {
        gradient[t] -= (model.pull[to][t - 1] - model.pull[from][t - 1]) / sum;
      }
      return Math.sqrt(
          model.variances.between(from, to, model.hazard) / (sum * sum)
              + Matrices.quadratic(model.predictor.covariance(), gradient));
    }

    @Override
    protected Limits hazardLimits(int from, int to, double level) {
      double sum = hazard(from, to);
      return sum > 0 && Double.isFinite(sum)
          ? Limits.wald(Math.log(sum), error(finite(from), finite(to)), level).map(Math::exp)
          : Limits.NONE;
    }

    /**
     * The ages at which the cumulative hazard, moved by its error at the quantile, reaches the
     * share.
     */
    @Override
    public Limits quantileLimits(double share, double level) {
      double age = crossing(share);
      if (!Double.isFinite(logSurvival(age))) {
        return Limits.NONE;
      }
      double factor = Math.exp(Normal.critical(level) * error(0, finite(passed(age))));
      return Double.isNaN(factor)
          ? Limits.NONE
          : new Limits(reach(share, factor), reach(share, 1 / factor));
    }

    /** The first age at which a multiple of the cumulative hazard reaches the share. */
    private double reach(double share, double factor) {
      double target = -Math.log1p(-share) / factor;
      int step = first(k -> infinite(k + 1) > 0 || hazard(0, k + 1) >= target);
      return step < steps() && Double.isNaN(hazard(0, step + 1)) ? Double.NaN : ageOf(step);
    }

    @Override
    public Optional<String> caution() {
      int steps = model.times.length;
      return model.sound && steps > 0 && error(0, steps) < UNBOUNDED
          ? Optional.empty()
          : Optional.of(NOT_FINITE);
    }
  }
}
