package org.wearout.steps.screening;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.screening.SubsetFit;
import org.wearout.core.screening.SubsetSearch;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Correlogram;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.Sample;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.Inference;

/** The Covariate Screening step. */
@AutoService(Step.class)
public final class CovariateScreening implements Step {
  static final Option<ScreeningCriterion> CRITERION =
      Options.choice(
              "criterion",
              "Criterion",
              "What a subset of the covariates is judged by.",
              ScreeningCriterion.COX)
          .in("Search");

  private static final Option<Integer> PER_SIZE =
      Options.whole(
              "subsetsPerSize",
              "Subsets of each size",
              "How many of the best subsets of each size are listed.",
              1,
              20,
              3)
          .in("Search");

  private static final Option<List<String>> CANDIDATES =
      CovariateOptions.COVARIATES.described(
          "Covariates",
          "The candidates: at most "
              + SubsetSearch.MAX_CANDIDATES
              + " columns that make at most "
              + SubsetSearch.MAX_TERMS
              + " terms. Text columns are categories, with a term for each level but one. A row with a missing value in any is left out and counted.");

  private static final Port CHART =
      Ports.CHART.described(
          "Best subsets",
          "The score of the best subsets of each size. Past the marked size, more covariates are not worth their price.");

  private static final Port CORRELOGRAM =
      Port.chart(
          "correlogram",
          "Correlogram",
          "The correlations among the candidates and the exit age. Of a strongly correlated pair, one is usually enough.");

  @Override
  public String name() {
    return "Covariate Screening";
  }

  @Override
  public String purpose() {
    return "Picks, from many correlated covariates, the few that tell most about life.";
  }

  @Override
  public String help() {
    return """
        Compares the subsets of up to 20 candidate covariates, lists the best of each size, and chooses the one with \
        the lowest BIC: a score that rewards fit and charges for each term. A category is taken or left as a whole. \
        The correlogram shows which candidates say much the same.

        It looks for effects that rise or fall steadily, and can miss a covariate whose low and high values are both \
        harmful. Give the chosen covariates to a regression or to Kernel Conditional Survival.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("feature selection", "variable selection", "best subsets", "correlation");
  }

  @Override
  public Category category() {
    return Category.EXPLAIN;
  }

  @Override
  public List<Port> inputs() {
    return List.of(Ports.TABLE);
  }

  @Override
  public List<Port> outputs() {
    return Stream.concat(ScreeningTables.PORTS.stream(), Stream.of(CHART, CORRELOGRAM)).toList();
  }

  @Override
  public List<Port> mainOutputs() {
    return List.of(ScreeningTables.RANKING, Ports.SUMMARY, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return Options.join(
        List.of(
            LifetimeOptions.ANY,
            List.of(
                CANDIDATES,
                CovariateOptions.CATEGORICAL,
                CovariateOptions.LOG,
                CovariateOptions.REFERENCE,
                CRITERION,
                PER_SIZE,
                Inference.SEED)));
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    int count = Sample.check(setup).covariates().size();
    if (count == 0 || count > SubsetSearch.MAX_CANDIDATES) {
      throw new RefusalException(
          "Choose 1 to "
              + SubsetSearch.MAX_CANDIDATES
              + " columns under "
              + CANDIDATES.cite()
              + (count == 0
                  ? "."
                  : ". There are "
                      + count
                      + ", which is over the limit: screen them in groups, then screen those chosen."));
    }
    ScreeningTables.plan(plan);
  }

  @Override
  public void run(Call call, Result result) {
    ScreeningRun run = ScreeningRun.of(call, call.get(CRITERION), call.get(PER_SIZE));
    ScreeningFindings.warn(call, run);
    ScreeningTables.fill(run, result);
    if (call.wants(CHART)) {
      result.chart(CHART, chart(run));
    }
    if (call.wants(CORRELOGRAM)) {
      result.chart(
          CORRELOGRAM,
          new Correlogram("Correlations", run.variables(), run.correlations().matrix()));
    }
    ScreeningFindings.report(result.report(), run);
  }

  private static Chart chart(ScreeningRun run) {
    boolean squares = run.criterion() == ScreeningCriterion.R_SQUARED;
    List<SubsetFit> best = new ArrayList<>();
    List<SubsetFit> others = new ArrayList<>();
    SubsetFit chosen = run.search().chosen();
    for (int size = Math.min(1, chosen.size()); size <= run.candidates().size(); size++) {
      List<SubsetFit> fits = run.search().best(size, run.perSize());
      best.add(fits.get(0));
      others.addAll(fits.subList(1, fits.size()));
    }
    return new XyChart(
            "The best subsets of each size",
            Scale.of("Number of covariates", Scale.Kind.WHOLE),
            Scale.linear(
                squares
                    ? "R-squared of the exit age (higher is better)"
                    : "BIC against no covariates (lower is better)"))
        .subtitle("Chosen: " + (chosen.size() == 0 ? "none" : String.join(", ", run.names(chosen))))
        .add(
            series(
                others.isEmpty() ? "" : "Next best",
                Series.Mark.POINTS,
                Style.GREY,
                others,
                squares))
        .add(series("", Series.Mark.LINE, 0, best, squares))
        .add(series("Best of its size", Series.Mark.POINTS, 0, best, squares))
        .vertical(chosen.size(), chosen.size() < run.candidates().size() ? "chosen" : "");
  }

  private static Series series(
      String name, Series.Mark mark, int colour, List<SubsetFit> fits, boolean squares) {
    return Series.of(
        name,
        mark,
        colour,
        fits.stream().mapToDouble(SubsetFit::size).toArray(),
        fits.stream().mapToDouble(fit -> squares ? fit.explained() : fit.bic()).toArray());
  }
}
