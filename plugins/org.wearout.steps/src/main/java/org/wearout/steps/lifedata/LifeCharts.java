package org.wearout.steps.lifedata;

import java.util.ArrayList;
import java.util.List;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.Ranking;
import org.wearout.steps.Call;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.ProbabilityPlot;
import org.wearout.steps.report.Words;

/** The probability plots of Life Data Analysis. */
final class LifeCharts {
  /** With more groups than this, bands would hide the points. */
  private static final int MOST_BANDS = 3;

  private LifeCharts() {}

  static Chart chosen(Call call, LifeAnalysis analysis) {
    LifeFamily family = analysis.family();
    ProbabilityPlot plot = new ProbabilityPlot(family.paper());
    boolean banded = analysis.lives().size() <= MOST_BANDS;
    LifeQuestions questions = analysis.questions();
    for (GroupLife life : analysis.lives()) {
      ProbabilityPlot.Track track =
          track(
                  life.data(),
                  life.life().bound() ? "63% lower limit of life" : "Fit",
                  life.life().life())
              .suspended(life.data().sample.survivors());
      plot.add(banded ? track.banded(life.life(), questions.twoSided()) : track);
    }
    String band =
        !banded
            ? ""
            : questions.lowerOnly()
                ? " Each edge of the band is a one-sided "
                    + Words.percent(questions.level())
                    + " limit."
                : " The band holds the " + questions.limitWords() + ".";
    return plot.chart(
            (family.straight()
                ? Distribution.of(family).label() + " probability plot"
                : Distribution.of(family).label() + ", on Weibull paper"),
            AgeName.of(call).label(),
            call.progress())
        .subtitle("Failures near the line mean that the distribution fits." + band);
  }

  /** Each distribution that has a maximum, best first. */
  static Chart all(Call call, Selection selection) {
    List<Chart> panels = new ArrayList<>();
    for (Ranking.Entry entry : selection.ranking().entries()) {
      if (entry.fitted()) {
        ProbabilityPlot plot = new ProbabilityPlot(entry.family().paper());
        for (int g = 0; g < entry.fits().size(); g++) {
          plot.add(track(selection.groups().get(g), "", entry.fits().get(g).life()));
        }
        panels.add(
            plot.chart(
                    Distribution.of(entry.family()).label(),
                    AgeName.of(call).label(),
                    call.progress())
                .subtitle(
                    Double.isNaN(entry.aicc()) ? "" : "AICc " + Words.number(entry.aicc(), 5)));
      }
    }
    return new Panels(Math.min(2, panels.size()), panels);
  }

  private static ProbabilityPlot.Track track(GroupData data, String unnamed, Life life) {
    return ProbabilityPlot.Track.line(data.name.isEmpty() ? unnamed : data.name, data.index, life)
        .with(data.positions(), data.watched);
  }
}
