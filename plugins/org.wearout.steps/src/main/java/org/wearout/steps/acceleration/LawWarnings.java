package org.wearout.steps.acceleration;

import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.acceleration.AccelerationResult;
import org.wearout.core.acceleration.LawTest;
import org.wearout.core.acceleration.StepStress;
import org.wearout.core.acceleration.TemperatureUnit;
import org.wearout.core.fit.Limits;
import org.wearout.steps.Call;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** The reasons to distrust an Acceleration Test. */
final class LawWarnings {
  /** A larger share of resamples without an estimate may shift the resampled limits. */
  private static final double MOST_LOST = 0.05;

  /** In kelvin, most life tests lie between these; in degrees Celsius, few lie above the first. */
  private static final double LEAST_USUAL_KELVIN = 273;

  private static final double MOST_USUAL_KELVIN = 600;

  private LawWarnings() {}

  static void warn(Call call, LawRun run) {
    AccelerationResult result = run.result();
    unit(call, run);
    backwards(call, run);
    if (result.misfit().isEmpty()) {
      call.warn(WarningCode.ASSUMPTION_UNCHECKED, obstacle(run));
    } else if (run.rejected()) {
      call.warn(
          WarningCode.POOR_FIT,
          "The "
              + run.lawName()
              + " does not fit these data ("
              + Words.pValue(run.misfit(LawTest::pValue))
              + "), so its slope, its acceleration factors and its model may be far off.");
    } else if (run.units().failingLevels() < 3) {
      call.warn(
          WarningCode.ASSUMPTION_UNCHECKED,
          "Units failed at fewer than three stress levels, so the test of lack of fit can detect very little. That it does not reject the law is no support for it.");
    }
    CoefficientTable.warn(
        call,
        run.units().terms().coding(),
        result.fit().coefficients(),
        run.sample().lifetimes().failures());
    if (!result.fit().converged()) {
      call.warn(
          WarningCode.NO_FINITE_ESTIMATE,
          "The fit did not settle on a finite estimate, so its numbers may be wrong. Try another baseline or fewer covariates, or wait for more failures.");
    }
    result
        .better()
        .ifPresent(
            better ->
                call.warn(
                    WarningCode.POOR_FIT,
                    "The "
                        + LawOptions.Baseline.valueOf(better.name()).label()
                        + " distribution fits these lives clearly better than the "
                        + call.get(LawOptions.METHOD).label()
                        + ". Tests and limits that assume the wrong one can mislead. Choose it, or the unspecified baseline, under "
                        + LawOptions.METHOD.cite()
                        + "."));
    if (run.units().lifetimes().hasIntervals() && call.get(LawOptions.BANDWIDTH).isPresent()) {
      call.warn(
          WarningCode.SETTING_UNUSED,
          LawOptions.BANDWIDTH.cite() + " is not used: the L2 tests need exact failure ages.");
    }
    resampling(call, run);
  }

  /** Says what the ages give when they are read as intervals. */
  static void rounded(Call call, LawRun asIntervals) {
    String found =
        Double.isNaN(asIntervals.slope())
            ? "the slope has no finite estimate"
            : "the slope is "
                + LawReport.figure(asIntervals, asIntervals.slope(), "", asIntervals.slopeLimits());
    String verdict =
        asIntervals.result().misfit().isEmpty()
            ? ""
            : " and the law is "
                + (asIntervals.rejected() ? "rejected (" : "not rejected (")
                + Words.pValue(asIntervals.misfit(LawTest::pValue))
                + ")";
    call.warn(
        WarningCode.COARSE_AGES,
        "Failures share a few ages, as when they are found at read-outs or rounded. Taken as exact, such ages bias the slope, the factors and the lives given here. If each failure lies between its age and the read-out before, "
            + found
            + verdict
            + ". Give each failure a lower and an upper age under "
            + LifetimeOptions.FORM.cite()
            + ".");
  }

