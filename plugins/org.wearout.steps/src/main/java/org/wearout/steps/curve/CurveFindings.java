package org.wearout.steps.curve;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.curve.GroupComparison;
import org.wearout.core.curve.GroupCurves;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.Watch;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.LifeSentence;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;

/** What the Survival Curve has to tell its reader. */
final class CurveFindings {
  private static final int MOST_SENTENCES = 20;

  private CurveFindings() {}

  static void answer(Report report, CurveAnalysis found) {
    report.routine(found.sample().sentence());
    if (found.start() > 0) {
      report.paragraph(
          "All figures are for units that outlive age "
              + Words.number(found.start())
              + ", which leaves aside "
              + Words.count(found.beforeStart(), "row")
              + " whose watch ended by then.");
    }
    if (found.column().isEmpty()) {
      String life = life(found.groups().get(0), found.level());
      report.paragraph(life.substring(0, 1).toUpperCase(Locale.ROOT) + life.substring(1));
    } else {
      report.bullets(
          found.groups().stream()
              .limit(MOST_SENTENCES)
              .map(group -> group.name() + ": " + life(group, found.level()))
              .toList());
    }
    found.comparison().ifPresent(comparison -> report.paragraph(comparison(found, comparison)));
    OptionalDouble late =
        found.groups().stream()
            .map(GroupFit::watch)
            .filter(Watch::beginsLate)
            .mapToDouble(Watch::firstEntry)
            .max();
    if (found.groups().size() > 1 && late.isPresent()) {
      report.paragraph(
          "Some groups came under watch only at a later age, so their curves and median lives flatter them. The test is not affected. To compare the curves fairly, set the starting age above "
              + Words.number(late.getAsDouble())
              + ".");
    }
    if (found.method() == CurveMethod.TURNBULL) {
      report.paragraph(
          "The data say between which ages the curve falls, but not when. Each fall is drawn at the latest age that they allow, so an age by which a share has failed errs on the late side.");
    }
  }

  static void tables(Report report, CurveAnalysis found) {
    report.heading("Numbers at risk").table(atRisk(found));
    if (found.groups().stream().anyMatch(group -> !group.logistic().isEmpty())) {
      report
          .heading(CurveOutputs.LOGISTIC.label())
          .paragraph(CurveOutputs.LOGISTIC.help())
          .table(CurveOutputs.logistic(found));
    }
  }

  private static String life(GroupFit group, double level) {
    StepCurve curve = group.curve();
    if (curve.end() == curve.start()) {
      return "no unit was watched after the starting age.";
    }
    return LifeSentence.of(new GroupCurves.Group(curve, 0, group.doubt()), curve.end(), level);
  }

  private static String comparison(CurveAnalysis found, GroupComparison comparison) {
    double p = found.test().pValue();
    if (Double.isNaN(p)) {
      return "The groups cannot be tested against each other, as no two were at risk together when a unit failed.";
    }
    String test = " (log-rank test, " + Words.pValue(p) + ").";
    if (p >= 1 - found.level()) {
      return "The data do not show that the groups differ"
          + test
          + " The test can miss curves that cross.";
    }
    int worst =
        IntStream.range(0, found.groups().size())
            .boxed()
            .max(Comparator.comparingDouble(comparison::logRatio))
            .orElseThrow();
    return "At equal ages the groups differ by more than chance"
        + test
        + " "
        + Words.quote(found.groups().get(worst).name())
        + " fares worst, with "
        + Words.count(comparison.observed()[worst], "failure")
        + " where "
        + Words.number(comparison.expected()[worst])
        + " would be expected if all were alike.";
  }

  /** A row for each group, and a column for each of a few round ages. */
  private static Frame atRisk(CurveAnalysis found) {
    double start = found.start();
    double end =
        found.groups().stream().mapToDouble(group -> group.curve().end()).max().orElse(start);
    double unit = Math.pow(10, Math.floor(Math.log10((end - start) / 10)));
    double gap =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * unit)
            .filter(size -> (end - start) / size <= 10)
            .findFirst()
            .orElse(10 * unit);
    double[] ages =
        IntStream.rangeClosed(0, 10)
            .mapToDouble(k -> (Math.ceil(start / gap) + k) * gap)
            .filter(age -> age <= end)
            .toArray();
    List<double[]> counts =
        found.groups().stream().map(group -> group.watch().atRisk(ages)).toList();
    Layout<Integer> layout =
        Layout.<Integer>of()
            .text(AgeName.of(found.sample()).label(), g -> found.groups().get(g).name());
    for (int a = 0; a < ages.length; a++) {
      int at = a;
      layout = layout.number(Words.number(ages[a], 13), g -> counts.get(g)[at]);
    }
    return layout.frame(IntStream.range(0, counts.size()).boxed().toList());
  }
}
