package org.wearout.steps.survival;

import java.util.Optional;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.fit.Limits;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.Roughness;
import org.wearout.steps.report.Words;

/** Says in plain words how long units live. */
public final class LifeSentence {
  private LifeSentence() {}

  /** A sentence, without its capital, on a curve that ends at the given age. */
  public static String of(LifeCurve life, double end, double level) {
    String doubt =
        life.caution()
            .filter(words -> !Optional.of(words).equals(CurveDoubt.CONDITIONAL.caution()))
            .map(words -> " Take care: " + words + ".")
            .orElse("");
    String tenth =
        Double.isNaN(life.quantile(0.1))
            ? ""
            : "a tenth fail by age " + age(life, 0.1, level) + ", and ";
    if (Double.isNaN(life.quantile(0.5)) && life.quantileRoughness(0.5) == Roughness.THIN) {
      return tenth
          + "the median life is not known: only the last one or two units take the curve below 50%."
          + doubt;
    }
    return tenth
        + (Double.isNaN(life.quantile(0.5))
            ? Words.percent(life.survival(end))
                + " still work at age "
                + Words.number(end)
                + ", where the data end. The median life is not reached."
            : "half by age " + age(life, 0.5, level) + ".")
        + doubt;
  }

  private static String age(LifeCurve life, double share, double level) {
    Limits limits = life.quantileLimits(share, level);
    String range =
        Double.isNaN(limits.upper())
            ? "from " + Words.number(limits.lower()) + " up"
            : Words.number(limits.lower()) + " to " + Words.number(limits.upper());
    return Words.number(life.quantile(share))
        + (Double.isNaN(limits.lower())
            ? ""
            : " (" + Words.percent(level) + " limits " + range + ")");
  }
}
