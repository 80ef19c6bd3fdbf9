package org.wearout.steps.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Limits;
import org.wearout.core.recurrent.FailureTally;
import org.wearout.core.recurrent.ProcessForecast;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.input.Levels;
import org.wearout.steps.plan.PlanYears;
import org.wearout.steps.plan.Successors;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/**
 * The coming failures of one group of units, or of all, with and without the planned renewals.
 *
 * @param kept the units that stay
 * @param old those that are renewed, were they not
 * @param fresh their successors
 */
record GroupForecast(
    String group,
    int units,
    int renewedUnits,
    FailureTally kept,
    FailureTally old,
    FailureTally fresh) {
  static final Port PORT =
      Port.table(
          "forecast",
          "Forecast",
          "Expected failures with prediction limits, for each year and in total, for all units and for each group. The last three columns hold if the planned renewals are made at once.");
  static final Layout<Line> LAYOUT =
      Layout.<Line>of()
          .text("group", Line::group)
          .text("period", line -> line.years.name(line.period))
          .date("from", line -> line.years.from(line.period))
          .date("to", line -> line.years.to(line.period))
          .number("expected", Line::expected)
          .number("lower", line -> line.limits.lower())
          .number("upper", line -> line.limits.upper())
          .number("expected_with_renewals", Line::renewed)
          .number("lower_with_renewals", line -> line.renewedLimits.lower())
          .number("upper_with_renewals", line -> line.renewedLimits.upper());

  /** A row of the forecast. */
  record Line(
      String group,
      PlanYears years,
      int period,
      double expected,
      Limits limits,
      double renewed,
      Limits renewedLimits) {}

  /** All units first, then each group. */
  static List<GroupForecast> of(Call call, RenewalRanking ranking, Progress progress) {
    Map<String, IntStream.Builder> members = new HashMap<>();
    for (int i = 0; i < ranking.order().length; i++) {
      members
          .computeIfAbsent(
              ranking.estate().group().apply(ranking.vantage().unit(i)),
              name -> IntStream.builder())
          .add(i);
      if (members.size() > Levels.MAX) {
        throw new RefusalException(
            "The column "
                + Words.quote(call.get(PlannerOptions.GROUP))
                + " has more than "
                + Levels.MAX
                + " different values. Choose another for "
                + PlannerOptions.GROUP.cite()
                + ".");
      }
    }
    List<GroupForecast> groups = new ArrayList<>();
    for (String name : Levels.sorted(members.keySet())) {
      groups.add(
          of(
              call,
              ranking,
              name.isEmpty() ? "(missing)" : name,
              Objects.requireNonNull(members.get(name)).build().toArray(),
              progress));
    }
    GroupForecast all =
        groups.stream()
            .reduce(
                (a, b) ->
                    new GroupForecast(
                        "",
                        a.units + b.units,
                        a.renewedUnits + b.renewedUnits,
                        a.kept.plus(b.kept),
                        a.old.plus(b.old),
                        a.fresh.plus(b.fresh)))
            .orElseThrow();
    if (call.get(PlannerOptions.GROUP).isEmpty()) {
      groups.clear();
    }
    groups.add(
        0, new GroupForecast("(all)", all.units, all.renewedUnits, all.kept, all.old, all.fresh));
    return List.copyOf(groups);
  }

  private static GroupForecast of(
      Call call, RenewalRanking ranking, String name, int[] positions, Progress progress) {
    Vantage vantage = ranking.vantage();
    ProcessForecast forecast = vantage.forecast();
    FailureTally kept =
        forecast.tally(
            Arrays.stream(positions)
                .filter(i -> !ranking.renewed().get(i))
                .map(i -> vantage.serving()[i])
                .toArray(),
            progress);
    int[] chosen = Arrays.stream(positions).filter(ranking.renewed()::get).toArray();
    FailureTally old =
        forecast.tally(Arrays.stream(chosen).map(i -> vantage.serving()[i]).toArray(), progress);
    CovariateData successors =
        Successors.of(
            call,
            ranking
                .estate()
                .covariates()
                .select(Arrays.stream(chosen).map(vantage::unit).toArray()),
            call.get(PlannerOptions.RENEW_AS));
    FailureTally fresh =
        forecast.ofNew(successors).tally(IntStream.range(0, chosen.length).toArray(), progress);
    return new GroupForecast(name, positions.length, chosen.length, kept, old, fresh);
  }

  /** Each year, then the total. */
  List<Line> lines(PlanYears years, double level) {
    FailureTally untouched = untouched();
    FailureTally renewed = renewed();
    return IntStream.rangeClosed(0, untouched.periods())
        .mapToObj(
            h ->
                new Line(
                    group,
                    years,
                    h,
                    untouched.expected(h),
                    untouched.limits(h, level),
                    renewed.expected(h),
                    renewed.limits(h, level)))
        .toList();
  }

  double avoided() {
    return old.total() - fresh.total();
  }

  Limits avoidedLimits(double level) {
    return old.limitsOfExcess(fresh, level);
  }

  FailureTally untouched() {
    return kept.plus(old);
  }

  FailureTally renewed() {
    return kept.plus(fresh);
  }
}
