package org.wearout.core.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How one input column enters a model. Its value is the number itself (before any logarithm), or
 * the position of its level.
 *
 * @param levels the levels of a categorical covariate, the reference first; otherwise empty
 * @param least the least value seen in training
 * @param most the greatest value seen in training
 * @param spline for a number whose effect may bend; its knots are {@link #scaled} values
 * @param keepsMissing whether a row without a value has the level {@link #MISSING}
 */
public record Covariate(
    String name,
    Kind kind,
    List<String> levels,
    double least,
    double most,
    Optional<Spline> spline,
    boolean keepsMissing) {
  /** The level of the rows without a value, where they are kept. */
  public static final String MISSING = "(missing)";

  /** How a value becomes terms. */
  public enum Kind {
    NUMERIC,
    LOG,
    CATEGORICAL
  }

  public Covariate {
    levels = List.copyOf(levels);
    if (levels.isEmpty() == (kind == Kind.CATEGORICAL)
        || !(least <= most)
        || (spline.isPresent() && kind == Kind.CATEGORICAL)
        || (keepsMissing && !levels.contains(MISSING))) {
      throw new IllegalArgumentException("Impossible coding of " + name);
    }
  }

  /** Without a spline or a level for missing values. */
  public Covariate(String name, Kind kind, List<String> levels, double least, double most) {
    this(name, kind, levels, least, most, Optional.empty(), false);
  }

  /** A numeric or log covariate with the range of the given values. */
  public static Covariate spanning(String name, Kind kind, double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (!(value >= least && value <= most)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    return new Covariate(name, kind, List.of(), least, most);
  }

  public static Covariate categorical(String name, List<String> levels) {
    return categorical(name, levels, false);
  }

  public static Covariate categorical(String name, List<String> levels, boolean keepsMissing) {
    return new Covariate(
        name, Kind.CATEGORICAL, levels, 0, levels.size() - 1, Optional.empty(), keepsMissing);
  }

  /** This number with a spline through its training values, if three or more of them differ. */
  public Covariate smoothed(double[] values, double[] weight) {
    double[] scaled = Arrays.stream(values).map(this::scaled).toArray();
    return new Covariate(name, kind, levels, least, most, Spline.through(scaled, weight), false);
  }

  /** A value after any logarithm. */
  public double scaled(double value) {
    return kind == Kind.LOG ? Math.log(value) : value;
  }

  /** What a {@link #scaled} value is called. */
  public String scaledName() {
    return kind == Kind.LOG ? "log(" + name + ")" : name;
  }

  /** The inverse of {@link #scaled}. */
  public double unscaled(double scaled) {
    return kind == Kind.LOG ? Math.exp(scaled) : scaled;
  }

  /**
   * The names of its terms: {@code age}, {@code log(size)}, or {@code sex=M} for each other level.
   * A spline has {@code smooth(age) 46 vs 53} for each knot but the middle one.
   */
  public List<String> terms() {
    if (spline.isPresent()) {
      return knotTerms(spline.get());
    }
    return switch (kind) {
      case NUMERIC, LOG -> List.of(scaledName());
      case CATEGORICAL -> levels.stream().skip(1).map(level -> name + "=" + level).toList();
    };
  }

  private List<String> knotTerms(Spline curve) {
    int digits = 4;
    while (digits < 17 && !tellsApart(curve.knots(), digits)) {
      digits++;
    }
    List<String> terms = new ArrayList<>();
    for (int t = 0; t < curve.termCount(); t++) {
      terms.add(
          "smooth("
              + name
              + ") "
              + text(curve.knot(t), digits)
              + " vs "
              + text(curve.middle(), digits));
    }
    return List.copyOf(terms);
  }

  private boolean tellsApart(double[] knots, int digits) {
    return Arrays.stream(knots).mapToObj(knot -> text(knot, digits)).distinct().count()
        == knots.length;
  }

  private String text(double knot, int digits) {
    return BigDecimal.valueOf(unscaled(knot))
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  public int termCount() {
    if (spline.isPresent()) {
      return spline.get().termCount();
    }
    return kind == Kind.CATEGORICAL ? levels.size() - 1 : 1;
  }

  /** What one of its terms is for a value. */
  public double term(int term, double value) {
    if (spline.isPresent()) {
      return spline.get().term(term, scaled(value));
    }
    return switch (kind) {
      case NUMERIC -> value;
      case LOG -> Math.log(value);
      case CATEGORICAL -> value == term + 1 ? 1 : 0;
    };
  }
}
