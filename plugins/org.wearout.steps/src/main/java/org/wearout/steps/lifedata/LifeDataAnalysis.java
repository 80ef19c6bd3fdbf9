package org.wearout.steps.lifedata;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearout.core.estimate.LifeModel;
import org.wearout.core.life.Ranking;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.Sample;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.Groups;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.Layout;

/** The Life Data Analysis step. */
@AutoService(Step.class)
public final class LifeDataAnalysis implements Step {
  private static final Port DISTRIBUTIONS =
      Port.table(
          "distributions",
          "Distributions",
          "Every distribution, ranked by AICc: lower is better, and a gap below 4 means little. The note says where the likelihood has no maximum.");

  private static final Port CHART =
      Ports.CHART.described(
          "Probability plot",
          "The failures on the distribution's paper, with the fitted line and its limits. Read a B-life across from its share failed.");

  private static final Port PLOTS =
      Port.chart(
          "plots",
          "Plots of all distributions",
          "Each distribution's likelihood fit on its own paper, best first. One without a paper of its own is a curve on Weibull paper.");

  private record Ranked(Ranking.Entry entry, int place, boolean chosen) {}

  private static final Layout<Ranked> RANKED =
      Layout.<Ranked>of()
          .text("distribution", row -> Distribution.of(row.entry().family()).id())
          .number("log_likelihood", row -> row.entry().logLikelihood())
          .number("aicc", row -> row.entry().aicc())
          .whole("rank", row -> Double.isNaN(row.entry().aicc()) ? Double.NaN : row.place())
          .flag("chosen", Ranked::chosen)
          .text(
              "note",
              row ->
                  !row.entry().fitted()
                      ? Distribution.noMaximum(row.entry().family())
                      : Double.isNaN(row.entry().aicc()) ? "too few units for an AICc" : "");

  private static final Layout<LifeAnalysis> SUMMARY =
      Layout.<LifeAnalysis>of()
          .and(Sample.COUNTS, LifeAnalysis::sample)
          .text("distribution", run -> Distribution.of(run.family()).id())
          .text(
              "as_good",
              run ->
                  joined(run.rivals().stream().map(rival -> Distribution.of(rival.family()).id())))
          .text(
              "limit_method",
              run ->
                  joined(run.lives().stream().map(life -> LimitChoice.id(life.fitted().method()))))
          .number(
              "log_likelihood",
              run -> run.lives().stream().mapToDouble(GroupLife::logLikelihood).sum())
          .number("aicc", run -> run.selection().chosen().aicc())
          .number(
              "r_squared",
              run -> run.lives().stream().mapToDouble(GroupLife::rSquared).min().orElseThrow())
          .number("p_value", run -> run.groupTest().pValue());

  private static String joined(Stream<String> ids) {
    return ids.distinct().collect(Collectors.joining(","));
  }

  @Override
  public String name() {
    return "Life Data Analysis";
  }

  @Override
  public String purpose() {
    return "Fits a distribution such as the Weibull, and gives B-lives with limits that hold for few failures.";
  }

  @Override
  public String help() {
    return """
        Choose the column of ages and the one that says which units failed. The node gives a probability plot, the \
        distribution's parameters (beta and eta for the Weibull), the mean life, B-lives and the survival at chosen ages.

        It ranks eleven distributions, and keeps the Weibull unless another fits clearly better. With few failures the \
        limits are calibrated by simulation, so they are wider than those of most other software, which are too hopeful there.

        With one failure or none, give the Weibull shape from earlier tests. Late entry, intervals, counts and groups are \
        allowed for. Connect the model to the Survival Predictor to forecast.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "Weibull",
        "probability plot",
        "B10",
        "Weibayes",
        "MTTF",
        "reliability",
        "lognormal",
        "distribution fit",
        "rank regression");
  }

  @Override
  public Category category() {
    return Category.DESCRIBE;
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Ports.TABLE.described(
            "Lifetimes", "One row per unit, with its age and whether it failed."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(Ports.MODEL, Estimate.PORT, Ports.SUMMARY, CHART, DISTRIBUTIONS, PLOTS);
  }

  @Override
  public List<Option<?>> options() {
    return LifeDataOptions.ALL;
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("life-distributions", LifeModel.class);
  }

  @Override
  public void validate(Settings settings) {
    LifeDataOptions.validate(settings);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    LifeQuestions.of(setup);
    plan.model(Ports.MODEL, Groups.check(setup))
        .table(Estimate.PORT, Estimate.LAYOUT)
        .table(Ports.SUMMARY, SUMMARY)
        .table(DISTRIBUTIONS, RANKED);
  }

  @Override
  public void run(Call call, Result result) {
    LifeAnalysis analysis = LifeAnalysis.of(call);
    List<Ranked> ranked = new ArrayList<>();
    for (Ranking.Entry entry : analysis.selection().ranking().entries()) {
      ranked.add(new Ranked(entry, ranked.size() + 1, entry.family() == analysis.family()));
    }
    result
        .model(Ports.MODEL, analysis.model())
        .table(Estimate.PORT, Estimate.LAYOUT.frame(analysis.estimates()))
        .table(Ports.SUMMARY, SUMMARY.row(analysis))
        .table(DISTRIBUTIONS, RANKED.frame(ranked));
    LifeReport.write(call, analysis, result.report());
    if (call.wants(CHART)) {
      result.chart(CHART, LifeCharts.chosen(call, analysis));
    }
    if (call.wants(PLOTS)) {
      result.chart(PLOTS, LifeCharts.all(call, analysis.selection()));
    }
  }
}