  private static void backwards(Call call, LawRun run) {
    Limits factor =
        run.slopeLimits()
            .map(slope -> run.units().law().factor(slope, run.lowest(), run.highest()));
    if (factor.lower() < 1 && factor.upper() < 1) {
      call.warn(
          WarningCode.DIRECTION_REVERSED,
          "Life rises with "
              + Words.quote(run.units().name())
              + ": units last "
              + Words.number(run.units().law().factor(run.slope(), run.highest(), run.lowest()))
              + " times as long at "
              + run.stress(run.highest())
              + " as at "
              + run.stress(run.lowest())
              + ", so higher values do not accelerate failure"
              + (run.units().law().form().thermal()
                  ? " and the slope is no ordinary activation energy"
                  : "")
              + ". Unless you expect that, check the stress column, which value marks a failure, and whether the levels differ in something else.");
    }
  }

  private static void unit(Call call, LawRun run) {
    AccelerationLaw law = run.units().law();
    boolean kelvin = law.unit() == TemperatureUnit.KELVIN;
    boolean odd =
        kelvin
            ? run.lowest() < LEAST_USUAL_KELVIN
            : law.unit() == TemperatureUnit.CELSIUS
                && run.lowest() >= LEAST_USUAL_KELVIN
                && run.highest() <= MOST_USUAL_KELVIN;
    if (law.form().thermal() && odd) {
      call.warn(
          WarningCode.UNITS_DOUBTFUL,
          Words.quote(run.units().name())
              + " is read as "
              + call.get(LawOptions.UNIT).words()
              + ", but values from "
              + Words.number(run.lowest())
              + " to "
              + Words.number(run.highest())
              + " could well be "
              + (kelvin ? "degrees Celsius" : "kelvin")
              + ". Check "
              + LawOptions.UNIT.cite()
              + ".");
    }
  }

  private static void resampling(Call call, LawRun run) {
    int asked = call.get(LawOptions.REPLICATES);
    double used =
        run.result().tests().stream()
            .filter(test -> !test.kind().resamplesCases())
            .mapToDouble(LawTest::replicates)
            .filter(count -> !Double.isNaN(count))
            .min()
            .orElse(asked);
    if (used < (1 - MOST_LOST) * asked) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          Words.number(asked - used)
              + " of "
              + Words.count(asked, "resample")
              + " had too few failures for an estimate and were left out, so the resampled tests and limits are rough.");
    }
    if ((used + 1) * (1 - run.level()) < 2 - 1e-9) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "With "
              + Words.count(used, "resample")
              + ", the resampled tests cannot reach "
              + Words.percent(run.level())
              + " confidence: some limits are missing, and a wrong law may pass. Raise "
              + LawOptions.REPLICATES.cite()
              + ".");
    }
    if (call.get(LawOptions.CASES)) {
      call.warn(
          WarningCode.METHOD_BIASED,
          run.result().test(LawTest.Kind.L2_Q_CASES).isPresent()
              ? "The L2 tests by resampled cases are not valid: they almost never reject, even a wrong law. The verdict does not use them."
              : LawOptions.CASES.cite()
                  + " adds nothing here. It needs an L2 test, exact ages, and either no survivors or the unspecified baseline.");
    }
  }

  /** Why there is no test of lack of fit. */
  static String obstacle(LawRun run) {
    return "Lack of fit cannot be tested: "
        + switch (run.result().obstacle()) {
          case TWO_LEVELS ->
              "there are only two stress levels, and every law passes through two. At least three are needed.";
          case CONFOUNDED ->
              "the covariates already give each stress level its own life, so nothing is left for the law to explain.";
          case FEW_FAILURES -> "too few units failed to tell a departure from the law from chance.";
          case EMPTY_MIDDLE ->
              "no unit lies near the middle of the range of stress. Lower "
                  + LawOptions.TRIM.cite()
                  + " or raise "
                  + LawOptions.BANDWIDTH.cite()
                  + ".";
          case INTERVALS ->
              "with failures known only between two ages, the test needs few stress levels: up to 5, or up to 12 with two units each. The L2 tests for more levels need exact ages.";
          case FEW_READ_OUTS -> "the read-outs are so few that the law fits whatever they show.";
          case ROUNDED ->
              "the failure ages look rounded, which the test would blame on the law. Give them as intervals.";
          case MANY_STEPS ->
              "a step-stress test can be checked only if it has up to "
                  + StepStress.MOST_LEVELS
                  + " stress levels.";
          case NO_ESTIMATE, NONE ->
              "the law's slope or the spread of lives has no finite estimate, as when units failed at only one stress level.";
        }
        + " The law is assumed, not checked.";
  }
}
