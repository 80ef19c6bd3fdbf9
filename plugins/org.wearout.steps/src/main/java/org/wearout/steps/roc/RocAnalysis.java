package org.wearout.steps.roc;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.wearout.core.RefusalException;
import org.wearout.core.roc.RocCurve;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.Amounts;
import org.wearout.steps.input.Events;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.UsualColumn;
import org.wearout.steps.input.WeightColumn;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.score.RocFindings;
import org.wearout.steps.score.ScoreMeaning;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.Schema;
import org.wearout.steps.warning.WarningCode;

/** The ROC Analysis step. */
@AutoService(Step.class)
public final class RocAnalysis implements Step {
  /** With fewer units of either kind, the area and its limits are rough. */
  private static final int FEW = 10;

  private static final Port TABLE =
      Ports.TABLE.described(
          "Scored units",
          "One row per unit, with a score and whether it failed, as the Survival Predictor gives it.");
  private static final Port CHART =
      Ports.CHART.described(
          "ROC curve",
          "The share of failed units caught against the share of the others flagged, at every threshold.");

  private static final Option<String> SCORE =
      Options.column(
              "score",
              "Score",
              "The column that ranks the units. With none chosen, it is risk_score from the Survival Predictor.",
              TABLE,
              ColumnType.NUMERIC)
          .in("Score");
  private static final Option<ScoreMeaning> MEANING =
      Options.choice(
              "higherScoreMeans",
              "A higher score means",
              "Which way the score points. The wrong way gives 1 minus the area.",
              ScoreMeaning.RISK)
          .in("Score");
  private static final Option<String> EVENT =
      Options.column(
              "event",
              "Failed",
              "Says whether each unit failed: true or false, or a count of failures. With none chosen, a builder's event, upper or failures column is used.",
              TABLE,
              ColumnType.PLAIN)
          .in("Outcome");
  private static final Option<String> EVENT_VALUE =
      Options.text(
              "eventValue",
              "Value that means failure",
              "Needed when that column holds codes, such as 1 and 2, or words. Every other value counts as no failure.",
              "")
          .in("Outcome")
          .levelOf(EVENT);
  private static final Option<String> WEIGHT = LifetimeOptions.WEIGHT.in("Outcome");

  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .whole("rows", run -> run.rows().kept().length)
          .number("events", run -> run.roc().curve().positives())
          .whole("excluded", run -> run.rows().excluded())
          .and(RocFindings.SUMMARY, Run::roc);

  private record Run(Rows rows, RocFindings roc) {}

  @Override
  public String name() {
    return "ROC Analysis";
  }

  @Override
  public String purpose() {
    return "Measures how well a score parts the units that failed from those that did not.";
  }

