package org.wearout.steps.timescale;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.timescale.ScaleMethod;
import org.wearout.core.timescale.ScaleResiduals;
import org.wearout.core.timescale.ScaleTerm;
import org.wearout.core.timescale.TimeScaleFit;
import org.wearout.steps.Call;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What a fitted time scale has to tell its reader. */
final class ScaleFindings {
  private static final int FAILURES_PER_MEASURE = 10;

  /** A p-value that chance rarely gives. */
  private static final double CLEAR_P = 0.001;

  private ScaleFindings() {}

  /** Whether age, or a measure that was estimated, has no weight. */
  static boolean onBoundary(ScaleRun run) {
    return run.fit().weights()[0] == 0 || run.fit().terms().stream().anyMatch(ScaleTerm::boundary);
  }

  /**
   * Whether some group of units, by rate of use, fails more or less often than the scale allows.
   */
  static boolean uneven(ScaleResiduals residuals) {
    return residuals.test().pValue() < CLEAR_P;
  }

  static void warn(Call call, ScaleRun run, List<ScaleResiduals> residuals) {
    run.indices().forEach(k -> warnOfMeasure(call, run, k, residuals.get(k)));
    if (run.conclusion() == ScaleRun.Conclusion.UNIDENTIFIED
        && run.fit().terms().stream().anyMatch(ScaleTerm::estimated)) {
      call.warn(
          WarningCode.NOT_IDENTIFIED,
          "The time scale is unidentified: the data agree both with wear by age alone and with wear by usage alone, so do not rely on the estimate. It takes more failures, or units whose rates of use differ more.");
    }
    if (run.fit().weights()[0] == 0) {
      call.warn(
          WarningCode.ON_BOUNDARY,
          "The estimate is on the boundary: age gets no weight, and the best scale is usage alone. The limits say how much weight age may still have.");
    }
    if (run.fit().slowsDown()) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "Units tend to fail while they are used less than usual, as happens when a unit waits for repair before its failure is logged. This method rests on the rate of use at failure, so it is biased towards age here. Use the rank method with "
              + TimeScaleOptions.RANK_WEIGHT.cite()
              + " set to \"average-rate\".");
    } else if (run.fit().misfit()) {
      call.warn(
          WarningCode.POOR_FIT,
          "The scale does not fit: measured on it, life still depends on the rate of use (rank test, "
              + Words.pValue(run.fit().balance())
              + "), so the estimate and its limits may mislead. "
              + (onBoundary(run)
                  ? "Use may do more harm than its total says, or the sound units may be the ones that are used most. AFT Regression on the rate of use can show either."
                  : "Try the rank method, or the other scale."));
    }
    double failures = run.sample().lifetimes().failures();
    if (failures < (double) FAILURES_PER_MEASURE * run.measures().size()) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "With only "
              + Words.count(failures, "failure")
              + ", the estimate and its limits are rough. About "
              + FAILURES_PER_MEASURE
              + " failures per usage measure is the least to rely on.");
    }
    if (run.fit().baseline().isEmpty() && thinStart(run.onScale())) {
      call.warn(
          WarningCode.THIN_RISK_SET,
          "A unit failed early on the scale while fewer than "
              + ThinRisk.FEW
              + " were under watch, so the model's chances of surviving from new may be far too low. The weights, and the chance that a working unit fails soon, can still be used. To predict from new, use the Weibull method.");
    }
    if (run.fit().baseline().filter(life -> !life.model().sound()).isPresent()) {
      call.warn(
          WarningCode.NO_FINITE_ESTIMATE,
          "There is no finite estimate for the spread of lives on this scale, so the numbers may be wrong. Do not predict from this model. Try the rank method.");
    }
  }

  /** Whether a failure falls in a small risk set that late entries then swell. */
  private static boolean thinStart(Lifetimes onScale) {
    return ThinRisk.lastThin(RiskSets.of(onScale).atRisk(onScale.weight()), k -> true).isPresent();
  }

  private static void warnOfMeasure(
      Call call, ScaleRun run, int measure, ScaleResiduals residuals) {
    ScaleTerm term = run.term(measure);
    String name = Words.quote(run.measures().get(measure));
    if (!term.estimated()) {
      call.warn(
          WarningCode.TERM_LEFT_OUT,
          "The weight of "
              + name
              + " is unidentified, so it is left out of the scale: the units at risk together are all used at the same rate"
              + (measure > 0 ? ", or at rates that follow from the measures before it" : "")
              + ". Only units used at different rates can tell age from usage.");
      return;
    }
    if (term.share().value() == 0) {
      call.warn(
          WarningCode.ON_BOUNDARY,
          "The estimate is on the boundary: "
              + name
              + " gets no weight. The upper limit says how much weight it may still have.");
    }
    if (term.gaps()) {
      call.warn(
          WarningCode.WEAKLY_DETERMINED,
          "The data reject some weights of "
              + name
              + " that lie between its limits, so there may be more than one solution. Look at the score curve.");
    }
    if (uneven(residuals) && !run.fit().misfit()) {
      call.warn(
          WarningCode.POOR_FIT,
          "The scale does not fit: at some rates of "
              + name
              + " units fail sooner on it than at others ("
              + Words.pValue(residuals.test().pValue())
              + "). Look at the residual chart, and try the other scale.");
    }
  }

  /** One measure's estimate in a sentence. */
  static String reading(ScaleRun run, int measure) {
    ScaleTerm term = run.term(measure);
    String name = run.measures().get(measure);
    if (!term.estimated()) {
      return "The data cannot tell what " + name + " adds to wear.";
    }
    String limits = " (" + Words.percent(run.request().level()) + " limits ";
    if (!run.linear()) {
      DoubleUnaryOperator loss = share -> 1 - Math.pow(2, -share);
      Limits range = term.share().limits().map(loss);
      return "Doubling a steady rate of "
          + name
          + " shortens life by "
          + Words.percent(loss.applyAsDouble(term.share().value()))
          + limits
          + Words.percent(range.lower())
          + " to "
          + Words.percent(range.upper())
          + ").";
    }
    double worth = term.exchange().value();
    Limits range = term.exchange().limits();
    double size =
        DoubleStream.of(worth, range.lower(), range.upper())
            .filter(value -> value > 0 && Double.isFinite(value))
            .findFirst()
            .orElse(Double.NaN);
    double amount = Math.pow(10, -Math.floor(Math.log10(size)));
    String usage = Words.number(amount) + " " + name;
    DoubleFunction<String> age =
        value -> Words.number(amount * value) + " " + run.unit().noun() + "s";
    String sure = " (" + Words.percent(run.request().level()) + " limit).";
    if (worth == 0) {
      return "The best scale gives "
          + name
          + " no weight"
          + (Double.isFinite(range.upper()) && range.upper() > 0
              ? "; " + usage + " ages a unit at most as much as " + age.apply(range.upper()) + sure
              : ".");
    }
    if (Double.isInfinite(worth)) {
      return "The best scale counts "
          + name
          + " and gives age no weight"
          + (Double.isFinite(range.lower()) && range.lower() > 0
              ? "; " + usage + " ages a unit at least as much as " + age.apply(range.lower()) + sure
              : ".");
    }
    return usage
        + " ages a unit as much as "
        + age.apply(worth)
        + limits
        + Words.number(amount * range.lower())
        + (Double.isFinite(range.upper())
            ? " to " + Words.number(amount * range.upper())
            : " or more")
        + ").";
  }

  static void report(Report report, ScaleRun run, boolean fits) {
    TimeScaleFit fit = run.fit();
    String age = "age alone (" + Words.pValue(fit.ageAlone()) + ")";
    String usage = "usage alone (" + Words.pValue(fit.usageAlone()) + ")";
    String verdict =
        switch (run.conclusion()) {
          case BOTH ->
              "Units wear both by age and by use: the data rule out " + age + " and " + usage + ".";
          case USAGE ->
              "Units wear by use: the data rule out " + age + " and agree with " + usage + ".";
          case AGE ->
              "Units wear by age: the data rule out " + usage + " and agree with " + age + ".";
          case UNIDENTIFIED -> "These data cannot tell whether units wear by age or by use.";
        };
    report.paragraph(
        verdict + (fits ? "" : " But this scale does not fit the data: see the warnings."));
    if (run.conclusion() != ScaleRun.Conclusion.UNIDENTIFIED) {
      List<Report.Figure> figures = new ArrayList<>();
      figures.add(new Report.Figure(Words.percent(fit.weights()[0]), "of wear is due to age"));
      run.indices()
          .filter(k -> run.term(k).estimated())
          .forEach(
              k -> {
                ScaleTerm.Estimate share = run.term(k).share();
                figures.add(
                    new Report.Figure(
                        Words.percent(share.value()),
                        "to "
                            + run.measures().get(k)
                            + " (limits "
                            + Words.percent(share.limits().lower())
                            + " to "
                            + Words.percent(share.limits().upper())
                            + ")"));
              });
      String rates =
          run.indices()
              .mapToObj(k -> Words.number(run.usage().fleetRate(k)) + " " + run.measures().get(k))
              .collect(Collectors.joining(" and "));
      report
          .figures(figures)
          .bullets(run.indices().mapToObj(k -> reading(run, k)).toList())
          .paragraph(
              "The shares are for a unit used like the fleet as a whole, at "
                  + rates
                  + " per "
                  + run.unit().noun()
                  + ". Any unit's age on the scale is the age at which such a unit would be as worn.");
    }
    boolean failuresOnly = run.request().method() == ScaleMethod.MIN_CV;
    report.routine(
        failuresOnly
            ? "The estimate rests on "
                + Words.count(run.sample().lifetimes().failures(), "failed unit")
                + "."
            : run.sample().sentence());
  }
}
