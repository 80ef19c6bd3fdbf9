package org.wearout.core.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Forward selection of knots: from the minimal set, the knot that raises the likelihood most is
 * added for as long as it passes a likelihood-ratio test at 5%.
 *
 * @param trace the minimal set, each knot added, and the best knot that was turned down
 * @param complete false if the search ended at {@link #MOST_ADDED} knots
 */
public record KnotSelection(FarringtonFit fit, List<Round> trace, boolean complete) {
  public static final int MOST_ADDED = 50;

  private static final double LEVEL = 0.05;

  /** Rows times candidates in one round; it bounds the work for large tables. */
  private static final int BUDGET = 1_000_000;

  /** The best knot of one round, which is NaN for the minimal set. */
  public record Round(
      int number, double knot, double logLikelihood, ChiSquare test, boolean kept) {}

  private record Candidate(int rank, double logLikelihood) {}

  public static KnotSelection forward(Farrington data, Progress progress) {
    Progress cancel = progress.silent();
    FarringtonFit fit = data.minimalKnots(cancel);
    int[] possible = data.ranks().innermost().ends();
    List<Round> trace =
        new ArrayList<>(
            List.of(
                new Round(0, Double.NaN, fit.logLikelihood(), new ChiSquare(Double.NaN, 0), true)));
    for (int round = 1; round <= MOST_ADDED; round++) {
      progress.report(round / (round + 5.0));
      FarringtonFit current = fit;
      int[] ranks = promising(data, current, possible);
      Optional<Candidate> best =
          Parallel.map(
                  ranks.length,
                  cancel,
                  c ->
                      new Candidate(
                          ranks[c], with(data, current, ranks[c], cancel).logLikelihood()))
              .stream()
              .max(Comparator.comparingDouble(Candidate::logLikelihood));
      if (best.isEmpty()) {
        return new KnotSelection(fit, List.copyOf(trace), true);
      }
      ChiSquare test = data.ratioTest(best.get().logLikelihood(), fit.logLikelihood(), 1);
      boolean kept = test.pValue() < LEVEL;
      trace.add(
          new Round(
              round, data.ranks().age(best.get().rank()), best.get().logLikelihood(), test, kept));
      if (!kept) {
        return new KnotSelection(fit, List.copyOf(trace), true);
      }
      fit = with(data, fit, best.get().rank(), cancel);
    }
    return new KnotSelection(fit, List.copyOf(trace), false);
  }

  private static FarringtonFit with(
      Farrington data, FarringtonFit fit, int rank, Progress progress) {
    boolean settled =
        fit.coefficients().stream().noneMatch(c -> c.status() == Coefficient.Status.NOT_FINITE);
    return data.fit(
        IntStream.concat(Arrays.stream(fit.knotRanks()), IntStream.of(rank)).sorted().toArray(),
        settled ? fit.slopes() : new double[fit.terms()],
        progress);
  }

  /**
   * The new knots at which a small step would raise the likelihood. Of too many, the steepest of
   * each stretch.
   */
  private static int[] promising(Farrington data, FarringtonFit fit, int[] possible) {
    AgeRanks ranks = data.ranks();
    double[] within = fit.residuals().within();
    KnotSums sums = new KnotSums(ranks.limit());
    for (int i = 0; i < within.length; i++) {
      double risk = data.lifetimes().weight()[i] * fit.risks()[i];
      sums.add(ranks.entry()[i] + 1, ranks.lower()[i] + 1, -risk);
      sums.add(ranks.lower()[i] + 1, ranks.upper()[i] + 1, risk / Math.expm1(within[i]));
    }
    double[] slope = sums.totals();
    int[] rising =
        Arrays.stream(possible)
            .filter(rank -> slope[rank] > 0 && Arrays.binarySearch(fit.knotRanks(), rank) < 0)
            .toArray();
    int count = Math.min(rising.length, Math.max(8, Math.min(100, BUDGET / within.length)));
    int[] chosen = new int[count];
    for (int c = 0; c < rising.length; c++) {
      int stretch = (int) ((long) c * count / rising.length);
      chosen[stretch] =
          chosen[stretch] == 0 || slope[rising[c]] > slope[chosen[stretch]]
              ? rising[c]
              : chosen[stretch];
    }
    return chosen;
  }
}
