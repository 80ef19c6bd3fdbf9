package org.wearout.steps.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/**
 * Codes the rows of a new table as a model's training data were coded, batch by batch, and counts
 * those that cannot be.
 */
public final class CodedRows {
  private static final int NAMED_LEVELS = 20;

  private final Coding coding;
  private final Map<String, Long> faults = new LinkedHashMap<>();
  private final Map<String, Set<String>> unseen = new HashMap<>();
  private long rowsBefore;

  public CodedRows(Coding coding) {
    this.coding = coding;
  }

  /** One array per covariate, as a model takes its values; NaN where a row has no usable value. */
  public double[][] read(Frame batch) {
    double[][] values =
        coding.covariates().stream()
            .map(
                covariate ->
                    covariate.kind() == Covariate.Kind.CATEGORICAL
                        ? levels(covariate, batch.column(covariate.name()).asText())
                        : numbers(covariate, batch.column(covariate.name())))
            .toArray(double[][]::new);
    rowsBefore += batch.rows();
    return values;
  }

  private double[] numbers(Covariate covariate, Column column) {
    double[] values = Numbers.read(column, rowsBefore).clone();
    int missing = 0;
    int impossible = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        missing++;
      } else if (Double.isInfinite(values[i])
          || (covariate.kind() == Covariate.Kind.LOG && values[i] <= 0)) {
        impossible++;
        values[i] = Double.NaN;
      }
    }
    count("no value in " + Words.quote(covariate.name()), missing);
    count(
        Words.quote(covariate.name())
            + (covariate.kind() == Covariate.Kind.LOG
                ? " has no finite logarithm"
                : " is infinite"),
        impossible);
    return values;
  }

  private double[] levels(Covariate covariate, TextColumn text) {
    int[] position =
        text.levels().stream()
            .mapToInt(level -> covariate.levels().indexOf(Levels.canonical(level)))
            .toArray();
    String strange = Words.quote(covariate.name()) + " has a level that was not seen in training";
    Set<String> named = unseen.computeIfAbsent(strange, key -> new LinkedHashSet<>());
    double[] values = new double[text.size()];
    int missing = 0;
    int unknown = 0;
    int blank = covariate.keepsMissing() ? covariate.levels().indexOf(Covariate.MISSING) : -1;
    for (int i = 0; i < values.length; i++) {
      int level = text.missing(i) ? blank : position[text.codes()[i]];
      values[i] = level < 0 ? Double.NaN : level;
      if (level < 0 && text.missing(i)) {
        missing++;
      } else if (level < 0) {
        unknown++;
        if (named.size() <= NAMED_LEVELS) {
          named.add(text.text(i));
        }
      }
    }
    count("no value in " + Words.quote(covariate.name()), missing);
    count(strange, unknown);
    return values;
  }

  private void count(String fault, long rows) {
    faults.merge(fault, rows, Long::sum);
  }

  /** Warns of every row so far that could not be coded. */
  public void warn(Call call) {
    faults.forEach(
        (fault, rows) -> {
          if (rows > 0) {
            List<String> levels = List.copyOf(unseen.getOrDefault(fault, Set.of()));
            call.warn(
                WarningCode.NO_RESULT,
                "No result for "
                    + Words.count(rows, "row")
                    + ": "
                    + fault
                    + (levels.isEmpty() ? "." : " (" + Words.list(levels, NAMED_LEVELS) + ")."));
          }
        });
  }
}
