package org.wearout.core.timescale;

import java.util.Arrays;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;

/**
 * A fitted scale as a model stores it. A unit's usage is rate * age, or rate * age^exponent.
 *
 * @param coding the column of each measure's rate, then, for power paths, that of each one's
 *     exponent
 * @param weights the shares of age and of each measure
 * @param fleetRates the rate of each measure at which the scale is calendar age
 * @param trusted false if the data did not identify the weights, or the scale did not fit them
 */
public record UsageScale(
    ScaleForm form, Coding coding, double[] weights, double[] fleetRates, boolean trusted) {
  public UsageScale {
    int measures = fleetRates.length;
    int columns = coding.covariates().size();
    if (measures < 1
        || measures > UsagePaths.MAX_MEASURES
        || weights.length != measures + 1
        || (columns != measures && columns != 2 * measures)
        || coding.covariates().stream()
            .anyMatch(column -> column.kind() == Covariate.Kind.CATEGORICAL)) {
      throw new IllegalArgumentException("The weights do not fit the coding");
    }
    if (!(Arrays.stream(weights).allMatch(weight -> weight >= 0)
        && Math.abs(Arrays.stream(weights).sum() - 1) < 1e-6
        && Arrays.stream(fleetRates).allMatch(rate -> rate > 0 && Double.isFinite(rate)))) {
      throw new IllegalArgumentException("Impossible weights or rates");
    }
  }

  private double exponent(double[] values, int measure) {
    return values.length > fleetRates.length ? values[fleetRates.length + measure] : 1;
  }

  /** Whether a unit's values describe a path. */
  boolean possible(double[] values) {
    for (int k = 0; k < fleetRates.length; k++) {
      if (!(values[k] >= 0 && exponent(values, k) > 0)) {
        return false;
      }
    }
    return true;
  }

  /** A unit's age on the scale at a calendar age. */
  public double age(double[] values, double age) {
    double mix = form == ScaleForm.LINEAR ? weights[0] : 1;
    for (int k = 0; k < fleetRates.length; k++) {
      if (weights[k + 1] > 0) {
        double rate = values[k] / fleetRates[k] * Math.pow(age, exponent(values, k) - 1);
        mix =
            form == ScaleForm.LINEAR
                ? mix + weights[k + 1] * rate
                : mix * Math.pow(rate, weights[k + 1]);
      }
    }
    return age <= 0 ? 0 : age * mix;
  }

  /** The calendar age at which a unit reaches an age on the scale; infinite if it never does. */
  double calendarAge(double[] values, double target) {
    double age = target / age(values, 1);
    if (values.length == fleetRates.length || !(age > 0 && Double.isFinite(age))) {
      return age;
    }
    // The log of the scale is convex in log age, so the secant method settles from any start.
    double before = 0;
    double missBefore = -Math.log(age);
    double now = Math.copySign(0.1, -missBefore);
    for (int i = 0; i < 100 && Math.abs(now - before) > 1e-13; i++) {
      double miss = Math.log(age(values, Math.exp(now)) / target);
      double step = miss == missBefore ? 0 : miss * (now - before) / (missBefore - miss);
      before = now;
      missBefore = miss;
      now += Math.max(-5, Math.min(5, step));
    }
    return Math.exp(now);
  }
}
