package org.wearout.core.aft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Subsample;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Lifetimes on the scale of their fitted cumulative hazard, on which a right model fails at the
 * rate 1, counted in cells: bands of that hazard's logarithm within classes of risk.
 */
final class HazardBands {
  static final int BANDS = 64;
  static final int CLASSES = 9;

  /**
   * The bands span these standard deviations of the failures' log hazards; the outer two are open.
   */
  private static final double LOWEST = -4;

  private static final double HIGHEST = 3;

  /** Keeps the end of an interval finite. */
  private static final double MOST_HAZARD = 1e12;

  /** More failed rows with intervals than this are thinned, since each is visited at every step. */
  private static final double MOST_INTERVALS = 5000;

  /**
   * So are more failed rows of any kind than this, which show every misfit that is large enough to
   * matter.
   */
  private static final double MOST_FAILURES = 20_000;

  /** A failure between two fitted hazards. */
  record Interval(int riskClass, double from, double to, double weight) {}

  /** Band b runs from {@code edges[b]} to {@code edges[b + 1]}. */
  final double[] edges = new double[BANDS + 1];

  /** By class and then band: the fitted hazard outlived, and the exact failures. */
  final double[] exposure = new double[CLASSES * BANDS];

  final double[] failed = new double[CLASSES * BANDS];

  final List<Interval> intervals = new ArrayList<>();

  private final Lifetimes lifetimes;
  private final DistributionCheck.Fitted fitted;
  private final double[] weight;
  private double riskCentre;
  private double riskSpread;
  private double failures;

  private HazardBands(Lifetimes lifetimes, DistributionCheck.Fitted fitted) {
    this.lifetimes = lifetimes;
    this.fitted = fitted;
    this.weight = lifetimes.weight();
  }

  /** Empty if the failures' hazards are all alike, or not numbers. */
  static Optional<HazardBands> of(
      Lifetimes lifetimes, DistributionCheck.Fitted fitted, Progress progress) {
    return new HazardBands(lifetimes, fitted).filled(progress);
  }

  /** The same from as many of the rows as a test needs. */
  static Optional<HazardBands> ofEnough(
      Lifetimes lifetimes, DistributionCheck.Fitted fitted, Progress progress) {
    return thinned(lifetimes, fitted).filled(progress);
  }

  private Optional<HazardBands> filled(Progress progress) {
    return place(progress) && count(progress) ? Optional.of(this) : Optional.empty();
  }

  private static HazardBands thinned(Lifetimes all, DistributionCheck.Fitted fitted) {
    long within =
        all.hasIntervals() ? IntStream.range(0, all.size()).filter(i -> within(all, i)).count() : 0;
    double share = Math.min(MOST_FAILURES / all.failedCount(), MOST_INTERVALS / (double) within);
    if (share >= 1) {
      return new HazardBands(all, fitted);
    }
    Subsample part = Subsample.ofShare(all, share);
    int[] rows = part.rows();
    return new HazardBands(
        part.lifetimes(),
        new DistributionCheck.Fitted() {
          @Override
          public double hazard(int row, double age) {
            return fitted.hazard(rows[row], age);
          }

          @Override
          public double risk(int row) {
            return fitted.risk(rows[row]);
          }
        });
  }

  private static boolean within(Lifetimes lifetimes, int row) {
    return lifetimes.failed(row) && lifetimes.lower()[row] < lifetimes.upper()[row];
  }

  private double hazard(int row, double age) {
    return age > 0 ? Math.min(MOST_HAZARD, fitted.hazard(row, age)) : 0;
  }

