package org.wearout.core.modes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.run.Progress;

/** Exact lifetimes whose failures each have a mode, numbered from 0. */
public final class CompetingModes {
  private final Lifetimes lifetimes;
  private final int[] modes;
  private final RiskSets sets;
  private final ProductLimit all;

  /** A survivor's mode is not read. */
  public CompetingModes(Lifetimes lifetimes, int[] modes) {
    this.lifetimes = lifetimes;
    this.modes = modes;
    this.sets = RiskSets.of(lifetimes);
    this.all = ProductLimit.of(sets, lifetimes.weight());
  }

  /** The curve of all modes together. */
  public ProductLimit all() {
    return all;
  }

  /** The lifetimes as one mode sees them: a failure from another is a suspension. */
  public Lifetimes of(int mode) {
    double[] upper = lifetimes.upper().clone();
    Arrays.setAll(upper, i -> modes[i] == mode ? upper[i] : Double.POSITIVE_INFINITY);
    return Lifetimes.of(lifetimes.entry(), lifetimes.lower(), upper, lifetimes.weight());
  }

  public Incidence incidence(int mode) {
    return Incidence.of(all, sets.failing(weights(i -> modes[i] == mode)));
  }

  /** Gray's test for one mode, across groups numbered from 0. */
  public ChiSquare gray(int mode, int[] groups, int groupCount, Progress progress) {
    List<GrayScores.Group> counts =
        IntStream.range(0, groupCount)
            .mapToObj(
                g ->
                    new GrayScores.Group(
                        sets.atRisk(weights(i -> groups[i] == g)),
                        sets.failing(weights(i -> groups[i] == g && modes[i] == mode)),
                        sets.failing(weights(i -> groups[i] == g && modes[i] != mode))))
            .filter(group -> Arrays.stream(group.atRisk()).anyMatch(units -> units > 0))
            .toList();
    return counts.size() < 2 ? new ChiSquare(Double.NaN, 0) : GrayScores.of(counts, progress);
  }

  private double[] weights(IntPredicate chosen) {
    double[] weights = new double[modes.length];
    Arrays.setAll(weights, i -> chosen.test(i) ? lifetimes.weight()[i] : 0);
    return weights;
  }
}
