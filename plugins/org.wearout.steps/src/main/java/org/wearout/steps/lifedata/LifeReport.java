package org.wearout.steps.lifedata;

import java.util.List;
import java.util.stream.Stream;
import org.wearout.core.estimate.Quantity;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.Ranking;
import org.wearout.steps.Call;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.UnitOfAge;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.life.Prose;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;

/** The words of Life Data Analysis's view. */
final class LifeReport {
  private static final int MOST_FIGURES = 8;

  private LifeReport() {}

  static void write(Call call, LifeAnalysis analysis, Report report) {
    LifeQuestions questions = analysis.questions();
    UnitOfAge unit = AgeName.of(call).unit();
    if (analysis.groups().size() == 1) {
      GroupLife life = analysis.lives().get(0);
      List<Estimate> rows = life.estimates();
      // What was asked comes before the parameters and the mean.
      int parameters = Quantity.parameters(analysis.family()).size();
      int asked = parameters + 1;
      // A lab goes by the Weibull's beta and eta. Other parameters tell a reader little.
      int unread = analysis.family() == LifeFamily.WEIBULL ? 0 : parameters;
      report
          .figures(
              Stream.concat(
                      rows.stream().skip(asked).limit(MOST_FIGURES - 3),
                      rows.subList(unread, asked).stream())
                  .filter(row -> !Double.isNaN(row.estimate()) || !row.range().isEmpty())
                  .limit(MOST_FIGURES)
                  .map(row -> row.figure(unit))
                  .toList())
          .paragraph(sentence(life, questions, unit));
      if (unread > 0) {
        report.routine(parameters(life));
      }
    } else {
      report
          .paragraph(comparison(analysis))
          .bullets(
              analysis.lives().stream()
                  .map(
                      life ->
                          Words.quote(life.data().name) + ": " + sentence(life, questions, unit))
                  .toList());
      analysis.lives().forEach(life -> report.routine(parameters(life)));
    }
    report
        .paragraph(choice(call, analysis))
        .routine(analysis.sample().sentence())
        .routine(
            "The figures in brackets are "
                + questions.limitWords()
                + ", by the "
                + Prose.and(
                    analysis.lives().stream()
                        .map(l -> LimitChoice.id(l.fitted().method()))
                        .distinct()
                        .toList())
                + " method. They take the distribution as given.");
  }

  private static String parameters(GroupLife life) {
    int count = Quantity.parameters(life.fitted().fit().family()).size();
    return "The distribution"
        + life.data().subject()
        + " has "
        + Prose.and(life.estimates().stream().limit(count).map(LifeReport::parameter).toList())
        + ".";
  }

  private static String parameter(Estimate row) {
    return row.label()
        + " = "
        + row.shown(row.estimate())
        + (row.range().isEmpty() ? "" : " (" + row.range() + ")");
  }

  private static String sentence(GroupLife life, LifeQuestions questions, UnitOfAge unit) {
    String meaning = Prose.meaning(life.fitted(), life.life(), questions.level());
    if (questions.percents().length == 0) {
      return meaning;
    }
    double percent = questions.percents()[0];
    Estimate row = Estimate.find(life.estimates(), LifeQuestions.bLifeName(percent)).orElseThrow();
    String share = Words.percent(percent / 100);
    String range =
        row.range().isEmpty() ? "" : " (" + questions.limitWords() + ": " + row.range() + ")";
    if (life.life().bound()) {
      return "With "
          + Words.percent(questions.lowerOnly() ? questions.level() : (1 + questions.level()) / 2)
          + " confidence, fewer than "
          + share
          + " fail by "
          + unit.age(row.limits().lower())
          + ". "
          + meaning;
    }
    return (Double.isNaN(row.estimate())
            ? "Fewer than " + share + " ever fail. "
            : share + " fail by " + unit.age(row.estimate()) + range + ". ")
        + meaning;
  }

  private static String comparison(LifeAnalysis analysis) {
    double p = analysis.groupTest().pValue();
    String column = Words.quote(analysis.groups().column());
    if (Double.isNaN(p)) {
      return "The groups of " + column + " cannot be tested against each other.";
    }
    return (p < 0.05
            ? "Life differs between the groups of "
            : "The data do not show that life differs between the groups of ")
        + column
        + " ("
        + Words.pValue(p)
        + ").";
  }

  private static String choice(Call call, LifeAnalysis analysis) {
    String noun = Distribution.noun(analysis.family());
    if (call.get(LifeDataOptions.SHAPE).isPresent()) {
      return "With a known shape, only the Weibull distribution was fitted.";
    }
    boolean automatic = call.get(LifeDataOptions.DISTRIBUTION) == Distribution.AUTO;
    String lead = "These figures are those of the " + noun + " distribution";
    if (Double.isNaN(analysis.selection().chosen().aicc())) {
      return lead + ". There are too few units to compare it with others.";
    }
    double aicc = analysis.selection().chosen().aicc();
    List<String> close =
        analysis.rivals().stream()
            .filter(rival -> rival.aicc() > aicc - Ranking.CLOSE)
            .map(rival -> Distribution.noun(rival.family()))
            .toList();
    List<String> lower =
        analysis.rivals().stream()
            .map(rival -> Distribution.noun(rival.family()))
            .filter(name -> !close.contains(name))
            .toList();
    return lead
        + (analysis.rivals().isEmpty() ? ", which fits clearly best." : ".")
        + (close.isEmpty()
            ? ""
            : " The data cannot tell it apart from the " + Prose.and(close) + ".")
        + (lower.isEmpty() ? "" : " The AICc is clearly lower for the " + Prose.and(lower) + ".")
        + (automatic && !analysis.rivals().isEmpty()
            ? " It was taken as the simplest and most usual choice that the data allow."
            : "");
  }
}
