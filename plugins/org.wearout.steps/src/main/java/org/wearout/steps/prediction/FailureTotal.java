package org.wearout.steps.prediction;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Weights;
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

  /** A total is doubtful once this share of its units have a chance of exactly 0. */
  private static final double MANY_ZEROS = 0.25;

  /** Why a working unit has no chance of failing. */
  private enum Lack {
    BEYOND("whose horizon lies outside the ages that the model's curve covers"),
    COVARIATE("with a covariate that is missing, impossible or an unseen level"),
    AGE("without a present age");

    private final String words;

    Lack(String words) {
      this.words = words;
    }
  }

  /** The units that are lacking for one reason, and the first of their rows. */
  private record Lacking(double units, long firstRow) {
    Lacking plus(Lacking later) {
      return new Lacking(units + later.units, firstRow);
    }
  }

  private final String weightColumn;
  private final Map<Lack, Lacking> lacking = new EnumMap<>(Lack.class);
  private long rows;
  private double units;
  private double zeros;
  private double failures;
  private double oldest;
  private long firstFraction;

  /** With a blank name, each row is one unit. */
  FailureTotal(String weightColumn) {
    this.weightColumn = weightColumn;
  }

  List<String> columns() {
    return weightColumn.isEmpty() ? List.of() : List.of(weightColumn);
  }

  /** Adds a batch. A row without a risk score has no usable covariates. */
  void add(Frame batch, double[] ages, double[] scores, double[] chances) {
    double[] weights =
        weightColumn.isEmpty() ? null : Numbers.read(batch.column(weightColumn), rows);
    for (int i = 0; i < chances.length; i++) {
      double weight = weights == null ? 1 : weights[i];
      boolean weighed = weight >= 0 && Double.isFinite(weight);
      if (ages[i] < 0 || (weight == 0 && Double.isNaN(chances[i]))) {
        continue;
      }
      if (Double.isNaN(chances[i])) {
        Lack lack =
            Double.isNaN(scores[i])
                ? Lack.COVARIATE
                : Double.isNaN(ages[i]) ? Lack.AGE : Lack.BEYOND;
        lacking.merge(lack, new Lacking(weighed ? weight : 1, rows + i + 1), Lacking::plus);
        continue;
      }
      if (!weighed) {
        throw new RefusalException(
            "In row "
                + (rows + i + 1)
                + ", the weight "
                + Words.quote(weightColumn)
                + " is missing, negative or infinite. Correct it, or filter such rows out.");
      }
      units += weight;
      firstFraction = firstFraction == 0 && !Weights.isCount(weight) ? rows + i + 1 : firstFraction;
      zeros += chances[i] == 0 ? weight : 0;
      failures += weight * chances[i];
      oldest = Math.max(oldest, ages[i]);
    }
    rows += batch.rows();
  }

  /** NaN if no unit has a chance of failing. */
  double failures() {
    return units == 0 ? Double.NaN : failures;
  }

  /** The working units that the total covers; NaN if no total was made. */
  double covered() {
    return rows == 0 ? Double.NaN : units;
  }

  /** The working units that it lacks. */
  double lacked() {
    return rows == 0 ? Double.NaN : lacking.values().stream().mapToDouble(Lacking::units).sum();
  }

  void warn(Call call, AgeRange training) {
    if (firstFraction > 0) {
      call.warn(
          WarningCode.FRACTIONAL_WEIGHTS,
          Words.quote(weightColumn)
              + " is not a whole number in row "
              + firstFraction
              + ", so the weights are not counts of units. The total is then the weight that is expected to fail, such as a length, and not a number of failures.");
    }
    if (!lacking.isEmpty()) {
      call.warn(
          WarningCode.PARTIAL_TOTAL,
          (units == 0
                  ? "There is no total of expected failures. It would lack "
                  : "The total of expected failures is too low: it covers "
                      + Words.number(units)
                      + " of "
                      + Words.count(units + lacked(), "working unit")
                      + ". It lacks ")
              + lacking.entrySet().stream()
                  .map(
                      each ->
                          Words.count(each.getValue().units(), "unit")
                              + " "
                              + each.getKey().words
                              + " (first in row "
                              + each.getValue().firstRow()
                              + ")")
                  .collect(Collectors.joining(", and "))
              + ". Their failure_chance is empty."
              + (lacking.containsKey(Lack.BEYOND)
                  ? " These are often the oldest, which fail most. A parametric AFT Regression reaches every age."
                  : ""));
    }
    if (zeros > MANY_ZEROS * units) {
      call.warn(
          WarningCode.WEAKLY_DETERMINED,
          "The chance of failing is 0 for "
              + Words.number(zeros)
              + " of "
              + Words.count(units, "unit")
              + ", only because the model's curve has no step within their horizon. Take a longer horizon, or a smooth model such as a parametric AFT Regression.");
    }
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
                    + " are expected to fail within the horizon"
                    + (lacking.isEmpty()
                        ? ""
                        : "; " + Words.number(lacked()) + " more could not be predicted")));
  }
}
