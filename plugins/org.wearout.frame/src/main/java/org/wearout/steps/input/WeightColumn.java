package org.wearout.steps.input;

import java.util.stream.DoubleStream;
import org.wearout.core.lifetimes.Weights;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.warning.WarningCode;

/** What a user is told of a column of weights, in every step that estimates from one. */
public final class WeightColumn {
  private WeightColumn() {}

  /** The weights of the kept rows, once they are screened; ones if the step has none. */
  static double[] kept(Rows rows) {
    String name = rows.setup().get(LifetimeOptions.WEIGHT);
    return name.isEmpty()
        ? DoubleStream.generate(() -> 1).limit(rows.kept().length).toArray()
        : rows.kept(rows.numbers(name));
  }

  /**
   * Warns unless the weights are counts.
   *
   * @param weight those of the kept rows
   */
  public static void warnOfFractions(Call call, Rows rows, double[] weight) {
    Weights.firstFraction(weight)
        .ifPresent(
            first ->
                call.warn(
                    WarningCode.FRACTIONAL_WEIGHTS,
                    Words.quote(call.get(LifetimeOptions.WEIGHT))
                        + " holds "
                        + Numbers.text(weight[first])
                        + " in row "
                        + (rows.kept()[first] + 1)
                        + ", so the weights are not counts of units. Each row is then one unit, and its weight is its say in the estimate."
                        + " If they are meant as counts, round them, since that changes the limits and can change the estimates."
                        + " A size, such as a length, belongs among the covariates."));
  }
}
