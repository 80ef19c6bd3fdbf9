package org.wearout.steps.acceleration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearout.core.life.CommonShape;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeFitter;
import org.wearout.core.life.LifeSample;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Whether the shape of life is the same at every condition, as an acceleration law assumes. */
final class ShapeCheck {
  /** A condition with fewer failures is left out. */
  private static final int LEAST_FAILURES = 3;

  private static final double LEVEL = 0.02;

  private ShapeCheck() {}

  /** Warns if it is not, and gives the test. Without a distribution, the lognormal stands in. */
  static Optional<CommonShape> of(Call call, LawRun run, Conditions conditions) {
    LifeFamily family = run.family().orElse(LifeFamily.LOGNORMAL);
    if (family == LifeFamily.EXPONENTIAL) {
      return Optional.empty();
    }
    List<LifeFit> fits = new ArrayList<>();
    List<String> shapes = new ArrayList<>();
    boolean weibull = family == LifeFamily.WEIBULL;
    for (Conditions.Cell cell : conditions.cells()) {
      new LifeFitter(LifeSample.of(cell.lifetimes()), call.progress())
          .fit(family)
          .filter(fit -> fit.sample().failures() >= LEAST_FAILURES)
          .ifPresent(
              fit -> {
                fits.add(fit);
                shapes.add(
                    Words.number(Math.exp(weibull ? -fit.parameters()[1] : fit.parameters()[1]), 2)
                        + " at "
                        + cell.name());
              });
    }
    Optional<CommonShape> found = CommonShape.of(fits, call.progress());
    found
        .filter(shape -> shape.correctedPValue() < LEVEL)
        .ifPresent(
            shape ->
                call.warn(
                    WarningCode.POOR_FIT,
                    "The lives have no common shape across the stress levels ("
                        + Words.pValue(shape.test().pValue())
                        + "): the "
                        + (weibull ? "Weibull shape" : "spread of log life")
                        + " is "
                        + String.join("; ", shapes)
                        + ". The law assumes one, so B-lives at the use stress may be far off. Another way of failing may"
                        + " take over at some levels: examine the parts, and leave those levels out."));
    return found;
  }

  static String sentence(CommonShape shape) {
    boolean hint = shape.test().pValue() < 0.05 && shape.correctedPValue() >= LEVEL;
    return "The test of a common shape across the stress levels has "
        + Words.pValue(shape.test().pValue())
        + (hint
            ? ", which with these numbers of failures is only a hint that the shapes differ."
            : ".");
  }
}
