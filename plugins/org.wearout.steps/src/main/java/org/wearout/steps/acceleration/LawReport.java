package org.wearout.steps.acceleration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearout.core.acceleration.LawTest;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.CommonShape;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.UnitOfAge;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.regression.Effects;
import org.wearout.steps.regression.JointEffects;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;

/** The findings of an Acceleration Test in plain words. */
final class LawReport {
  private static final int MOST_FIGURES = 6;

  private LawReport() {}

  static void answer(Report report, LawRun run, List<Estimate> inUse, Optional<CommonShape> shape) {
    List<Estimate> asked =
        inUse.stream()
            .filter(
                row ->
                    row.quantity().matches("b[\\d.]+_life|survival_at_.*")
                        && !Double.isNaN(row.estimate()))
            .limit(MOST_FIGURES)
            .toList();
    if (!asked.isEmpty()) {
      UnitOfAge unit = AgeName.of(run.sample()).unit();
      report
          .figures(asked.stream().map(row -> row.figure(unit)).toList())
          .paragraph(
              "That is the life at "
                  + asked.get(0).group()
                  + ", with "
                  + Words.percent(run.level())
                  + " limits.");
    }
    report.paragraph(verdict(run)).routine(data(run));
    if (run.steps().isPresent()) {
      report.routine(
          "This is a step-stress test, in which each step uses up life at its own rate. The charts show the ages at which a unit"
              + " that ran at one stress from new would be as worn.");
    }
    shape.ifPresent(found -> report.routine(ShapeCheck.sentence(found)));
    if (!Double.isNaN(run.slope())) {
      report.bullets(findings(run));
      new JointEffects(
              run.units().terms(),
              run.units().lifetimes().weight(),
              run.model().life().predictor(),
              run.result().fit().coefficients(),
              run.level())
          .report(report, "the life");
    }
  }

  static void evidence(
      Report report, LawRun run, Optional<Chart> chart, Optional<Chart> histogram) {
    chart.ifPresent(made -> report.chart(made, AccelerationTest.CHART.help()));
    if (run.result().misfit().isPresent()) {
      report
          .heading("Does the law fit?")
          .table(LawTables.FIT_VIEW.frame(LawTables.rows(run, true)));
      histogram
          .filter(made -> run.resampled().isPresent())
          .ifPresent(made -> report.chart(made, AccelerationTest.HISTOGRAM.help()));
    }
    if (!Double.isNaN(run.slope())) {
      report.heading("The slope").table(LawTables.SLOPE_VIEW.frame(LawTables.rows(run, false)));
    }
  }

  private static String verdict(LawRun run) {
    if (run.result().misfit().isEmpty()) {
      return LawWarnings.obstacle(run);
    }
    String p = " (" + Words.pValue(run.misfit(LawTest::pValue)) + ")";
    return run.rejected()
        ? "The "
            + run.lawName()
            + " does not fit"
            + p
            + ". Try another law, or look in the chart for a stress at which another way of failing takes over."
        : "The data give no clear evidence against the "
            + run.lawName()
            + p
            + ". That does not prove it: other laws may fit as well, and differ widely outside the stresses tested.";
  }

  private static String data(LawRun run) {
    return run.sample().sentence()
        + " They ran at "
        + Words.count(run.units().levels().count(), "level")
        + " of "
        + run.units().name()
        + ", from "
        + run.stress(run.lowest())
        + " to "
        + run.stress(run.highest())
        + "."
        + (run.units().lifetimes().hasIntervals()
            ? " Failures are known only between two ages, so the tests that need exact ages (least squares, L2, F and the slope's bootstraps) are left out."
            : "");
  }

  private static List<String> findings(LawRun run) {
    List<String> findings = new ArrayList<>();
    String slope = figure(run, run.slope(), "", run.slopeLimits());
    findings.add(
        switch (run.units().law().form()) {
          case LOG_LINEAR ->
              "Each unit of " + run.units().name() + " changes log life by " + slope + ".";
          case INVERSE_POWER ->
              "Life goes as " + run.units().name() + " to the power " + slope + ".";
          case ARRHENIUS, EYRING ->
              "The activation energy is "
                  + figure(run, run.slope(), " eV", run.slopeLimits())
                  + ".";
        });
    List<LawRun.Factor> factors = run.factors();
    LawRun.Factor far = factors.get(run.use() == run.highest() ? 0 : factors.size() - 1);
    findings.add(
        "At "
            + run.stress(run.use())
            + " a unit lives "
            + figure(
                run, far.factor(), " times as long as at " + run.stress(far.stress()), far.limits())
            + ".");
    findings.addAll(
        Effects.sentences(
            run.sample().covariates().coding(),
            run.result().fit().coefficients(),
            "the life",
            run.level()));
    if (run.use() < run.lowest() || run.use() > run.highest()) {
      findings.add(
          "The use stress lies outside the stresses tested. The limits assume that the law holds that far, which these data cannot show.");
    }
    return findings;
  }

  static String figure(LawRun run, double value, String after, Limits limits) {
    return Words.number(value)
        + after
        + (Double.isNaN(limits.lower()) && Double.isNaN(limits.upper())
            ? ""
            : " " + Words.limits(limits, run.level()));
  }
}
