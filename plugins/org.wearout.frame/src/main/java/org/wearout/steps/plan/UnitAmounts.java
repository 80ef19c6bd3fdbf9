package org.wearout.steps.plan;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Fills in the consequences and the costs that are unknown, so that no unit is lost for them. */
public final class UnitAmounts {
  private UnitAmounts() {}

  /** A blank, or a negative code such as -1, becomes the median of the values above 0. */
  public static double[] consequences(Call call, String column, double[] values) {
    DoublePredicate known = value -> value >= 0 && Double.isFinite(value);
    double typical = median(column, Arrays.stream(values).filter(known).toArray());
    long unknown = Arrays.stream(values).filter(known.negate()).count();
    if (unknown > 0) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          Words.quote(column)
              + " is blank or negative for "
              + Words.count(unknown, "unit")
              + ". Each is given the typical consequence, "
              + Words.number(typical)
              + ".");
    }
    long zeros = Arrays.stream(values).filter(value -> value == 0).count();
    if (zeros > 0) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          Words.quote(column)
              + " is 0 for "
              + Words.count(zeros, "unit")
              + ", so they come last however often they fail. If 0 means unknown, empty those cells.");
    }
    return Arrays.stream(values).map(value -> known.test(value) ? value : typical).toArray();
  }

  /** A blank becomes the unit's length times the median cost of a length. */
  public static double[] costs(Call call, String column, double[] values, double[] lengths) {
    long unknown = Arrays.stream(values).filter(Double::isNaN).count();
    if (unknown == 0) {
      return values;
    }
    double typical =
        median(
            column,
            IntStream.range(0, values.length).mapToDouble(i -> values[i] / lengths[i]).toArray());
    call.warn(
        WarningCode.VALUES_ASSUMED,
        Words.quote(column)
            + " is blank for "
            + Words.count(unknown, "unit")
            + ". Each is given the typical cost for its size.");
    return IntStream.range(0, values.length)
        .mapToDouble(i -> Double.isNaN(values[i]) ? typical * lengths[i] : values[i])
        .toArray();
  }

  private static double median(String column, double[] values) {
    double[] sorted = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    if (sorted.length == 0) {
      throw new RefusalException(
          "The column " + Words.quote(column) + " has no value above 0. Choose another, or none.");
    }
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
