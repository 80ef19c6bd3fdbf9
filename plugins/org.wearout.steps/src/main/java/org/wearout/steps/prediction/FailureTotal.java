package org.wearout.steps.prediction;

import java.util.List;
import java.util.Optional;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.steps.Call;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.warning.WarningCode;

/** The failures expected within the horizon, summed over the batches of a table. */
final class FailureTotal {
  /**
   * Present ages that all lie below this share of the oldest training age suggest another time
   * unit.
   */
  private static final double SUSPECT_SHARE = 0.02;

  private final String weightColumn;
  private long rows;
  private double units;
  private double failures;
  private double oldest;

  /** With a blank name, each row is one unit. */
  FailureTotal(String weightColumn) {
    this.weightColumn = weightColumn;
  }

  List<String> columns() {
    return weightColumn.isEmpty() ? List.of() : List.of(weightColumn);
  }

  void add(Frame batch, double[] ages, double[] chances) {
    double[] weights =
        weightColumn.isEmpty() ? null : Numbers.read(batch.column(weightColumn), rows);
    for (int i = 0; i < chances.length; i++) {
      double weight = weights == null ? 1 : weights[i];
      if (Double.isNaN(chances[i])) {
        continue;
      }
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw new RefusalException(
            "In row "
                + (rows + i + 1)
                + ", the weight "
                + Words.quote(weightColumn)
                + " is missing, negative or infinite. Correct it, or filter such rows out.");
      }
      units += weight;
      failures += weight * chances[i];
      oldest = Math.max(oldest, ages[i]);
    }
    rows += batch.rows();
  }

  /** NaN if no unit has a chance of failing. */
  double failures() {
    return units == 0 ? Double.NaN : failures;
  }

  void warn(Call call, AgeRange training) {
    if (oldest > 0 && oldest < SUSPECT_SHARE * training.last()) {
      call.warn(
          WarningCode.UNITS_DOUBTFUL,
          "The oldest present age is "
              + Words.number(oldest)
              + ", but the training ages reach "
              + Words.number(training.last())
              + ". Check that the ages and the horizon are in the same time unit as the training data.");
    }
  }

  Optional<Report.Figure> figure() {
    return units == 0
        ? Optional.empty()
        : Optional.of(
            new Report.Figure(
                Words.number(failures),
                "of "
                    + Words.count(units, "working unit")
                    + " are expected to fail within the horizon"));
  }
}
