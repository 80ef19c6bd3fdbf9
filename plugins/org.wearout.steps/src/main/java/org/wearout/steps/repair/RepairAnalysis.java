package org.wearout.steps.repair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wearout.core.RefusalException;
import org.wearout.core.count.ComingCount;
import org.wearout.core.repair.AgeMisfit;
import org.wearout.core.repair.Histories;
import org.wearout.core.repair.NextRepairs;
import org.wearout.core.repair.RepairFit;
import org.wearout.core.repair.Restoration;
import org.wearout.core.repair.UnitSpread;
import org.wearout.core.run.Parallel;
import org.wearout.steps.Call;
import org.wearout.steps.life.Prose;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * One run's results.
 *
 * @param trend that of all units together
 */
record RepairAnalysis(
    Fleet fleet, List<GroupHistory> groups, Trend trend, double horizon, double level) {
  private static final int FEW_REPAIRS = 10;

  static RepairAnalysis of(Call call) {
    Fleet fleet = call.connected(RepairOptions.LOG) ? WorkOrderLog.read(call) : AgeTable.read(call);
    Histories all = fleet.histories();
    if (all.repairs() == 0 || fleet.used() + all.repairs() < 3) {
      throw new RefusalException(
          all.repairs() == 0
              ? "No unit failed and was repaired while it was watched, so there is no history to analyse."
              : "There is only one usable row, which makes no history.");
    }
    double horizon =
        call.get(RepairOptions.HORIZON)
            .orElseGet(
                () ->
                    BigDecimal.valueOf(all.oldest() / 10).round(new MathContext(1)).doubleValue());
    double level = call.get(RepairOptions.CONFIDENCE);
    List<GroupHistory> groups =
        Parallel.map(
            fleet.groups().size(),
            call.progress().part(0.3, 0.9),
            group -> GroupHistory.of(call, fleet, group, horizon));
    RepairAnalysis analysis =
        new RepairAnalysis(
            fleet,
            groups,
            groups.size() == 1 ? groups.get(0).trend() : Trend.of(all, level, call.progress()),
            horizon,
            level);
    groups.forEach(group -> analysis.warn(call, group));
    return analysis;
  }

  /** The repairs to expect in the groups that have a forecast. */
  Optional<ComingCount> next() {
    return groups.stream()
        .flatMap(group -> group.next().stream())
        .map(NextRepairs::total)
        .reduce(ComingCount::plus);
  }

  double nextCost() {
    return groups.stream()
        .flatMap(group -> group.next().map(next -> next.total().mean() * group.meanCost()).stream())
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  int standingOut() {
    return groups.stream().mapToInt(group -> group.excess().clearest().length).sum();
  }

  private void warn(Call call, GroupHistory group) {
    call.progress().check();
    Histories data = group.data();
    String subject = Prose.subject(group.name());
    if (group.chosen().isEmpty()) {
      call.warn(
          groups.size() > 1 ? WarningCode.PARTIAL_TOTAL : WarningCode.NO_FINITE_ESTIMATE,
          "The model of repairs has no estimate"
              + subject
              + ", with "
              + Words.count(data.repairs(), "repair")
              + ". No repairs are forecast for those "
              + Words.count(data.units(), "unit")
              + ".");
    } else if (data.repairs() < FEW_REPAIRS) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "The trend and the forecast"
              + subject
              + " rest on only "
              + Words.count(data.repairs(), "repair")
              + ", so they are rough.");
    }
    if (data.units() > 1 && data.units() < UnitSpread.LEAST_UNITS) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The limits of the mean curve"
              + subject
              + " come from the differences among only "
              + Words.count(data.units(), "unit")
              + ", and are too narrow.");
    }
    if (group.curve().unwatched() > 0.02 * data.oldest()) {
      call.warn(
          WarningCode.LATE_START,
          "No unit"
              + subject
              + " was watched over "
              + span(group.curve().unwatched())
              + " of the ages. The mean curve lacks the repairs there, so read only its rise.");
    }
    if (group.chosen().isEmpty()) {
      return;
    }
    RepairFit fit = group.chosen().get();
    if (group.trend().confounded()) {
      call.warn(
          WarningCode.POOR_FIT,
          "The trend within the units' own records"
              + subject
              + " is not the one between young and old units, which beta and the forecast follow."
              + " The old may be of another make, or the rate may have changed with the calendar. Part such units under "
              + RepairOptions.GROUP.cite()
              + ".");
    }
    if (horizon > 0.5 * data.oldest()) {
      call.warn(
          WarningCode.EXTRAPOLATION,
          "The horizon of "
              + span(horizon)
              + " reaches far beyond the oldest age"
              + subject
              + ", "
              + Words.number(data.oldest())
              + ". The forecast assumes that the trend goes on.");
    }
    AgeMisfit.find(data, group.curve(), fit)
        .ifPresent(
            misfit ->
                call.warn(
                    WarningCode.POOR_FIT,
                    "From "
                        + Words.number(misfit.from())
                        + " to "
                        + span(misfit.to())
                        + " there were "
                        + Words.count(misfit.observed(), "repair")
                        + subject
                        + ", where the model expects "
                        + Words.number(misfit.expected())
                        + ". The rate does not follow one trend, so go by the mean curve rather than by the forecast."));
    if (fit.restoration() != Restoration.AS_OLD) {
      warnOfRestoration(call, group, fit, subject);
    }
  }

  private static void warnOfRestoration(
      Call call, GroupHistory group, RepairFit fit, String subject) {
    if (fit.restoration() == Restoration.AS_NEW && group.data().hasDoubles()) {
      call.warn(
          WarningCode.BUNCHED_FAILURES,
          "Repairs of one unit at the same age"
              + subject
              + " count as one in the fit and the forecast, since a new unit cannot fail at once.");
    }
    if (group.data().late() > 0) {
      call.warn(
          WarningCode.REPAIR_ASSUMED,
          "The earlier repairs of "
              + Words.count(group.data().late(), "unit")
              + subject
              + " are not known. Each counts in the fit from its first recorded repair, and is taken to have been repaired once before, when its watch began.");
    }
    if (group.trend().spread().clear()) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The units"
              + subject
              + " differ by more than chance, which this model of repair takes no account of. Its limits are too narrow, and q may be off.");
    }
    if (fit.restoration().free() && fit.qLimits().upper() - fit.qLimits().lower() > 0.9) {
      call.warn(
          WarningCode.WEAKLY_DETERMINED,
          "The data"
              + subject
              + " hardly tell how much a repair restores: q may be nearly anything from 0 to 1.");
    } else if (fit.restoration().free() && (fit.q() == 0 || fit.q() == 1)) {
      call.warn(
          WarningCode.ON_BOUNDARY,
          "The best q" + subject + " is " + Words.number(fit.q()) + ", the end of its range.");
    }
    if (fit.restoration().free() && fit.beta() < 1 && group.data().hasDoubles()) {
      call.warn(
          WarningCode.NOT_IDENTIFIED,
          "Repairs of one unit at the same age pull q"
              + subject
              + " towards 0 without bound. Merge such records.");
    }
  }

  /** A length of age with its unit. */
  String span(double length) {
    boolean plain =
        List.of("time", "age", "exit", "stop").contains(fleet.age().toLowerCase(Locale.ROOT));
    String unit =
        length == 1 && fleet.age().matches("(year|month|week|day|hour)s")
            ? fleet.age().substring(0, fleet.age().length() - 1)
            : fleet.age();
    return Words.number(length) + (plain ? " units of " : " ") + unit;
  }
}
