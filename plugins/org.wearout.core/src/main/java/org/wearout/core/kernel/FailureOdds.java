package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.wearout.core.design.Coding;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.logistic.LogisticRegression;

/**
 * The log odds that an exit is a failure, linear in the terms of a coding and then the exit age.
 *
 * @param level the log odds at the centres
 */
public record FailureOdds(double level, double[] centres, double[] slopes) {
  public FailureOdds {
    if (centres.length != slopes.length
        || !Double.isFinite(level)
        || !DoubleStream.concat(Arrays.stream(centres), Arrays.stream(slopes))
            .allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("Impossible log odds");
    }
  }

  /** Every exit is a failure. */
  static FailureOdds certain(Coding coding) {
    return new FailureOdds(
        100, new double[coding.termCount() + 1], new double[coding.termCount() + 1]);
  }

  static FailureOdds of(LinearPredictor predictor) {
    double[] parameters = predictor.parameters();
    return new FailureOdds(
        parameters[0], predictor.centres(), Arrays.copyOfRange(parameters, 1, parameters.length));
  }

  /** The chance at each age, for a unit with the given terms. */
  double[] chances(double[] terms, double[] ages) {
    int age = terms.length;
    double logOdds = level;
    for (int t = 0; t < age; t++) {
      logOdds += slopes[t] * (terms[t] - centres[t]);
    }
    double[] chances = new double[ages.length];
    for (int k = 0; k < ages.length; k++) {
      chances[k] = LogisticRegression.chance(logOdds + slopes[age] * (ages[k] - centres[age]));
    }
    return chances;
  }
}
