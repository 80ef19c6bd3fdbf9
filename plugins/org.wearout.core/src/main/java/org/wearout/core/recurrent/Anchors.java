package org.wearout.core.recurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.design.Interaction;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;

/**
 * Gives a rate to kinds of unit that have never failed, whose estimate would be 0.
 *
 * <p>Such a level's rate over that of its covariate's other levels gets an exponential prior of
 * mean 1. Where those would have had E failures, it then has about 1 / (1 + E) of their rate.
 */
final class Anchors {
  /** The most units of a cell among which its prior is shared. */
  private static final int MOST_EXAMPLES = 200;

  /**
   * @param contrast the weights on the parameters that give the log of that ratio
   * @param share of the prior, which a cell's units divide if a number sets them apart
   */
  private record Anchor(double[] contrast, double share) {}

  private final List<Anchor> anchors = new ArrayList<>();
  private final RepeatedFailures data;
  private final DesignMatrix design;
  private final double[][] columns;
  private final List<List<Coding.Factor>> factors;

  Anchors(RepeatedFailures data, DesignMatrix design) {
    this.data = data;
    this.design = design;
    columns = design.columns();
    Coding coding = design.coding();
    factors = coding.factors();
    for (int c = 0; c < coding.covariates().size(); c++) {
      int covariate = c;
      if (hasLevels(c)
          && coding.interactions().stream().noneMatch(pair -> pair.involves(covariate))) {
        add(levels(c), own(c), 1);
      }
    }
    coding.interactions().forEach(this::add);
  }

  /** The columns of the terms whose covariates pass a test. */
  private int[] columnsOf(Predicate<List<Integer>> test) {
    return IntStream.range(0, columns.length)
        .filter(
            j ->
                test.test(
                    factors.get(design.termOf(j)).stream().map(Coding.Factor::covariate).toList()))
        .toArray();
  }

  private int[] own(int covariate) {
    return columnsOf(List.of(covariate)::equals);
  }

  private boolean hasLevels(int covariate) {
    int[] own = own(covariate);
    return own.length > 0
        && Arrays.stream(own)
            .allMatch(j -> Arrays.stream(columns[j]).distinct().limit(3).count() == 2);
  }

  /** Each unit's level. The columns are centred, so each is positive just for its own. */
  private int[] levels(int covariate) {
    int[] own = own(covariate);
    int[] level = new int[data.size()];
    for (int k = 0; k < own.length; k++) {
      for (int unit = 0; unit < level.length; unit++) {
        level[unit] = columns[own[k]][unit] > 0 ? k + 1 : level[unit];
      }
    }
    return level;
  }

  /** In an interaction, each combination of levels has a rate of its own. */
  private void add(Interaction pair) {
    List<Integer> kinds = Stream.of(pair.first(), pair.second()).filter(this::hasLevels).toList();
    int[] cell = new int[data.size()];
    for (int covariate : kinds) {
      int[] level = levels(covariate);
      int count = own(covariate).length + 1;
      Arrays.setAll(cell, unit -> cell[unit] * count + level[unit]);
    }
    if (!kinds.isEmpty()) {
      add(
          cell,
          columnsOf(
              term ->
                  term.stream().allMatch(pair::involves)
                      && term.stream().anyMatch(kinds::contains)),
          kinds.size() == 2 ? 1 : MOST_EXAMPLES);
    }
  }

  private void add(int[] level, int[] own, int most) {
    BitSet failed = new BitSet();
    IntStream.range(0, level.length)
        .filter(unit -> data.count(unit) > 0)
        .forEach(unit -> failed.set(level[unit]));
    int[] known =
        IntStream.range(0, level.length).filter(unit -> failed.get(level[unit])).toArray();
    for (int k : Arrays.stream(level).filter(k -> !failed.get(k)).distinct().sorted().toArray()) {
      int[] units = IntStream.range(0, level.length).filter(unit -> level[unit] == k).toArray();
      int examples = Math.min(most, units.length);
      double[][] contrasts = new double[examples][1 + columns.length + ProcessParameters.FURTHER];
      for (int j : own) {
        double others =
            Arrays.stream(known).mapToDouble(unit -> columns[j][unit]).average().orElseThrow();
        for (int e = 0; e < examples; e++) {
          contrasts[e][1 + j] =
              columns[j][units[(int) ((long) e * units.length / examples)]] - others;
        }
      }
      Arrays.stream(contrasts)
          .forEach(contrast -> anchors.add(new Anchor(contrast, 1.0 / examples)));
    }
  }

  boolean isEmpty() {
    return anchors.isEmpty();
  }

  /** A point from which to climb, without the slopes that have run away. */
  double[] restart(double[] point, double intercept) {
    double[] start = point.clone();
    Arrays.fill(start, 1, 1 + columns.length, 0);
    start[0] = intercept;
    start[1 + columns.length + ProcessParameters.AGE] = 0;
    return start;
  }

  /** Adds the log prior to a log-likelihood. */
  Evaluation add(Evaluation likelihood, double[] point) {
    double value = likelihood.value();
    for (Anchor anchor : Double.isFinite(value) ? anchors : List.<Anchor>of()) {
      double[] contrast = anchor.contrast();
      double log = Matrices.dot(contrast, point);
      double ratio = Math.exp(log);
      value += anchor.share() * (log - ratio);
      for (int j = 0; j < point.length; j++) {
        likelihood.gradient()[j] += anchor.share() * (1 - ratio) * contrast[j];
        for (int k = 0; k < point.length; k++) {
          likelihood.information()[j][k] += anchor.share() * ratio * (contrast[j] * contrast[k]);
        }
      }
    }
    return new Evaluation(value, likelihood.gradient(), likelihood.information());
  }
}
