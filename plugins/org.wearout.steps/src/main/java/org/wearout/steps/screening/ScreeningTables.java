package org.wearout.steps.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.screening.SubsetFit;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.input.Sample;
import org.wearout.steps.table.Layout;

/** The output tables of Covariate Screening. */
final class ScreeningTables {
  static final Port RANKING =
      Port.table(
          "ranking",
          "Ranking",
          "One row per candidate, the chosen ones first. bic_gain and p_value say what it adds beside the other chosen covariates,"
              + " and the columns ending in _alone what it shows on its own. The p-values do not allow for the search.");

  private static final Port SUBSETS =
      Port.table(
          "subsets",
          "Best subsets",
          "The best subsets of each size. chi_square is the gain in fit over no covariates, and bic is the price of the terms less"
              + " that gain: the lower, the better. r_squared is given only under that criterion.");

  private static final Port CORRELATIONS =
      Port.table(
          "correlations",
          "Correlations",
          "Pearson's correlation of each pair of terms, and of each with the exit age, the strongest first.");

  static final List<Port> PORTS = List.of(RANKING, SUBSETS, CORRELATIONS, Ports.SUMMARY);

  private record Candidate(ScreeningRun run, int rank, int position) {}

  private record Subset(ScreeningRun run, int rank, SubsetFit fit) {}

  /** Two rows of the correlations. */
  record Pair(int first, int second, double correlation, List<String> names) {}

  private static final Layout<Candidate> CANDIDATES =
      Layout.<Candidate>of()
          .whole("rank", Candidate::rank)
          .text("covariate", row -> row.run.candidates().get(row.position))
          .flag("chosen", row -> row.run.chosen(row.position))
          .number("bic_gain", row -> row.run.search().gain(row.position))
          .number("chi_square", row -> row.run.search().besideChosen(row.position).statistic())
          .number("p_value", row -> row.run.search().besideChosen(row.position).pValue())
          .number("chi_square_alone", row -> row.run.search().alone(row.position).statistic())
          .number("p_value_alone", row -> row.run.search().alone(row.position).pValue());

  private static final Layout<Subset> BEST =
      Layout.<Subset>of()
          .whole("size", row -> row.fit.size())
          .whole("rank", Subset::rank)
          .text("covariates", row -> String.join(",", row.run.names(row.fit)))
          .flag("chosen", row -> row.fit.subset() == row.run.search().chosen().subset())
          .whole("terms", row -> row.fit.terms())
          .number("chi_square", row -> row.fit.chiSquare())
          .number("bic", row -> row.fit.bic())
          .number("r_squared", row -> row.fit.explained());

  private static final Layout<Pair> PAIRS =
      Layout.<Pair>of()
          .text("first", pair -> pair.names.get(pair.first))
          .text("second", pair -> pair.names.get(pair.second))
          .number("correlation", Pair::correlation);

  private static final Layout<ScreeningRun> SUMMARY =
      Layout.<ScreeningRun>of()
          .and(Sample.COUNTS, ScreeningRun::sample)
          .text("criterion", run -> run.criterion().id())
          .whole("candidates", run -> run.candidates().size())
          .whole("subsets_fitted", run -> run.search().fitted().size())
          .text("chosen", run -> String.join(",", run.names(run.search().chosen())))
          .whole("chosen_count", run -> run.search().chosen().size())
          .number("bic", run -> run.search().chosen().bic());

  private ScreeningTables() {}

  static void plan(Plan plan) {
    plan.table(RANKING, CANDIDATES)
        .table(SUBSETS, BEST)
        .table(CORRELATIONS, PAIRS)
        .table(Ports.SUMMARY, SUMMARY);
  }

  static void fill(ScreeningRun run, Result result) {
    List<Candidate> candidates = new ArrayList<>();
    run.ranking().forEach(c -> candidates.add(new Candidate(run, candidates.size() + 1, c)));
    List<Subset> subsets = new ArrayList<>();
    for (int size = 1; size <= run.candidates().size(); size++) {
      List<SubsetFit> best = run.search().best(size, run.perSize());
      IntStream.range(0, best.size())
          .forEach(r -> subsets.add(new Subset(run, r + 1, best.get(r))));
    }
    result
        .table(RANKING, CANDIDATES.frame(candidates))
        .table(SUBSETS, BEST.frame(subsets))
        .table(CORRELATIONS, PAIRS.frame(pairs(run)))
        .table(Ports.SUMMARY, SUMMARY.row(run));
  }

  /** Every pair once, the strongest first. */
  static List<Pair> pairs(ScreeningRun run) {
    List<String> names = run.variables();
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < names.size(); first++) {
      for (int second = first + 1; second < names.size(); second++) {
        pairs.add(new Pair(first, second, run.correlations().matrix()[first][second], names));
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation)));
    return pairs;
  }
}
