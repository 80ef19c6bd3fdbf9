package org.wearout.steps.repair;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.count.Excess;
import org.wearout.core.repair.Histories;
import org.wearout.core.repair.MeanCumulative;
import org.wearout.core.repair.NextRepairs;
import org.wearout.core.repair.RepairFit;
import org.wearout.core.repair.RepairFitter;
import org.wearout.core.repair.Restoration;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;

/**
 * The analysis of one group.
 *
 * @param units their places in the fleet
 * @param models one of each kind that has a maximum, all fitted to the same runs
 * @param chosen behind the forecast; empty if the group has too few repairs
 */
record GroupHistory(
    String name,
    int[] units,
    Histories data,
    MeanCumulative curve,
    Trend trend,
    List<RepairFit> models,
    Optional<RepairFit> chosen,
    Optional<NextRepairs> next,
    Excess excess) {
  private static final List<Restoration> KINDS = List.of(Restoration.values());

  static GroupHistory of(Call call, Fleet fleet, int group, double horizon) {
    Progress progress = call.progress().silent();
    double level = call.get(RepairOptions.CONFIDENCE);
    int[] units = fleet.groups().rows(group);
    Histories data =
        fleet.groups().size() == 1 ? fleet.histories() : fleet.histories().select(units);
    MeanCumulative curve = MeanCumulative.of(data, progress);
    Trend trend = Trend.of(data, level, progress);
    RepairFitter fitter = new RepairFitter(data, level, progress);
    List<RepairFit> models =
        Parallel.map(KINDS.size(), progress, i -> fitter.fit(KINDS.get(i))).stream()
            .flatMap(Optional::stream)
            .toList();
    RepairOptions.Repair asked = call.get(RepairOptions.REPAIR);
    Restoration kind =
        asked == RepairOptions.Repair.AUTO
            ? fitter.preferred(models)
            : Restoration.valueOf(asked.name());

    Optional<RepairFit> chosen =
        switch (kind) {
          case AS_OLD -> trend.law();
          case AS_NEW ->
              data.hasDoubles()
                  ? new RepairFitter(data.withoutDoubles(), level, progress).fit(kind)
                  : fitter.fit(kind);
          case KIJIMA_1, KIJIMA_2 ->
              models.stream().filter(fit -> fit.restoration() == kind).findFirst();
        };
    double[] counts = IntStream.range(0, data.units()).mapToDouble(data::count).toArray();
    return new GroupHistory(
        fleet.groups().names().get(group),
        units,
        data,
        curve,
        trend,
        models,
        chosen,
        chosen.map(fit -> NextRepairs.of(data, fit, trend.spread().variance(), horizon, progress)),
        Excess.of(counts, curve.due(), progress));
  }

  /** The mean cost of a repair; NaN without costs. */
  double meanCost() {
    return Arrays.stream(data.costs()).average().orElse(Double.NaN);
  }

  /** The repairs to expect of a unit, by its place in the group. */
  double expected(int unit) {
    return next.map(repairs -> repairs.byUnit()[unit]).orElse(Double.NaN);
  }
}
