package org.wearout.core.estimate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFamily;

/**
 * A figure that follows from a fit's parameters.
 *
 * @param reading its value on a scale without bounds, on which Wald's limits are taken
 * @param back turns such a value into the figure; it rises or falls throughout
 */
public record Quantity(String name, Kind kind, Reading reading, DoubleUnaryOperator back) {
  /** What the reading is, for a straight line on probability paper. */
  public enum Kind {
    /** The log scale. */
    SCALE,
    /** It rises with an age on the line. */
    AGE,
    /** The line's height at an age. */
    SCORE,
    OTHER
  }

  /** Reads a figure from the parameters, or from the life that they give. */
  @FunctionalInterface
  public interface Reading {
    double of(double[] parameters, Life life);
  }

  /** The age by which a share has failed, for lives of the same kind as the given one. */
  public static Quantity quantile(String name, double share, Life kind) {
    return age(name, life -> life.quantile(share), kind);
  }

  public static Quantity mean(Life kind) {
    return age("mean_life", Life::mean, kind);
  }

  private static Quantity age(String name, ToDoubleFunction<Life> age, Life kind) {
    return kind.reachesBelowZero()
        ? new Quantity(name, Kind.AGE, (p, life) -> age.applyAsDouble(life), v -> v)
        : new Quantity(name, Kind.AGE, (p, life) -> Math.log(age.applyAsDouble(life)), Math::exp);
  }

  /** The chance of outliving an age. */
  public static Quantity survival(String name, double age, Life kind) {
    return new Quantity(name, Kind.SCORE, (p, life) -> life.score(age), kind::survivalAtScore);
  }

  /** The chance of failing within a horizon from an age, read as the log of the hazard met. */
  static Quantity failureChance(double age, double horizon) {
    return new Quantity(
        "failure_chance",
        Kind.OTHER,
        (p, life) -> Math.log(life.logSurvival(age) - life.logSurvival(age + horizon)),
        v -> -Math.expm1(-Math.exp(v)));
  }

  /** A Weibull's shape or, for another law, the scale, from the log scale at a position. */
  public static Quantity spread(String name, int at, boolean shape) {
    return new Quantity(name, Kind.SCALE, (p, life) -> p[at], v -> Math.exp(shape ? -v : v));
  }

  /** The parameters of a family as its users know them. */
  public static List<Quantity> parameters(LifeFamily family) {
    Quantity beta = spread("beta", 1, true);
    Quantity eta = new Quantity("eta", Kind.AGE, (p, life) -> p[0], Math::exp);
    return switch (family) {
      case WEIBULL, EXPONENTIAL -> List.of(beta, eta);
      case LOGNORMAL, LOGLOGISTIC, NORMAL, EXTREME_VALUE ->
          List.of(
              new Quantity("mu", Kind.AGE, (p, life) -> p[0], v -> v), spread("sigma", 1, false));
      case GAMMA ->
          List.of(
              other("shape", p -> p[1], Math::exp), other("scale", p -> p[0] - p[1], Math::exp));
      case GOMPERTZ ->
          List.of(
              other("shape", p -> p[0] - Math.log(p[1]), Math::exp),
              other("rate", p -> p[1], v -> Math.max(0, v)));
      case WEIBULL_THRESHOLD ->
          List.of(beta, eta, other("threshold", p -> p[2], v -> Math.max(0, v)));
      case WEIBULL_LIMITED -> List.of(beta, eta, other("share", p -> p[2], LifeFamily::share));
      case WEIBULL_MIXTURE ->
          List.of(
              spread("beta_1", 1, true),
              other("eta_1", p -> p[0], Math::exp),
              spread("beta_2", 3, true),
              other("eta_2", p -> p[2], Math::exp),
              other("share", p -> p[4], LifeFamily::share));
    };
  }

  /** A function of the parameters alone. */
  public static Quantity other(
      String name, ToDoubleFunction<double[]> reading, DoubleUnaryOperator back) {
    return new Quantity(name, Kind.OTHER, (p, life) -> reading.applyAsDouble(p), back);
  }
}
