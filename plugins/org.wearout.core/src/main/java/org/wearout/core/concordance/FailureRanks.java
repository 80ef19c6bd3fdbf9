package org.wearout.core.concordance;

import java.util.Arrays;
import java.util.List;

/**
 * Each failed row's pairs with the units that outlived it, weighted.
 *
 * @param time the position of its age among the distinct failure ages
 */
public record FailureRanks(int[] time, double[] concordant, double[] discordant, double[] tied) {
  /** The pairs of one failed row whose order is known. */
  public double comparable(int failure) {
    return concordant[failure] + discordant[failure] + tied[failure];
  }

  /**
   * The share of failures that rank within the riskiest 0, 1, ..., {@code steps} parts in {@code
   * steps} of the units that they pair with. A failure counts by its pairs and is spread evenly
   * over its ties, so the area under this curve is the C-index with ties counted as half.
   */
  public double[] caught(int steps) {
    double[] curve = new double[steps + 1];
    for (int f = 0; f < time.length; f++) {
      double pairs = comparable(f);
      if (pairs > 0) {
        double from = steps * discordant[f] / pairs;
        double width = steps * tied[f] / pairs;
        double done = 0;
        for (int s = Math.max(1, Math.min(steps, (int) Math.ceil(from))); done < 1; s++) {
          double share = s == steps || s >= from + width ? 1 : (s - from) / width;
          curve[s] += pairs * (share - done);
          done = share;
        }
      }
    }
    for (int s = 1; s <= steps; s++) {
      curve[s] += curve[s - 1];
    }
    double total = curve[steps];
    return Arrays.stream(curve).map(sum -> sum / total).toArray();
  }

  /**
   * The counts in each band of failure times, given the band of each time. Pairs tied in time are
   * not counted.
   */
  public List<PairCounts> byBand(int[] bandOfTime, int bands) {
    double[][] sums = new double[bands][3];
    for (int f = 0; f < time.length; f++) {
      double[] band = sums[bandOfTime[time[f]]];
      band[0] += concordant[f];
      band[1] += discordant[f];
      band[2] += tied[f];
    }
    return Arrays.stream(sums)
        .map(band -> new PairCounts(band[0], band[1], band[2], 0, 0))
        .toList();
  }
}
