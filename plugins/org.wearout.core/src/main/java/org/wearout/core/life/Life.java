package org.wearout.core.life;

/** A distribution of life with known parameters. Ages are above 0. */
public interface Life {
  /** The log of the chance of outliving an age. */
  double logSurvival(double age);

  double logDensity(double age);

  /** The age by which the given share has failed; infinite if so many never do. */
  default double quantile(double share) {
    return Numerics.quantile(this, share, 1);
  }

  /** Infinite where the tail is too long. */
  default double mean() {
    return Numerics.mean(this);
  }

  /** The log of the chance of failing in (from, to]. A start of 0 stands for no lower bound. */
  default double logBetween(double from, double to) {
    double start = from > 0 ? logSurvival(from) : 0;
    return start + Math.log(-Math.expm1(logSurvival(to) - start));
  }

  /**
   * The share failed by an age, on a scale without bounds on which estimates are nearly normal: by
   * default the log of the cumulative hazard.
   */
  default double score(double age) {
    return Math.log(-logSurvival(age));
  }

  /** The chance of survival at a {@link #score}. */
  default double survivalAtScore(double score) {
    return Math.exp(-Math.exp(score));
  }

  /** Whether part of the distribution lies below age 0. */
  default boolean reachesBelowZero() {
    return false;
  }
}
