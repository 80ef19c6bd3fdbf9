package org.wearout.steps.concordance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.concordance.ComparablePairs;
import org.wearout.core.concordance.PairCounts;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.steps.table.Layout;

/**
 * Consecutive failure ages in bands with about equally many failures, and each score's C-index in
 * them.
 */
final class AgeBands {
  private static final int MOST_BANDS = 8;
  private static final int LEAST_FAILURES = 25;

  static final Layout<Band> LAYOUT =
      Layout.<Band>of()
          .number("first_age", Band::firstAge)
          .number("last_age", Band::lastAge)
          .number("events", Band::failures)
          .number("c_index", band -> band.indexes()[0]);

  /** A band from its first failure to its last, with one index per score. */
  record Band(double firstAge, double lastAge, double failures, double[] indexes) {}

  private AgeBands() {}

  static List<Band> of(ComparablePairs pairs, List<JudgedScore> scores, boolean countTies) {
    double[] failing = pairs.failing();
    Arrays.setAll(failing, k -> pairs.timeWeight()[k] > 0 ? failing[k] : 0);
    double total = Arrays.stream(failing).sum();
    int count = (int) Math.max(1, Math.min(MOST_BANDS, total / LEAST_FAILURES));
    int[] bandOfTime = new int[failing.length];
    double[] first = new double[count];
    double[] last = new double[count];
    double[] failures = new double[count];
    double seen = 0;
    for (int k = 0; k < failing.length; k++) {
      int band = Math.min(count - 1, (int) (count * (seen + failing[k] / 2) / total));
      bandOfTime[k] = band;
      seen += failing[k];
      if (failing[k] > 0) {
        first[band] = failures[band] == 0 ? pairs.times()[k] : first[band];
        last[band] = pairs.times()[k];
        failures[band] += failing[k];
      }
    }
    List<List<PairCounts>> counts =
        scores.stream()
            .map(score -> score.concordance().ranks().byBand(bandOfTime, count))
            .toList();
    return IntStream.range(0, count)
        .filter(band -> failures[band] > 0)
        .mapToObj(
            band ->
                new Band(
                    AgeZero.shown(first[band]),
                    AgeZero.shown(last[band]),
                    failures[band],
                    counts.stream().mapToDouble(own -> own.get(band).index(countTies)).toArray()))
        .toList();
  }
}
