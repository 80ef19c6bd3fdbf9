package org.wearout.core.recurrent;

import org.wearout.core.design.CovariateData;

/**
 * The units in service, as a ranking describes them.
 *
 * @param successors the covariates of the unit that would replace each
 * @param age in years, above 0
 * @param expected each unit's failures in the next {@code horizon} years
 * @param past its failures in the last {@code watched} years
 * @param frailty its rate over that of its like
 */
public record Stock(
    CovariateData covariates,
    CovariateData successors,
    double[] age,
    double[] expected,
    int horizon,
    double[] past,
    double watched,
    double[] frailty) {
  public int size() {
    return age.length;
  }
}
