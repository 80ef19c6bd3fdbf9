package org.wearout.core.repair;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A span of real ages in which a fit expects far more or fewer repairs than there were. */
public record AgeMisfit(double from, double to, double observed, double expected) {
  private static final int BANDS = 5;
  private static final double CLEAR = 3;
  private static final double NOTABLE = 1.2;

  /** The clearest such fifth of the repairs, if there is one. */
  public static Optional<AgeMisfit> find(Histories data, MeanCumulative curve, RepairFit fit) {
    double[] edges = new double[BANDS + 1];
    for (int band = 1; band < BANDS; band++) {
      edges[band] = curve.times()[band * curve.times().length / BANDS];
    }
    edges[BANDS] = data.oldest();
    double[] observed = new double[BANDS];
    double[] expected = new double[BANDS];
    double[] own = new double[BANDS];
    double[] squares = new double[BANDS];
    CumulativeRate rate = new CumulativeRate(fit, data.units());
    fit.restoration()
        .walk(
            data,
            fit.q(),
            fit.restoration() == Restoration.AS_OLD,
            (unit, age, virtual, length, repaired) -> {
              double reached = rate.at(virtual);
              for (int band = 0; band < BANDS; band++) {
                if (edges[band + 1] >= age) {
                  boolean last = band == BANDS - 1 || age + length <= edges[band + 1];
                  double next = rate.at(virtual + (last ? length : edges[band + 1] - age));
                  double seen = last && repaired ? 1 : 0;
                  observed[band] += seen;
                  expected[band] += next - reached;
                  own[band] += seen - (next - reached);
                  reached = next;
                  if (last) {
                    break;
                  }
                }
              }
              for (int band = 0; band < BANDS && !repaired; band++) {
                squares[band] += own[band] * own[band];
                own[band] = 0;
              }
            });
    boolean fleet = data.repaired() >= UnitSpread.LEAST_UNITS;
    IntToDoubleFunction z =
        band ->
            Math.abs(observed[band] - expected[band])
                / Math.sqrt(
                    Math.max(Math.max(expected[band], observed[band]), fleet ? squares[band] : 0));
    return IntStream.range(0, BANDS)
        .filter(
            band ->
                z.applyAsDouble(band) > CLEAR
                    && Math.abs(Math.log(observed[band] / expected[band])) > Math.log(NOTABLE))
        .boxed()
        .max(Comparator.comparingDouble(z::applyAsDouble))
        .map(band -> new AgeMisfit(edges[band], edges[band + 1], observed[band], expected[band]));
  }
}
