package org.wearout.steps.curve;

import java.util.function.Supplier;
import org.wearout.core.fit.Limits;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.Port;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Option;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.table.Layout;

/**
 * The curve output and the option that chooses its ages. The nodes use the frame's own; this one
 * serves programs outside.
 */
public final class CurveTable {
  public static final Port PORT = SurvivalTable.PORT;
  public static final Option<double[]> TIMES = SurvivalTable.TIMES;
  public static final Layout<Point> COLUMNS =
      Layout.<Point>of()
          .and(
              SurvivalTable.COLUMNS,
              point -> new SurvivalTable.Point(point.time(), point.survival(), point.limits()));

  private CurveTable() {}

  /** Survival at one age. */
  public record Point(double time, double survival, Limits limits) {
    public static Point of(LifeCurve curve, double time, double level) {
      SurvivalTable.Point point = SurvivalTable.Point.of(curve, time, level);
      return new Point(time, point.survival(), point.limits());
    }
  }

  public static double[] times(Setup setup, Supplier<double[]> otherwise) {
    return SurvivalTable.times(setup, otherwise);
  }
}
