package org.wearout.steps.score;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearout.core.fit.Limits;
import org.wearout.core.roc.RocCurve;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Result;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;

/**
 * A ROC curve as a table, a chart, summary columns and words.
 *
 * @param sign 1, or -1 if the curve was made from the negated score
 */
public record RocFindings(RocCurve curve, double sign, double level) {
  public static final Port PORT =
      Port.table(
          "roc",
          "ROC curve",
          "One row per distinct score. If the units at that threshold or riskier are flagged, it gives the share of failed units caught (true_positive_rate) and the share of the others flagged in vain (false_positive_rate).");

  public static final Schema COLUMNS =
      new Schema(
          Stream.of("threshold", "false_positive_rate", "true_positive_rate")
              .map(name -> new Field(name, ColumnType.NUMBER))
              .toList());

  public static final Layout<RocFindings> SUMMARY =
      Layout.<RocFindings>of()
          .number("roc_area", roc -> roc.curve.area())
          .number("roc_area_std_error", roc -> roc.curve.stdError())
          .number("roc_area_lower", roc -> roc.curve.limits(roc.level).lower())
          .number("roc_area_upper", roc -> roc.curve.limits(roc.level).upper())
          .number("best_threshold", RocFindings::bestThreshold);

  private double bestThreshold() {
    return curve.best().stream()
        .mapToDouble(k -> sign * curve.thresholds()[k])
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Sets the table and the chart, as far as they are wanted. */
  public void fill(Call call, Result result, Port chartPort, String scoreName) {
    if (call.wants(PORT)) {
      result.table(PORT, table());
    }
    if (call.wants(chartPort)) {
      result.chart(chartPort, chart(scoreName));
    }
  }

  public Frame table() {
    return Frame.of(
        NumberColumn.of(
            "threshold", Arrays.stream(curve.thresholds()).map(t -> sign * t).toArray()),
        NumberColumn.of("false_positive_rate", curve.falseRate()),
        NumberColumn.of("true_positive_rate", curve.trueRate()));
  }

  public Chart chart(String scoreName) {
    UnaryOperator<double[]> fromZero =
        rates -> DoubleStream.concat(DoubleStream.of(0), Arrays.stream(rates)).toArray();
    double[] diagonal = {0, 1};
    XyChart chart =
        new XyChart(
                Double.isNaN(curve.area())
                    ? "No ROC curve: every unit failed"
                    : "ROC curve, area " + Words.number(curve.area()),
                Scale.of("Share of the other units flagged in vain", Scale.Kind.PERCENT)
                    .from(0)
                    .to(1.01),
                Scale.of("Share of the failed units caught", Scale.Kind.PERCENT).from(0).to(1.01))
            .subtitle(
                "Units are flagged from the riskiest down. The nearer the top left corner, the better.")
            .add(Series.of("Chance", Series.Mark.DASHED, Style.GREY, diagonal, diagonal))
            .add(
                Series.of(
                    scoreName,
                    Series.Mark.LINE,
                    0,
                    fromZero.apply(curve.falseRate()),
                    fromZero.apply(curve.trueRate())));
    curve
        .best()
        .ifPresent(
            k ->
                chart.add(
                    Series.of(
                        "Best threshold, " + Words.number(bestThreshold()),
                        Series.Mark.POINTS,
                        1,
                        new double[] {curve.falseRate()[k]},
                        new double[] {curve.trueRate()[k]})));
    return chart;
  }

  /** The findings, in a few sentences. */
  public String words(String scoreName) {
    if (Double.isNaN(curve.area())) {
      return "Every unit failed, so there is no ROC curve.";
    }
    Limits limits = curve.limits(level);
    String words =
        "The area under the ROC curve is "
            + Words.number(curve.area())
            + (Double.isNaN(limits.lower()) ? "" : " " + Words.limits(limits, level))
            + ": that is the chance that a unit which failed is ranked riskier than one which did not. 0.5 is chance and 1 is perfect.";
    return words
        + curve.best().stream()
            .mapToObj(
                k ->
                    " Flagging the units with "
                        + scoreName
                        + " of "
                        + Words.number(bestThreshold())
                        + (sign > 0 ? " or more" : " or less")
                        + " parts them best: it catches "
                        + Words.percent(curve.trueRate()[k])
                        + " of those that failed, and flags "
                        + Words.percent(curve.falseRate()[k])
                        + " of the others.")
            .findFirst()
            .orElse("");
  }
}