  /** Lays the cells over the failures. */
  private boolean place(Progress progress) {
    double origin = fitted.risk(0);
    double[] total =
        Parallel.sum(
            weight.length,
            5,
            progress,
            () ->
                (from, to, sums) -> {
                  for (int i = from; i < to; i++) {
                    if (lifetimes.failed(i)) {
                      double low = hazard(i, lifetimes.lower()[i]);
                      double middle =
                          within(lifetimes, i)
                              ? Math.min(low + 1, (low + hazard(i, lifetimes.upper()[i])) / 2)
                              : low;
                      double log = Math.log(Math.max(1 / MOST_HAZARD, middle));
                      double risk = fitted.risk(i) - origin;
                      sums[0] += weight[i];
                      sums[1] += weight[i] * log;
                      sums[2] += weight[i] * log * log;
                      sums[3] += weight[i] * risk;
                      sums[4] += weight[i] * risk * risk;
                    }
                  }
                });
    failures = total[0];
    double centre = total[1] / failures;
    double spread = Math.sqrt(total[2] / failures - centre * centre);
    riskCentre = origin + total[3] / failures;
    riskSpread = Math.sqrt(total[4] / failures - Math.pow(total[3] / failures, 2));
    Arrays.setAll(edges, b -> Math.exp(centre + spread * position(b - 0.5)));
    edges[0] = 0;
    edges[BANDS] = Double.POSITIVE_INFINITY;
    return spread > 1e-4;
  }

  /** The middle of a band, in standard deviations. */
  static double position(double band) {
    return LOWEST + (HIGHEST - LOWEST) * (band + 0.5) / BANDS;
  }

  private int classOf(int row) {
    double deviations = riskSpread > 1e-9 ? (fitted.risk(row) - riskCentre) / riskSpread : 0;
    return (int) Math.max(0, Math.min(CLASSES - 1, Math.floor(1.5 * deviations + CLASSES / 2.0)));
  }

  /** The band that holds a hazard. */
  int bandOf(double hazard) {
    int found = Arrays.binarySearch(edges, 1, BANDS, hazard);
    return found < 0 ? -found - 2 : found - 1;
  }

  private boolean count(Progress progress) {
    int cells = exposure.length;
    // By cell: the hazard in part of it, the net weight that outlives all below it, the failures.
    double[] total =
        Parallel.sum(
            weight.length,
            3 * cells,
            progress,
            () ->
                (from, to, sums) -> {
                  for (int i = from; i < to; i++) {
                    int first = classOf(i) * BANDS;
                    outlive(first, hazard(i, lifetimes.entry()[i]), -weight[i], sums);
                    int last = outlive(first, hazard(i, lifetimes.lower()[i]), weight[i], sums);
                    sums[2 * cells + last] +=
                        lifetimes.lower()[i] == lifetimes.upper()[i] ? weight[i] : 0;
                  }
                });
    for (int first = 0; first < cells; first += BANDS) {
      double beyond = 0;
      for (int b = BANDS - 1; b >= 0; b--) {
        exposure[first + b] =
            Math.max(
                0, total[first + b] + (b == BANDS - 1 ? 0 : beyond * (edges[b + 1] - edges[b])));
        failed[first + b] = total[2 * cells + first + b];
        beyond += total[cells + first + b];
      }
    }
    for (int i = 0; i < weight.length; i++) {
      if (within(lifetimes, i)) {
        double from = hazard(i, lifetimes.lower()[i]);
        double to = hazard(i, lifetimes.upper()[i]);
        if (to > from) {
          intervals.add(new Interval(classOf(i), from, to, weight[i]));
        } else {
          failed[classOf(i) * BANDS + bandOf(from)] += weight[i];
        }
      }
    }
    return Arrays.stream(exposure).allMatch(Double::isFinite);
  }

  /** Adds the exposure from 0 up to a hazard, and returns the cell in which it ends. */
  private int outlive(int first, double hazard, double units, double[] sums) {
    int band = hazard == 0 ? 0 : bandOf(hazard);
    sums[first + band] += units * (hazard - edges[band]);
    sums[exposure.length + first + band] += units;
    return first + band;
  }

  /** The weight of the failures that were counted. */
  double failures() {
    return failures;
  }
}
