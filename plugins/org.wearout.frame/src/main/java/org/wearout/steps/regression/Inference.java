package org.wearout.steps.regression;

import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;

/** The options of steps that give limits or draw random numbers. */
public final class Inference {
  private static final String SECTION = "Uncertainty";

  /** The most replicates that a resampling may be asked for. */
  public static final int MAX_REPLICATES = 100_000;

  public static final Option<Double> LEVEL =
      Options.decimal(
              "confidence",
              "Confidence level",
              "How sure the lower and upper limits are, as a share: 0.95 gives 95% limits.",
              0.5,
              0.9999,
              0.95)
          .in(SECTION)
          .asAdvanced();

  public static final Option<Integer> SEED =
      Options.whole(
              "seed",
              "Random seed",
              "Fixes the random numbers of a method that uses them, so that a rerun gives the same result to the last digit.",
              Integer.MIN_VALUE,
              Integer.MAX_VALUE,
              1)
          .in(SECTION)
          .asAdvanced();

  private Inference() {}

  /** The number of resamples, with a step's own default. */
  public static Option<Integer> replicates(int fallback) {
    return Options.whole(
            "replicates",
            "Replicates",
            "How many times the data are resampled. More give steadier errors and take longer.",
            20,
            MAX_REPLICATES,
            fallback)
        .in(SECTION);
  }
}
