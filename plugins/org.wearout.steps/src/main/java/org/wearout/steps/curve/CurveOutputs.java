package org.wearout.steps.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.model.StepLife;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;

/** The tables of the Survival Curve. */
final class CurveOutputs {
  static final Port CURVE =
      SurvivalTable.PORT.described(
          "Curve",
          "For each group and age: the share still working with its limits, the cumulative hazard, the units at risk and the failures so far."
              + " Without chosen ages, a row for each step. Empty beyond the ages that were watched.");

  static final Port GROUPS =
      Port.table(
          "groups",
          "Groups",
          "For each group: its units and failures, the failures expected were all groups alike, and the ages by which half (median) and a tenth (b10) have failed."
              + " An age is empty where the curve does not fall that far.");

  static final Port LOGISTIC =
      CoefficientTable.PORT.described(
          "Logistic model",
          "For Dikta's method, the model of the odds that a unit left by failing, with a Wald test of each term. It describes the watch as well as life,"
              + " so it does not say what shortens life. Empty for other methods.");

  static final Layout<Line> CURVE_COLUMNS =
      Layout.<Line>of()
          .and(SurvivalTable.COLUMNS, Line::point)
          .number("std_error", line -> line.survival() * line.logError())
          .number("cumulative_hazard", line -> line.value(0, line.group().estimate().hazard()))
          .number(
              "cumulative_hazard_std_error",
              line -> line.value(0, line.group().estimate().hazardError()))
          .number("at_risk", Line::atRisk)
          .number("cumulative_failures", Line::failures)
          .text("group", line -> line.group().name());

  static final Layout<Member> GROUP_COLUMNS =
      Layout.<Member>of()
          .text("group", member -> member.fit().name())
          .number("units", member -> member.fit().watch().lifetimes().units())
          .number("events", member -> member.fit().watch().lifetimes().failures())
          .number("expected_events", Member::expected)
          .and(quantile("median", 0.5), member -> member)
          .and(quantile("b10", 0.1), member -> member)
          .number("log_likelihood", member -> member.fit().logLikelihood());

  static final Layout<CurveAnalysis> SUMMARY =
      Layout.<CurveAnalysis>of()
          .and(Sample.COUNTS, CurveAnalysis::sample)
          .text("method", found -> found.method().id())
          .whole("groups", found -> found.groups().size())
          .number("start", CurveAnalysis::start)
          .whole("before_start", CurveAnalysis::beforeStart)
          .number(
              "median",
              found ->
                  found.groups().size() == 1
                      ? found.groups().get(0).curve().quantile(0.5)
                      : Double.NaN)
          .number(
              "log_likelihood",
              found ->
                  found.groups().stream().mapToDouble(GroupFit::logLikelihood).sum()
                      * Weights.perUnit(found.sample().lifetimes().weight()))
          .number("chi_square", found -> found.test().statistic())
          .whole("degrees_of_freedom", found -> found.test().degrees())
          .number("p_value", found -> found.test().pValue());

  private static final Set<String> SUMS_OF_WEIGHT =
      Set.of(
          "at_risk", "cumulative_failures", "units", "events", "expected_events", "log_likelihood");

  private CurveOutputs() {}

  /**
   * The curves are made from effective units, but their tables sum the weights as they were given.
   */
  private static Frame inGivenWeights(CurveAnalysis found, Frame table) {
    double perUnit = Weights.perUnit(found.sample().lifetimes().weight());
    return new Frame(
        table.rows(),
        table.columns().stream()
            .map(
                column ->
                    perUnit != 1 && SUMS_OF_WEIGHT.contains(column.name())
                        ? NumberColumn.of(
                            column.name(),
                            Arrays.stream(table.numbers(column.name()))
                                .map(sum -> sum * perUnit)
                                .toArray())
                        : column)
            .toList());
  }

