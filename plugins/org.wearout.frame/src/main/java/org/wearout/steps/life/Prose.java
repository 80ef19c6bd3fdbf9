package org.wearout.steps.life;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.estimate.Quantity;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.LifeFamily;
import org.wearout.steps.report.Words;

/** What a fitted life means, in sentences. */
public final class Prose {
  private Prose() {}

  /** "a", "a and b", or "a, b and c". */
  public static String and(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Blank for no name, and otherwise {@code for "name"}. */
  public static String subject(String name) {
    return name.isEmpty() ? "" : " for " + Words.quote(name);
  }

  /** What the limits of a Weibull shape say, as a clause. */
  public static String trend(Limits shape) {
    return shape.lower() > 1
        ? "the failure rate rises with age, so units wear out"
        : shape.upper() < 1
            ? "the failure rate falls with age, so failures come early"
            : "the data do not show the failure rate changing with age";
  }

  /** What the shape of a fitted distribution means. */
  public static String meaning(FittedLife fitted, EstimatedLife life, double level) {
    LifeFamily family = fitted.fit().family();
    List<Quantity> parameters = Quantity.parameters(family);
    IntToDoubleFunction value = j -> life.estimate(parameters.get(j));
    IntFunction<String> number = j -> Words.number(value.applyAsDouble(j));
    if (fitted.fit().knownShape()) {
      return "The shape was taken to be " + number.apply(0) + ", and every figure rests on that.";
    }
    return switch (family) {
      case WEIBULL, GAMMA ->
          "The shape is "
              + number.apply(0)
              + ": "
              + trend(life.limits(parameters.get(0), level))
              + ".";
      case EXPONENTIAL -> "The failure rate is taken to be the same at every age.";
      case LOGNORMAL, LOGLOGISTIC ->
          family == LifeFamily.LOGLOGISTIC && value.applyAsDouble(1) >= 1
              ? "The failure rate falls with age, so failures come early."
              : "The failure rate rises at first, and falls again among the oldest units.";
      case NORMAL, EXTREME_VALUE -> "The failure rate rises with age, so units wear out.";
      case GOMPERTZ ->
          "The failure rate doubles each time that age grows by "
              + Words.number(Math.log(2) / value.applyAsDouble(1))
              + ", so units wear out.";
      case WEIBULL_THRESHOLD ->
          "Nothing fails before age "
              + number.apply(2)
              + ", and from there the shape is "
              + number.apply(0)
              + ".";
      case WEIBULL_LIMITED ->
          "Only "
              + Words.percent(value.applyAsDouble(2))
              + " of the units can fail, most of those by age "
              + number.apply(1)
              + ".";
      case WEIBULL_MIXTURE ->
          Words.percent(value.applyAsDouble(4))
              + " of the units have the shorter life, of about "
              + number.apply(1)
              + " against "
              + number.apply(3)
              + ". A mixture's likelihood has no overall maximum; this is its highest proper peak.";
    };
  }
}
