package org.wearout.steps.modes;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.steps.input.UnitOfAge;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.Prose;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;

/** The words of Failure Modes' view. */
final class ModeReport {
  private ModeReport() {}

  static void write(
      List<GroupModes> groups,
      List<ModeTables.Test> tests,
      LifeQuestions questions,
      UnitOfAge unit,
      Report report) {
    String headline =
        questions.percents().length > 0
            ? LifeQuestions.bLifeName(questions.percents()[0])
            : "mean_life";
    if (groups.size() == 1) {
      report.figures(
          groups.get(0).estimates().stream()
              .filter(row -> !Double.isNaN(row.estimate()))
              .limit(6)
              .map(row -> row.figure(unit))
              .toList());
    }
    for (GroupModes group : groups) {
      Estimate.find(group.estimates(), headline)
          .ifPresent(now -> report.paragraph(gain(group, now)));
    }
    List<ModeTables.Test> tested =
        tests.stream().filter(test -> !Double.isNaN(test.gray().pValue())).toList();
    if (!tested.isEmpty()) {
      report.paragraph(
          tested.stream()
              .map(
                  test ->
                      "The share of units that "
                          + Words.quote(test.mode())
                          + " claims "
                          + (test.gray().pValue() < 0.05 ? "differs" : "is not shown to differ")
                          + " between the groups ("
                          + Words.pValue(test.gray().pValue())
                          + ").")
              .collect(Collectors.joining(" ")));
    }
    report.heading("The modes");
    for (GroupModes group : groups) {
      report.bullets(
          group.modes().stream()
              .map(
                  mode ->
                      Words.quote(mode.name())
                          + (group.name().isEmpty() ? "" : " in " + Words.quote(group.name()))
                          + ", "
                          + Words.count(mode.failures(), "failure")
                          + ", "
                          + Distribution.noun(mode.fitted().fit().family())
                          + " distribution. "
                          + Prose.meaning(mode.fitted(), mode.life(), questions.level()))
              .toList());
    }
    report
        .paragraph(
            "The life of a mode alone, and the gain from removing one, assume that the modes are independent, which the"
                + " data cannot show. The cumulative incidence does not.")
        .routine("The figures in brackets are " + questions.limitWords() + ".");
  }

  private static String gain(GroupModes group, Estimate now) {
    String lead =
        "Under all modes the "
            + now.label()
            + Prose.subject(group.name())
            + " is "
            + value(now)
            + ".";
    IntFunction<Estimate> without =
        m -> Estimate.find(group.without().get(m), now.quantity()).orElseThrow();
    return lead
        + IntStream.range(0, group.without().size())
            .boxed()
            .sorted(Comparator.comparingDouble(m -> -without.apply(m).estimate()))
            .limit(3)
            .map(
                m ->
                    " Without "
                        + Words.quote(group.modes().get(m).name())
                        + " it would be "
                        + value(without.apply(m))
                        + ".")
            .collect(Collectors.joining());
  }

  private static String value(Estimate row) {
    return row.shown(row.estimate()) + (row.range().isEmpty() ? "" : " (" + row.range() + ")");
  }
}