  /**
   * A row of the curve table, after so many steps. {@code z} is the normal quantile of the level.
   */
  record Line(
      GroupFit group,
      double time,
      int steps,
      double atRisk,
      double failures,
      double level,
      double z) {
    double value(double initial, double[] afterStep) {
      return !group.curve().tells(time) ? Double.NaN : steps == 0 ? initial : afterStep[steps - 1];
    }

    double survival() {
      return value(1, group.curve().survival());
    }

    double logError() {
      return value(0, group.curve().logError());
    }

    SurvivalTable.Point point() {
      boolean unfailed =
          steps == 0 && Ties.before(group.curve().start(), time) && group.curve().tells(time);
      return new SurvivalTable.Point(
          time,
          survival(),
          unfailed
              ? new Limits(StepLife.lowerWithoutFailures(atRisk, level), 1)
              : StepCurve.limits(survival(), z * logError()));
    }
  }

  /** A row of the groups table. */
  record Member(GroupFit fit, double expected, double level) {}

  /** A row of the logistic table. */
  record Term(String group, Coefficient coefficient) {}

  private static Layout<Member> quantile(String name, double share) {
    return Layout.<Member>of()
        .number(name, member -> member.fit().curve().quantile(share))
        .number(
            name + "_lower",
            member -> member.fit().curve().quantileLimits(share, member.level()).lower())
        .number(
            name + "_upper",
            member -> member.fit().curve().quantileLimits(share, member.level()).upper());
  }

  static Layout<Term> logisticColumns(double level) {
    return Layout.<Term>of()
        .and(CoefficientTable.layout("odds_ratio", level), Term::coefficient)
        .text("group", Term::group);
  }

  static Frame logistic(CurveAnalysis found) {
    return logisticColumns(found.level())
        .frame(
            found.groups().stream()
                .flatMap(
                    group ->
                        group.logistic().stream()
                            .map(coefficient -> new Term(group.name(), coefficient)))
                .toList());
  }

  static Frame groups(CurveAnalysis found) {
    return inGivenWeights(
        found,
        GROUP_COLUMNS.frame(
            IntStream.range(0, found.groups().size())
                .mapToObj(
                    g ->
                        new Member(
                            found.groups().get(g),
                            found.comparison().map(c -> c.expected()[g]).orElse(Double.NaN),
                            found.level()))
                .toList()));
  }

  /** The curve at the chosen ages or, with none, at its start, each step and its end. */
  static Frame curve(Call call, CurveAnalysis found) {
    double[] chosen = call.get(SurvivalTable.TIMES);
    double z = Normal.critical(found.level());
    List<Line> lines = new ArrayList<>();
    for (GroupFit group : found.groups()) {
      call.progress().check();
      StepCurve curve = group.curve();
      double[] steps = curve.times();
      double[] failed = new double[steps.length + 1];
      for (int k = 0; k < steps.length; k++) {
        failed[k + 1] = failed[k] + group.estimate().failures()[k];
      }
      double[] ages = chosen.length > 0 ? chosen : new double[] {curve.start(), curve.end()};
      double[] atRisk = group.watch().atRisk(ages);
      IntFunction<Line> line =
          a -> {
            int passed = curve.life().passed(ages[a]);
            return new Line(group, ages[a], passed, atRisk[a], failed[passed], found.level(), z);
          };
      if (chosen.length > 0) {
        IntStream.range(0, ages.length).mapToObj(line).forEach(lines::add);
        continue;
      }
      if (steps.length == 0 || !AgeZero.is(steps[0])) {
        lines.add(line.apply(0));
      }
      for (int k = 0; k < steps.length; k++) {
        lines.add(
            new Line(
                group,
                steps[k],
                k + 1,
                group.estimate().atRisk()[k],
                failed[k + 1],
                found.level(),
                z));
      }
      if (Ties.before(lines.get(lines.size() - 1).time(), curve.end())) {
        lines.add(line.apply(1));
      }
    }
    return inGivenWeights(found, CURVE_COLUMNS.frame(lines));
  }
}
