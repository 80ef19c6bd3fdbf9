package org.wearout.steps.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;
import org.wearout.steps.warning.WarningCode;

/** The coefficients output of a regression, and the warnings about its terms. */
public final class CoefficientTable {
  public static final Port PORT =
      Port.table(
          "coefficients",
          "Coefficients",
          "One row per term: its estimate with error, limits and p-value, and the same as a ratio. A small p-value means"
              + " that the effect is unlikely to be chance. A term with no estimate has a note that says why.");

  /** What the name of a row for a group's shape starts with. Such a row has no ratio. */
  public static final String LOG_SHAPE = "log(shape) for ";

  /** Fewer failures than this per term make estimates and limits unreliable. */
  private static final int FAILURES_PER_TERM = 5;

  private CoefficientTable() {}

  /** The columns, with exp(estimate) under a name such as {@code time_ratio}. */
  public static Layout<Coefficient> layout(String ratio, double level) {
    return layout(ratio, c -> c.limits(level));
  }

  /** The same with other limits than Wald's. */
  public static Layout<Coefficient> layout(String ratio, Function<Coefficient, Limits> limits) {
    return Layout.<Coefficient>of()
        .text("term", Coefficient::term)
        .number("estimate", Coefficient::estimate)
        .number("std_error", Coefficient::stdError)
        .number("lower", c -> limits.apply(c).lower())
        .number("upper", c -> limits.apply(c).upper())
        .number("p_value", Coefficient::pValue)
        .number(ratio, c -> ratio(c, c.estimate()))
        .number(ratio + "_lower", c -> ratio(c, limits.apply(c).lower()))
        .number(ratio + "_upper", c -> ratio(c, limits.apply(c).upper()))
        .text("note", c -> note(c.status()));
  }

  private static double ratio(Coefficient coefficient, double value) {
    String term = coefficient.term();
    return term.equals(Coefficient.INTERCEPT) || term.startsWith(LOG_SHAPE)
        ? Double.NaN
        : Math.exp(value);
  }

  private static String note(Coefficient.Status status) {
    return switch (status) {
      case ESTIMATED -> "";
      case CONSTANT -> "left out: constant";
      case COLLINEAR -> "left out: collinear";
      case NOT_FINITE -> "no finite estimate";
    };
  }

  /** Warns of every term that has no estimate, and of too few failures for so many terms. */
  public static void warn(
      Call call, Coding coding, List<Coefficient> coefficients, double failures) {
    List<String> constant = new ArrayList<>(terms(coefficients, Coefficient.Status.CONSTANT));
    coding.covariates().stream()
        .filter(c -> c.termCount() == 0)
        .map(Covariate::name)
        .forEach(constant::add);
    warn(
        call,
        WarningCode.TERM_LEFT_OUT,
        "Left out of the fit as constant, with one value in every row: ",
        constant,
        ".");
    warn(
        call,
        WarningCode.TERM_LEFT_OUT,
        "Left out of the fit as collinear, since the terms before say the same: ",
        terms(coefficients, Coefficient.Status.COLLINEAR),
        ".");
    warn(
        call,
        WarningCode.NO_FINITE_ESTIMATE,
        "There is no finite estimate for ",
        terms(coefficients, Coefficient.Status.NOT_FINITE),
        ". This happens when a level has no failures, or a covariate parts the failures from the"
            + " survivors completely. Merge such levels or leave the covariate out. The other terms can be used.");
    long estimated =
        terms(coefficients, Coefficient.Status.ESTIMATED).stream()
            .filter(term -> !term.equals(Coefficient.INTERCEPT))
            .count();
    if (failures < (double) FAILURES_PER_TERM * Math.max(1, estimated)) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "With only "
              + Words.count(failures, "failure")
              + (estimated == 0 ? "" : " for " + Words.count(estimated, "term"))
              + ", the estimates and their limits are rough. About "
              + FAILURES_PER_TERM
              + " failures per term is the least to rely on.");
    }
  }

  private static void warn(
      Call call, WarningCode code, String before, List<String> terms, String after) {
    if (!terms.isEmpty()) {
      call.warn(code, before + Words.list(terms, 30) + after);
    }
  }

  private static List<String> terms(List<Coefficient> coefficients, Coefficient.Status status) {
    return coefficients.stream().filter(c -> c.status() == status).map(Coefficient::term).toList();
  }
}
