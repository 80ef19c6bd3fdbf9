package org.wearout.steps.survival;

import java.util.function.Supplier;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.Port;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.table.Layout;

/** The curve output of the steps that estimate survival, and the options that choose its ages. */
public final class SurvivalTable {
  public static final Port PORT =
      Port.table(
          "curve",
          "Curve",
          "One row per age: the share still working, with its confidence limits. Empty where the data cannot tell.");

  public static final Option<double[]> TIMES =
      Options.numbers(
              "times",
              "Ages to report",
              "The ages at which the curve table gives survival, divided by commas, such as 10,25,50. Leave it blank for the whole curve.",
              0,
              Double.POSITIVE_INFINITY,
              "")
          .in("Output");

  public static final Option<Double> START =
      Options.decimal(
              "start",
              "Starting age",
              "Above 0, the curve is that of units which outlive this age. Use it when few units were watched while young, since one failure among them drags the whole curve down.",
              0,
              Double.POSITIVE_INFINITY,
              0)
          .in("Curve");

  /** The columns {@code time}, {@code survival}, {@code lower} and {@code upper}. */
  public static final Layout<Point> COLUMNS =
      Layout.<Point>of()
          .number("time", point -> AgeZero.shown(point.time()))
          .number("survival", Point::survival)
          .number("lower", point -> point.limits().lower())
          .number("upper", point -> point.limits().upper());

  private SurvivalTable() {}

  /** Survival at one age. */
  public record Point(double time, double survival, Limits limits) {
    /** The point of a model's curve, with limits at a level such as 0.95. */
    public static Point of(LifeCurve curve, double time, double level) {
      return new Point(time, curve.survival(time), curve.survivalLimits(time, level));
    }
  }

  /** The ages that the user chose, in the order typed, or else the step's own. */
  public static double[] times(Setup setup, Supplier<double[]> otherwise) {
    double[] chosen = setup.get(TIMES);
    return chosen.length > 0 ? chosen : otherwise.get();
  }
}
