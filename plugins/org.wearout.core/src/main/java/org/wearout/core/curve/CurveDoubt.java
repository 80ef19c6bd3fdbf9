package org.wearout.core.curve;

import java.util.Optional;

/**
 * Why a curve that is estimated without a model of life may mislead. The names are a stored format.
 */
public enum CurveDoubt {
  NONE(""),
  THIN("an early step of the curve rests on very few units"),
  UNWATCHED("the curve misses failures at ages when no unit was watched"),
  CONDITIONAL("the curve is that of units which outlive its starting age"),
  NO_FAILURES("no unit of this group was seen to fail"),
  MISFIT("the curve departs from the step estimate of the same data"),
  INHERITED("the curve rests on the time ratios of a doubtful model");

  private final String words;

  CurveDoubt(String words) {
    this.words = words;
  }

  /** As {@link LifeCurve#caution()} gives it. */
  public Optional<String> caution() {
    return this == NONE ? Optional.empty() : Optional.of(words);
  }
}
