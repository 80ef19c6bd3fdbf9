package org.wearout.steps.concordance;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.wearout.core.RefusalException;
import org.wearout.core.concordance.ComparablePairs;
import org.wearout.core.concordance.Concordance;
import org.wearout.core.concordance.PairCounts;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.Sample;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Settings;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/** The C-Index step. */
@AutoService(Step.class)
public final class CIndex implements Step {
  private static final Port TABLE =
      Ports.TABLE.described(
          "Scored lifetimes",
          "One row per unit, with its ages, whether it failed, and a score, as the Survival Predictor gives it.");
  private static final Port BY_AGE =
      Port.table(
          "ages",
          "C-index by age",
          "The C-index within bands of failure ages, which shows whether the score works for young and old units alike.");
  private static final Port CHART =
      Ports.CHART.described(
          "How well the score ranks",
          "Left: the share of failures that were among the riskiest units of their age, each failure counting by its pairs; the area under"
              + " the line is the C-index with ties as half. Right: the C-index for failures at different ages.");

  private record Run(Sample sample, List<JudgedScore> scores, double level) {
    Concordance first() {
      return scores.get(0).concordance();
    }

    Concordance second() {
      return scores.get(1).concordance();
    }

    Coefficient difference() {
      return first().minus(second(), sample.lifetimes().weight(), sample.units());
    }
  }

  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .and(Sample.COUNTS, Run::sample)
          .number("c_index", run -> run.first().index())
          .number("std_error", run -> run.first().stdError())
          .number("lower", run -> run.first().limits(run.level()).lower())
          .number("upper", run -> run.first().limits(run.level()).upper())
          .and(
              Layout.<PairCounts>of()
                  .number("concordant", PairCounts::concordant)
                  .number("discordant", PairCounts::discordant)
                  .number("tied_score", PairCounts::tiedScore)
                  .number("tied_time", PairCounts::tiedTime)
                  .number("tied_both", PairCounts::tiedBoth),
              run -> run.first().counts());

  @Override
  public String name() {
    return "C-Index";
  }

  @Override
  public String purpose() {
    return "Measures how well a score picks the units that fail first.";
  }

  @Override
  public String help() {
    return """
        Takes every pair of units in which one is known to have failed at an age that the other outlived under watch. The \
        C-index is the share of those pairs that the score orders rightly: 0.5 is chance and 1 is perfect.

        It allows for units that still work, units that came under watch late, and failures known only to lie between two \
        ages. With a second score it tests which of the two ranks better.

        Units are compared at the same age, so the score must not be made from a unit's exit age, as a chance of failing \
        from its present age is. For a fair figure, judge a model on units that it was not fitted to.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("concordance", "Harrell", "Uno", "discrimination", "scorer");
  }

  @Override
  public List<Port> inputs() {
    return List.of(TABLE);
  }

  @Override
  public List<Port> outputs() {
    return List.of(Ports.SUMMARY, BY_AGE, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return Options.join(List.of(CIndexOptions.ALL, LifetimeOptions.ANY, List.of(Inference.LEVEL)));
  }

  @Override
  public void validate(Settings settings) {
    if (settings.get(CIndexOptions.FROM_AGE).orElse(0)
        >= settings.get(CIndexOptions.TO_AGE).orElse(Double.POSITIVE_INFINITY)) {
      throw new RefusalException(
          CIndexOptions.TO_AGE.cite()
              + " must be above 0 and above "
              + CIndexOptions.FROM_AGE.cite()
              + ".");
    }
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    Set<String> outcome = OutcomeColumns.of(setup);
    OutcomeColumns.refuse(outcome, setup, CIndexOptions.SCORE);
    OutcomeColumns.refuse(outcome, setup, CIndexOptions.SECOND);
    scoreNames(setup);
    plan.table(Ports.SUMMARY, summary(setup)).table(BY_AGE, bands(setup));
  }

  private static List<String> scoreNames(Setup setup) {
    String score = CIndexOptions.score(setup);
    return setup.get(CIndexOptions.COMPARE)
        ? List.of(score, setup.column(CIndexOptions.SECOND))
        : List.of(score);
  }

  private static Layout<Run> summary(Setup setup) {
    double level = setup.get(Inference.LEVEL);
    return !setup.get(CIndexOptions.COMPARE)
        ? SUMMARY
        : SUMMARY
            .number("second_c_index", run -> run.second().index())
            .number("second_std_error", run -> run.second().stdError())
            .and(
                Layout.<Coefficient>of()
                    .number("difference", Coefficient::estimate)
                    .number("difference_std_error", Coefficient::stdError)
                    .number("difference_lower", difference -> difference.limits(level).lower())
                    .number("difference_upper", difference -> difference.limits(level).upper())
                    .number("p_value", Coefficient::pValue),
                Run::difference);
  }

  private static Layout<AgeBands.Band> bands(Setup setup) {
    return setup.get(CIndexOptions.COMPARE)
        ? AgeBands.LAYOUT.number("second_c_index", band -> band.indexes()[1])
        : AgeBands.LAYOUT;
  }

  @Override
  public void run(Call call, Result result) {
    List<String> names = scoreNames(call);
    // An infinite score, such as an endless life, still has its place in the order.
    Sample sample =
        Sample.read(
            call,
            EnumSet.of(LifetimeColumns.Need.FAILURES, LifetimeColumns.Need.BY_UNIT),
            names,
            rows -> {
              for (String name : names) {
                double[] values = rows.numbers(name);
                rows.drop(row -> Double.isNaN(values[row]), "no value in " + Words.quote(name));
              }
            });
    ComparablePairs pairs = pairs(call, sample.lifetimes());
    List<JudgedScore> scores = new ArrayList<>();
    for (String name : names) {
      call.progress().report(0.4 + 0.3 * scores.size());
      scores.add(
          JudgedScore.of(
              call,
              sample,
              pairs,
              name,
              scores.isEmpty() ? CIndexOptions.DIRECTION : CIndexOptions.SECOND_DIRECTION));
    }
    scores.forEach(score -> CIndexFindings.warnOfScore(call, score));
    CIndexFindings.warnOfPairs(call, pairs, sample.lifetimes());
    result.table(
        Ports.SUMMARY, summary(call).row(new Run(sample, scores, call.get(Inference.LEVEL))));
    if (call.wants(BY_AGE) || call.wants(CHART)) {
      List<AgeBands.Band> bands = AgeBands.of(pairs, scores, JudgedScore.countsTies(call));
      result.table(BY_AGE, bands(call).frame(bands));
      if (call.wants(CHART)) {
        result.chart(CHART, CIndexChart.of(scores, bands, AgeName.of(call)));
      }
    }
    CIndexFindings.report(call, result.report(), sample, scores);
  }

  private static ComparablePairs pairs(Call call, Lifetimes lifetimes) {
    boolean uno = call.get(CIndexOptions.WEIGHTING) == CIndexOptions.Weighting.UNO;
    if (uno && lifetimes.hasIntervals()) {
      throw new RefusalException(
          "Uno's weighting needs exact failure ages, but some failures are known only to lie between two ages. Set "
              + CIndexOptions.WEIGHTING.cite()
              + " to \"harrell\".");
    }
    ComparablePairs pairs =
        ComparablePairs.of(lifetimes)
            .within(
                call.get(CIndexOptions.FROM_AGE).orElse(0),
                call.get(CIndexOptions.TO_AGE).orElse(Double.POSITIVE_INFINITY));
    return uno ? pairs.unoWeighted() : pairs;
  }
}