  @Override
  public String help() {
    return """
        Flags units from the riskiest score down, and draws how many of the failed units are caught against how many of the \
        others are flagged in vain. The area under that curve is 0.5 for chance and 1 for a perfect score. The best threshold \
        is the one with the widest gap between the two shares.

        It asks only whether a unit failed, not when, so it suits units that were watched for about equally long; otherwise \
        prefer the C-Index. For a fair figure, judge a model on units that it was not fitted to.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("AUC", "area under the curve", "sensitivity", "specificity", "scorer");
  }

  @Override
  public List<Port> inputs() {
    return List.of(TABLE);
  }

  @Override
  public List<Port> outputs() {
    return List.of(RocFindings.PORT, Ports.SUMMARY, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        SCORE,
        MEANING,
        EVENT,
        EVENT_VALUE,
        WEIGHT,
        WatchColumns.OPTION,
        Rows.INVALID.in("Outcome"),
        Inference.LEVEL);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    if (UsualColumn.require(setup, SCORE, "risk_score").equals(outcome(setup))) {
      throw new RefusalException(
          SCORE.cite()
              + " and "
              + EVENT.cite()
              + " name the same column. Choose a score that was known before the outcome.");
    }
    OutcomeColumns.refuse(OutcomeColumns.built(setup.schema(TABLE)), setup, SCORE);
    plan.table(RocFindings.PORT, RocFindings.COLUMNS).table(Ports.SUMMARY, SUMMARY);
  }

  private static String outcome(Setup setup) {
    Schema schema = setup.schema(TABLE);
    boolean intervals =
        schema.has("lower") && schema.has("upper") && setup.get(EVENT_VALUE).isEmpty();
    return UsualColumn.require(
        setup,
        EVENT,
        schema.has("event") || schema.has("exit") ? "event" : intervals ? "upper" : "failures");
  }

  @Override
  public void run(Call call, Result result) {
    String scoreName = UsualColumn.require(call, SCORE, "risk_score");
    String outcome = outcome(call);
    WatchColumns watch = WatchColumns.of(call);
    Rows rows =
        Rows.load(
            call, TABLE, List.of(scoreName, outcome, call.get(WEIGHT), watch.end(), watch.start()));
    double[] score = rows.numbers(scoreName);
    rows.drop(i -> Double.isNaN(score[i]), "no value in " + Words.quote(scoreName));
    double[] weight = Amounts.positiveOrOnes(rows, call.get(WEIGHT));
    IntPredicate failed =
        call.get(EVENT).isEmpty() && outcome.equals("upper")
            ? finite(rows.numbers(outcome))
            : marked(Events.read(call, rows, outcome, EVENT_VALUE, true));
    rows.finish();
    int[] kept = rows.kept();
    double sign = call.get(MEANING) == ScoreMeaning.RISK ? 1 : -1;
    RocCurve curve =
        RocCurve.of(
            Arrays.stream(kept).mapToDouble(i -> sign * score[i]).toArray(),
            i -> failed.test(kept[i]),
            rows.kept(weight));
    if (Double.isNaN(curve.area())) {
      throw new RefusalException(
          "By "
              + Words.quote(outcome)
              + (curve.positives() == 0 ? " no unit" : " every unit")
              + " failed, and a ROC curve needs units of both kinds. If the column holds codes, say which means a failure under "
              + EVENT_VALUE.cite()
              + ".");
    }
    WeightColumn.warnOfFractions(call, rows, rows.kept(weight));
    OutcomeColumns.warnIfCounted(call, scoreName, rows.kept(score), i -> failed.test(kept[i]));
    warn(call, curve);
    watch.warn(call, rows, scoreName, i -> sign * score[i], failed, weight);
    RocFindings roc = new RocFindings(curve, sign, call.get(Inference.LEVEL));
    result.table(Ports.SUMMARY, SUMMARY.row(new Run(rows, roc)));
    roc.fill(call, result, CHART, scoreName);
    result
        .report()
        .paragraph(roc.words(scoreName))
        .routine(
            "Of "
                + Words.count(curve.positives() + curve.negatives(), "unit")
                + ", "
                + Words.number(curve.positives())
                + " failed."
                + (watch.end().isEmpty()
                    ? " They are taken to have been watched for equally long; "
                        + WatchColumns.OPTION.cite()
                        + " checks that."
                    : ""));
  }

  private static IntPredicate marked(double[] events) {
    return row -> events[row] == 1;
  }

  private static IntPredicate finite(double[] upper) {
    return i -> Double.isFinite(upper[i]);
  }

  private static void warn(Call call, RocCurve curve) {
    if (Math.min(curve.positives(), curve.negatives()) < FEW) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "With "
              + Words.count(curve.positives(), "failed unit")
              + " and "
              + Words.count(curve.negatives(), "other")
              + ", the area and its limits are rough. About "
              + FEW
              + " of each is the least to rely on.");
    }
    if (curve.area() + 2 * curve.stdError() < 0.5) {
      call.warn(
          WarningCode.DIRECTION_REVERSED,
          "The score does clearly worse than chance, so it may point the other way. Check "
              + MEANING.cite()
              + ".");
    }
  }
}
