package org.wearout.core.screening;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The best subsets of each size. With few candidates every subset is fitted. With more, every
 * subset's cost is estimated and these are fitted: the most promising of each size, the best of
 * each size with each further candidate, and the best of all with each candidate added or removed.
 */
public final class SubsetSearch {
  /** The most candidate covariates: about a million subsets. */
  public static final int MAX_CANDIDATES = 20;

  /** The most terms that the candidates may make. */
  public static final int MAX_TERMS = 60;

  /** Up to this many candidates, every subset is fitted. */
  public static final int EXHAUSTIVE = 7;

  /** So many more subsets of a size are fitted than are asked for. */
  private static final int SPARE = 3;

  private final SubsetCriterion criterion;
  private final int candidates;
  private final Map<Integer, SubsetFit> fits = new TreeMap<>();

  private record Estimate(int subset, double cost) {}

  private SubsetSearch(SubsetCriterion criterion, int candidates) {
    this.criterion = criterion;
    this.candidates = candidates;
  }

  /** Searches for so many subsets of each size. */
  public static SubsetSearch run(
      SubsetCriterion criterion, int candidates, int perSize, Progress progress) {
    if (candidates < 1 || candidates > MAX_CANDIDATES) {
      throw new IllegalArgumentException("Impossible number of candidates");
    }
    SubsetSearch search = new SubsetSearch(criterion, candidates);
    search.fit(
        candidates <= EXHAUSTIVE
            ? IntStream.range(0, 1 << candidates)
            : search.promising(perSize + SPARE, progress.silent()),
        progress.part(0, 0.6));
    for (int size = 0; size < candidates; size++) {
      progress.report(0.6 + 0.4 * size / candidates);
      int best = search.best(size, 1).get(0).subset();
      search.fit(IntStream.range(0, candidates).map(c -> best | 1 << c), progress.silent());
    }
    for (int settled = -1; settled != search.chosen().subset(); ) {
      int best = search.chosen().subset();
      search.fit(IntStream.range(0, candidates).map(c -> best ^ 1 << c), progress.silent());
      settled = best;
    }
    return search;
  }

  private IntStream promising(int perSize, Progress progress) {
    List<PriorityQueue<Estimate>> bySize =
        Stream.generate(
                () -> new PriorityQueue<>(Comparator.comparingDouble(Estimate::cost).reversed()))
            .limit(candidates + 1L)
            .toList();
    criterion.estimateAll(
        (subset, cost) -> {
          PriorityQueue<Estimate> kept = bySize.get(Integer.bitCount(subset));
          if (kept.size() < perSize || cost < kept.element().cost) {
            kept.add(new Estimate(subset, cost));
            if (kept.size() > perSize) {
              kept.remove();
            }
          }
        },
        progress);
    return bySize.stream().flatMap(PriorityQueue::stream).mapToInt(Estimate::subset);
  }

  private void fit(IntStream subsets, Progress progress) {
    int[] fresh = subsets.filter(subset -> !fits.containsKey(subset)).distinct().sorted().toArray();
    Parallel.map(fresh.length, progress, s -> criterion.fit(fresh[s], progress.silent()))
        .forEach(fit -> fits.put(fit.subset(), fit));
  }

  /** The best subsets of a size, at most so many. */
  public List<SubsetFit> best(int size, int count) {
    return fits.values().stream()
        .filter(fit -> fit.size() == size)
        .sorted(Comparator.comparingDouble(criterion::cost))
        .limit(count)
        .toList();
  }

  /** Every subset fitted, the lowest BIC first. */
  public List<SubsetFit> fitted() {
    return fits.values().stream()
        .sorted(Comparator.comparingDouble(SubsetFit::bic).thenComparingInt(SubsetFit::size))
        .toList();
  }

  /** The subset with the lowest BIC, which may be empty. */
  public SubsetFit chosen() {
    return fitted().get(0);
  }

  /** The test of a candidate on its own. */
  public ChiSquare alone(int candidate) {
    return fitOf(1 << candidate).against(fitOf(0));
  }

  /** The test of a candidate beside the other chosen ones. */
  public ChiSquare besideChosen(int candidate) {
    SubsetFit chosen = chosen();
    return chosen.against(fitOf(chosen.subset() ^ 1 << candidate));
  }

  /**
   * How far the BIC falls when a candidate joins the other chosen ones: above 0 for those chosen.
   */
  public double gain(int candidate) {
    int chosen = chosen().subset();
    return fitOf(chosen & ~(1 << candidate)).bic() - fitOf(chosen | 1 << candidate).bic();
  }

  private SubsetFit fitOf(int subset) {
    return Objects.requireNonNull(fits.get(subset));
  }
}
