package org.wearout.steps.regression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.steps.report.Words;

/** Puts a regression's coefficients into words. */
public final class Effects {
  private Effects() {}

  /**
   * One sentence per estimated term, but for those that {@link JointEffects} tells.
   *
   * @param quantity what exp(estimate) multiplies, such as "life" or "the failure rate"
   */
  public static List<String> sentences(
      Coding coding, List<Coefficient> coefficients, String quantity, double level) {
    return sentences(coding, coefficients, quantity, level, c -> c.limits(level));
  }

  /** The same with other limits than Wald's. */
  public static List<String> sentences(
      Coding coding,
      List<Coefficient> coefficients,
      String quantity,
      double level,
      Function<Coefficient, Limits> limits) {
    Map<String, Coefficient> byTerm = new HashMap<>();
    coefficients.forEach(coefficient -> byTerm.put(coefficient.term(), coefficient));
    List<String> sentences = new ArrayList<>();
    for (int c = 0; c < coding.covariates().size(); c++) {
      Covariate covariate = coding.covariates().get(c);
      List<String> terms = coding.plain(c) ? covariate.terms() : List.of();
      for (int t = 0; t < terms.size(); t++) {
        Coefficient coefficient = byTerm.get(terms.get(t));
        if (coefficient != null && coefficient.status() == Coefficient.Status.ESTIMATED) {
          sentences.add(
              sentence(covariate, t, coefficient, limits.apply(coefficient), quantity, level));
        }
      }
    }
    return sentences;
  }

  private static String sentence(
      Covariate covariate,
      int term,
      Coefficient coefficient,
      Limits own,
      String quantity,
      double level) {
    double step =
        switch (covariate.kind()) {
          case NUMERIC -> readableStep(covariate.most() - covariate.least());
          case LOG -> Math.log(2);
          case CATEGORICAL -> 1;
        };
    String change =
        switch (covariate.kind()) {
          case NUMERIC -> "Raising " + covariate.name() + " by " + Words.number(step);
          case LOG -> "Doubling " + covariate.name();
          case CATEGORICAL ->
              "Having "
                  + covariate.name()
                  + " "
                  + covariate.levels().get(term + 1)
                  + " rather than "
                  + covariate.levels().get(0);
        };
    Limits limits = own.map(value -> Math.exp(step * value));
    return sentence(change, Math.exp(step * coefficient.estimate()), limits, quantity, level);
  }

  static String sentence(
      String change, double ratio, Limits limits, String quantity, double level) {
    String sentence = change + " goes with " + Words.number(ratio) + " times " + quantity;
    if (Double.isNaN(limits.lower())) {
      return sentence + ".";
    }
    return sentence
        + " "
        + Words.limits(limits, level)
        + (limits.lower() <= 1 && limits.upper() >= 1 ? ", which could be chance." : ".");
  }

  /** A power of ten that is a fair part of the range, and 1 for a yes-or-no covariate. */
  static double readableStep(double range) {
    return range >= 1 && range < 20 ? 1 : Math.pow(10, Math.floor(Math.log10(range / 2)));
  }
}
