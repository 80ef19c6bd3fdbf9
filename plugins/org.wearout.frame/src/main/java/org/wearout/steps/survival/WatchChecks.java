package org.wearout.steps.survival;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import org.wearout.core.RefusalException;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.Roughness;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.warning.WarningCode;

/** The warnings of every step curve about ages at which few units, or none, were watched. */
public final class WatchChecks {
  /** A failure among fewer units than this moves the curve by more than a tenth. */
  public static final int FEW = ThinRisk.FEW;

  /** Once survival is this low, unseen failures can hardly move it. */
  private static final double SPENT = 0.01;

  private WatchChecks() {}

  /** Refuses a starting age after which nothing failed. */
  public static void requireFailures(Watch watch) {
    if (watch.lifetimes().failures() == 0) {
      throw new RefusalException(
          "No unit failed after age "
              + Numbers.text(watch.start())
              + ". Lower "
              + SurvivalTable.START.cite()
              + ".");
    }
  }

  /**
   * Warns, and gives the gravest doubt.
   *
   * @param subject how a sentence names the curve, such as "the curve"
   */
  public static CurveDoubt warn(
      BiConsumer<WarningCode, String> warn, String subject, Watch watch, StepEstimate estimate) {
    Lifetimes units = watch.lifetimes();
    if (estimate.curve().end() == watch.start()) {
      warn.accept(
          WarningCode.LATE_START,
          "No unit of " + subject + " was watched after the starting age, so it is empty.");
      return CurveDoubt.UNWATCHED;
    }
    CurveDoubt doubt = watch.start() > 0 ? CurveDoubt.CONDITIONAL : CurveDoubt.NONE;
    if (watch.beginsLate()) {
      warn.accept(
          WarningCode.LATE_START,
          "No unit of "
              + subject
              + " was watched before age "
              + Words.number(watch.firstEntry(), 4)
              + ". It shows only how units fare that reach this age, and overstates survival from "
              + (watch.start() > 0 ? "the starting age." : "new."));
      doubt = CurveDoubt.UNWATCHED;
    }
    Optional<AgeRange> gap = watch.longestGap();
    if (gap.isPresent() && estimate.curve().survivalAt(gap.get().first()) > SPENT) {
      warn.accept(
          WarningCode.LATE_START,
          "No unit of "
              + subject
              + " was watched between ages "
              + Words.number(gap.get().first(), 4)
              + " and "
              + Words.number(gap.get().last(), 4)
              + ". It misses the failures there, and overstates survival after.");
      doubt = CurveDoubt.UNWATCHED;
    }
    if (units.failures() == 0) {
      warn.accept(
          WarningCode.NO_FAILURES,
          "No failure was seen for "
              + subject
              + ". It stays at 100%, which does not prove that such units never fail.");
      return CurveDoubt.NO_FAILURES;
    }
    OptionalDouble thin = estimate.lastThinStep(watch, FEW);
    if (thin.isPresent()) {
      double age = thin.getAsDouble();
      int step = Ties.countUpTo(estimate.curve().times(), age) - 1;
      warn.accept(
          WarningCode.THIN_RISK_SET,
          "At age "
              + Words.number(age, 4)
              + ", "
              + subject
              + " falls"
              + (estimate.curve().survival()[step] == 0 ? " to 0" : "")
              + " with only "
              + Words.count(estimate.atRisk()[step], "unit")
              + " at risk, although more come under watch later. Everything after that age is unreliable. Set "
              + SurvivalTable.START.cite()
              + " to "
              + roundedUp(age)
              + " or more, for the survival of units that outlive that age.");
      return CurveDoubt.THIN;
    }
    OptionalDouble steady =
        doubt == CurveDoubt.UNWATCHED ? OptionalDouble.empty() : watch.thinStart(FEW);
    if (steady.isPresent()) {
      warn.accept(
          WarningCode.LATE_START,
          "Fewer than "
              + FEW
              + " units of "
              + subject
              + " were watched before age "
              + Words.number(steady.getAsDouble(), 4)
              + ". It may miss early failures and overstate survival, by more than its limits show. Set "
              + SurvivalTable.START.cite()
              + " to "
              + roundedUp(steady.getAsDouble())
              + " or more, for the survival of units that outlive that age.");
      return CurveDoubt.UNWATCHED;
    }
    return doubt;
  }

  /**
   * Warns if the median, or survival at a chosen age, rests on the last few units or on coarse
   * ages.
   */
  public static void warnOfRoughFigures(Call call, String subject, LifeCurve life, double[] ages) {
    Roughness median = life.quantileRoughness(0.5);
    if (median == Roughness.THIN) {
      call.warn(
          WarningCode.THIN_RISK_SET,
          Double.isNaN(life.quantile(0.5))
              ? "No median is given for "
                  + subject
                  + ", as it passes 50% only by a step that rests on the last one or two units."
              : "The median of "
                  + subject
                  + " rests on a large step among the last few units, so go by its limits.");
    } else if (median == Roughness.COARSE) {
      call.warn(
          WarningCode.COARSE_AGES,
          "The failure ages of "
              + subject
              + " come in steps, as with whole years. Its median is the end of the step in which half have failed, and may be up to one step late.");
    }
    Arrays.stream(ages)
        .filter(
            age ->
                life.survivalRoughness(age) == Roughness.THIN && !Double.isNaN(life.survival(age)))
        .min()
        .ifPresent(
            age ->
                call.warn(
                    WarningCode.THIN_RISK_SET,
                    "From the chosen age "
                        + Numbers.text(age)
                        + " on, "
                        + subject
                        + " rests on a large step among the last few units."));
    Arrays.stream(ages)
        .filter(age -> life.survivalRoughness(age) == Roughness.COARSE)
        .findFirst()
        .ifPresent(
            age ->
                call.warn(
                    WarningCode.COARSE_AGES,
                    "The failure ages of "
                        + subject
                        + " come in steps, as with whole years, and the chosen age "
                        + Numbers.text(age)
                        + " lies within one. Survival there is that at the step's start, so it is too high. Choose ages at which the curve steps, or use Local Linear Survival."));
  }

  /** Warns if the user chose ages at which a curve has no value. */
  public static void warnOfEmptyAges(
      Call call, String subject, DoublePredicate tells, double start, double end) {
    long empty = Arrays.stream(call.get(SurvivalTable.TIMES)).filter(tells.negate()).count();
    if (empty > 0 && end > start) {
      call.warn(
          WarningCode.NO_RESULT,
          "No value at "
              + Words.count(empty, "chosen age")
              + ": "
              + subject
              + " runs from age "
              + Words.number(start, 4)
              + " to "
              + Words.number(end, 4)
              + " only.");
    }
  }

  private static String roundedUp(double age) {
    return BigDecimal.valueOf(age)
        .round(new MathContext(4, java.math.RoundingMode.CEILING))
        .stripTrailingZeros()
        .toPlainString();
  }
}
