package org.wearout.steps.lifedata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.estimate.LifeModel;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeFitter;
import org.wearout.core.life.Ranking;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Weights;
import org.wearout.steps.Call;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.Sample;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.DistributionDoubts;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.Groups;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** One run of Life Data Analysis. */
record LifeAnalysis(
    Sample sample,
    Groups groups,
    LifeQuestions questions,
    Selection selection,
    List<GroupLife> lives,
    ChiSquare groupTest) {

  /** With fewer failures in a group, a test of groups rejects clearly too often. */
  private static final int FEW_TO_COMPARE = 10;

  /** Maximum likelihood this much higher puts a rank regression outside the 95% joint region. */
  private static final double OUTSIDE_REGION = 3;

  static LifeAnalysis of(Call call) {
    Sample sample =
        Sample.read(
            call,
            EnumSet.of(LifetimeColumns.Need.POSITIVE),
            List.of(call.get(Groups.OPTION)),
            rows -> Groups.screen(call, rows));
    Groups groups = Groups.of(call, sample);
    Lifetimes all = Weights.effective(sample.lifetimes());
    List<GroupData> data =
        IntStream.range(0, groups.size())
            .mapToObj(g -> new GroupData(call, groups.names().get(g), g, groups.select(all, g)))
            .toList();
    Selection selection = Selection.of(call, data, call.progress().part(0.2, 0.6));
    LifeQuestions questions = LifeQuestions.of(call);
    List<GroupLife> lives = new ArrayList<>();
    for (GroupData group : selection.groups()) {
      call.progress().report(0.6 + 0.3 * lives.size() / data.size());
      lives.add(GroupLife.of(call, group, selection.chosen().fits().get(lives.size()), questions));
    }
    LifeAnalysis analysis =
        new LifeAnalysis(
            sample,
            groups,
            questions,
            selection,
            lives,
            selection.groupTest(all, groups, call.progress()));
    analysis.warn(call);
    return analysis;
  }

  LifeFamily family() {
    return selection.chosen().family();
  }

  /** The other distributions that fit about as well, or better. */
  List<Ranking.Entry> rivals() {
    return selection.ranking().rivals(selection.chosen());
  }

  List<Estimate> estimates() {
    return lives.stream().flatMap(life -> life.estimates().stream()).toList();
  }

  LifeModel model() {
    List<List<FittedLife>> fitted = new ArrayList<>(Collections.nCopies(groups.size(), List.of()));
    lives.forEach(life -> fitted.set(life.data().index, List.of(life.fitted())));
    return new LifeModel(groups.coding(), fitted, sample.lifetimes().ages());
  }

  private void warn(Call call) {
    Optional<LifeFamily> better =
        DistributionDoubts.better(selection.ranking(), selection.chosen());
    for (int g = 0; g < lives.size(); g++) {
      GroupLife life = lives.get(g);
      GroupData data = life.data();
      LifeFit fit = life.fitted().fit();
      DistributionDoubts.warn(
          call, data.lifetimes, fit, g == 0 ? better : Optional.empty(), data.subject());
      questions.warnOfExtrapolation(call, life.estimates(), data.watched, data.subject());
      warnOfShape(call, life);
      if (better.isEmpty()) {
        warnOfRivals(call, g);
      }
      if (fit.logLikelihood() - life.logLikelihood() > OUTSIDE_REGION) {
        call.warn(
            WarningCode.METHOD_BIASED,
            "The likelihood rejects the line of the rank regression"
                + data.subject()
                + ", which makes little use of suspensions and much of the first failures. Choose maximum likelihood under "
                + LifeDataOptions.METHOD.cite()
                + ".");
      }
    }
    double p = groupTest.pValue();
    if (p < 0.05
        && p > 0.001
        && lives.stream().anyMatch(l -> l.data().sample.failures() < FEW_TO_COMPARE)) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "With fewer than "
              + FEW_TO_COMPARE
              + " failures in a group, the test finds a difference between groups too"
              + " readily. Take "
              + Words.pValue(p)
              + " as a hint only.");
    }
  }

  private static void warnOfShape(Call call, GroupLife life) {
    LifeFit fit = life.fitted().fit();
    GroupData data = life.data();
    if (life.life().bound()) {
      call.warn(
          WarningCode.NO_FAILURES,
          "No unit failed"
              + data.subject()
              + ", so there are only lower limits, and they rest on the given shape. The model and the plotted line take"
              + " one failure as imminent, which is a lower limit at 63% confidence.");
    } else if (fit.knownShape() && data.sample.failures() >= 3) {
      new LifeFitter(data.sample, call.progress())
          .fit(LifeFamily.WEIBULL)
          .filter(
              free ->
                  ChiSquare.ofLikelihoods(free.logLikelihood(), fit.logLikelihood(), 1).pValue()
                      < 0.005)
          .ifPresent(
              free ->
                  call.warn(
                      WarningCode.POOR_FIT,
                      "The failures"
                          + data.subject()
                          + " speak against the value under "
                          + LifeDataOptions.SHAPE.cite()
                          + ": their own shape is "
                          + Words.number(Math.exp(-free.parameters()[1]))
                          + ". Leave it blank."));
    } else if (!fit.fixedScale() && data.sample.failures() < 3) {
      call.warn(
          data.sample.failures() < 2 ? WarningCode.NOT_IDENTIFIED : WarningCode.FEW_FAILURES,
          "With "
              + Words.count(data.sample.failures(), "failure")
              + data.subject()
              + " the shape is next to unknown. Go by the limits alone, or give the shape under "
              + LifeDataOptions.SHAPE.cite()
              + ".");
    }
  }

  /** The limits take the distribution as known, which matters where an equal one disagrees. */
  private void warnOfRivals(Call call, int group) {
    GroupLife life = lives.get(group);
    double percent = Arrays.stream(questions.percents()).min().orElse(Double.NaN);
    Optional<Estimate> row =
        Double.isNaN(percent)
            ? Optional.empty()
            : Estimate.find(life.estimates(), LifeQuestions.bLifeName(percent));
    for (Ranking.Entry rival :
        row.isPresent() && questions.twoSided() >= 0.8 ? rivals() : List.<Ranking.Entry>of()) {
      double other = rival.fits().get(group).life().quantile(percent / 100);
      Limits limits = row.get().limits();
      if (rival.family().size() == 2
          && other > 0
          && (other < limits.lower() || other > limits.upper())) {
        call.warn(
            WarningCode.WEAKLY_DETERMINED,
            "The "
                + Distribution.noun(rival.family())
                + " distribution fits about as well, and puts the "
                + row.get().label()
                + life.data().subject()
                + " at "
                + Words.number(other)
                + ", outside the limits given. Choose the distribution by what you know of the failure.");
        return;
      }
    }
  }
}
