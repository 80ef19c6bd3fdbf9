package org.wearout.core.accuracy;

import java.util.Arrays;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;

/**
 * Units to which a model gives similar chances.
 *
 * @param number from 1, for the lowest chances
 * @param observed the Kaplan-Meier chance of failing by the horizon; NaN if none was watched so
 *     long
 * @param worth the number of units, all watched to the end, that would tell that chance as well
 */
public record RiskBand(
    int number,
    double units,
    double leastChance,
    double mostChance,
    double predicted,
    double observed,
    double worth,
    FailureCount count) {
  /** The spells ascend in their chance. */
  static RiskBand of(int number, Spells spells, double horizon) {
    int n = spells.size();
    double[] times = spells.time();
    double[] upper = new double[n];
    Arrays.setAll(upper, i -> spells.failed(i) ? times[i] : Double.POSITIVE_INFINITY);
    ProductLimit curve =
        ProductLimit.of(Lifetimes.of(new double[n], times, upper, spells.weight()));
    int last = curve.times().length - 1;
    double survival = last < 0 ? 1 : curve.survival()[last];
    return new RiskBand(
        number,
        spells.units(),
        spells.chance()[0],
        spells.chance()[n - 1],
        spells.meanChance(),
        Cohort.tells(spells, horizon) ? 1 - survival : Double.NaN,
        survival > 0 && survival < 1
            ? (1 - survival) / (survival * curve.greenwood()[last])
            : spells.units(i -> !spells.cutShort(i, horizon)),
        FailureCount.of(spells));
  }

  /** Wilson's limits for the observed chance, at Greenwood's variance. */
  public Limits limits(double level) {
    double pull = Math.pow(Normal.critical(level), 2) / worth;
    double middle = (observed + pull / 2) / (1 + pull);
    double half = Math.sqrt(pull * (observed * (1 - observed) + pull / 4)) / (1 + pull);
    return new Limits(observed == 0 ? 0 : middle - half, observed == 1 ? 1 : middle + half);
  }
}
