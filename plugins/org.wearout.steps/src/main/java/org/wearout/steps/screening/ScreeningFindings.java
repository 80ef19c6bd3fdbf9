package org.wearout.steps.screening;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.screening.SubsetFit;
import org.wearout.core.screening.SubsetSearch;
import org.wearout.steps.Call;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What a run of Covariate Screening has to tell its reader. */
final class ScreeningFindings {
  private static final double STRONG = 0.7;
  private static final double LIKE_OUTCOME = 0.9;
  private static final int FAILURES_PER_TERM = 5;
  private static final int MOST_LISTED = 5;

  /** The data hardly prefer one subset to another whose BIC is this close. */
  private static final double CLOSE = 2;

  private ScreeningFindings() {}

  static void warn(Call call, ScreeningRun run) {
    Lifetimes lifetimes = run.sample().lifetimes();
    boolean censored = !IntStream.range(0, lifetimes.size()).allMatch(lifetimes::failed);
    if (run.criterion() == ScreeningCriterion.R_SQUARED
        && (censored || lifetimes.truncated() > 0)) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "R-squared ignores censoring and late entry, and these data have "
              + (censored
                  ? Words.count(lifetimes.units() - lifetimes.failures(), "censored unit")
                  : "late entry")
              + ". It finds what sets the length of the watch, which need not affect life. Set "
              + CovariateScreening.CRITERION.cite()
              + " to \"cox\".");
    }
    List<String> terms = run.correlations().names();
    List<String> leaking =
        IntStream.range(0, terms.size())
            .filter(t -> Math.abs(run.correlations().withExit(t)) > LIKE_OUTCOME)
            .mapToObj(terms::get)
            .toList();
    if (!leaking.isEmpty()) {
      call.warn(
          WarningCode.OUTCOME_AS_COVARIATE,
          "The exit age has a correlation beyond "
              + LIKE_OUTCOME
              + " with "
              + Words.list(leaking, SubsetSearch.MAX_TERMS)
              + ". Leave out anything that was counted up to the exit or worked out from it, since it would only seem to affect life.");
    }
    List<SubsetFit> fitted = run.search().fitted();
    List<String> unbounded =
        Stream.concat(Stream.of(fitted.get(0)), fitted.stream().filter(fit -> fit.size() == 1))
            .flatMap(fit -> fit.unbounded().stream())
            .distinct()
            .toList();
    if (!unbounded.isEmpty()) {
      call.warn(
          WarningCode.NO_FINITE_ESTIMATE,
          "There is no finite estimate for "
              + Words.list(unbounded, SubsetSearch.MAX_CANDIDATES)
              + ": a level has no failures, or a covariate parts the failures from the survivors completely. The choice can be used, but the p-values of such a covariate are rough.");
    }
    long unsettled = fitted.stream().filter(fit -> !fit.converged()).count();
    if (unsettled > 0) {
      call.warn(
          WarningCode.NOT_CONVERGED,
          "The fit found no maximum for "
              + Words.count(unsettled, "subset")
              + ", so the ranking may be wrong. Try fewer covariates or another criterion.");
    }
    List<String> noise = run.withinNoise();
    if (!noise.isEmpty()) {
      call.warn(
          WarningCode.NO_BETTER_THAN_NOISE,
          (noise.size() == run.search().chosen().size()
                  ? "The choice is no better than noise"
                  : "Part of the choice is no better than noise")
              + ": among "
              + Words.count(run.candidates().size(), "candidate")
              + ", one with no effect at all often adds as much as "
              + Words.list(noise, SubsetSearch.MAX_CANDIDATES)
              + ". Confirm it on other data.");
    }
    int most = terms.size();
    if (run.sample().effective().lifetimes().failures() < (double) FAILURES_PER_TERM * most) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "With only "
              + Words.count(lifetimes.failures(), "failure")
              + " for "
              + Words.count(most, "term")
              + ", the choice may be chance. About "
              + FAILURES_PER_TERM
              + " failures per term is the least to rely on.");
    }
  }

  static void report(Report report, ScreeningRun run) {
    SubsetSearch search = run.search();
    List<String> chosen = names(run, run::chosen);
    report
        .routine(run.sample().sentence())
        .paragraph(
            "Of "
                + Words.count(run.candidates().size(), "candidate")
                + ", "
                + (chosen.isEmpty()
                    ? "none tells enough to be worth keeping."
                    : "keep "
                        + Words.list(chosen, SubsetSearch.MAX_CANDIDATES)
                        + (chosen.size() > 1 ? ", from the most telling down." : ".")));
    List<String> proxies =
        names(
            run,
            c ->
                !run.chosen(c)
                    && search.alone(c).pValue() < 0.01
                    && search.besideChosen(c).pValue() > 0.05);
    if (!chosen.isEmpty() && !proxies.isEmpty()) {
      report.paragraph(
          "These seem to matter on their own, but add little beside the chosen ones: "
              + Words.list(proxies, SubsetSearch.MAX_CANDIDATES)
              + ".");
    }
    double best = search.chosen().bic();
    List<String> rivals =
        search.fitted().stream()
            .skip(1)
            .filter(fit -> fit.bic() < best + CLOSE)
            .limit(MOST_LISTED)
            .map(fit -> fit.size() == 0 ? "no covariates" : String.join(", ", run.names(fit)))
            .toList();
    if (!rivals.isEmpty()) {
      report.paragraph("The data support these subsets almost as well:").bullets(rivals);
    }
    int[] owners = run.correlations().owners();
    List<String> alike =
        ScreeningTables.pairs(run).stream()
            .filter(
                pair ->
                    Math.abs(pair.correlation()) >= STRONG
                        && pair.second() < owners.length
                        && owners[pair.first()] != owners[pair.second()])
            .limit(MOST_LISTED)
            .map(
                pair ->
                    pair.names().get(pair.first())
                        + " and "
                        + pair.names().get(pair.second())
                        + " ("
                        + Words.number(pair.correlation(), 2)
                        + ")")
            .toList();
    if (!alike.isEmpty()) {
      report
          .paragraph("These are strongly correlated, so one can stand in for the other:")
          .bullets(alike);
    }
  }

  private static List<String> names(ScreeningRun run, Predicate<Integer> test) {
    return run.ranking().stream().filter(test).map(run.candidates()::get).toList();
  }
}
