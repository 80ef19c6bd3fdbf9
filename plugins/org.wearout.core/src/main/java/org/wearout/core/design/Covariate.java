package org.wearout.core.design;

import java.util.List;

/**
 * How one input column enters a model. Its value is the number itself (before any logarithm), or
 * the position of its level.
 *
 * @param levels the levels of a categorical covariate, the reference first; otherwise empty
 * @param least the least value seen in training
 * @param most the greatest value seen in training
 */
public record Covariate(String name, Kind kind, List<String> levels, double least, double most) {
  /** How a value becomes terms. */
  public enum Kind {
    NUMERIC,
    LOG,
    CATEGORICAL
  }

  public Covariate {
    levels = List.copyOf(levels);
    if (levels.isEmpty() == (kind == Kind.CATEGORICAL) || !(least <= most)) {
      throw new IllegalArgumentException("Impossible coding of " + name);
    }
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
    return new Covariate(name, Kind.CATEGORICAL, levels, 0, levels.size() - 1);
  }

  /**
   * The names of its terms: {@code age}, {@code log(size)}, or {@code sex=M} for each other level.
   */
  public List<String> terms() {
    return switch (kind) {
      case NUMERIC -> List.of(name);
      case LOG -> List.of("log(" + name + ")");
      case CATEGORICAL -> levels.stream().skip(1).map(level -> name + "=" + level).toList();
    };
  }

  public int termCount() {
    return kind == Kind.CATEGORICAL ? levels.size() - 1 : 1;
  }

  /** What one of its terms is for a value. */
  public double term(int term, double value) {
    return switch (kind) {
      case NUMERIC -> value;
      case LOG -> Math.log(value);
      case CATEGORICAL -> value == term + 1 ? 1 : 0;
    };
  }
}
