package org.wearout.steps.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wearout.core.curve.GroupComparison;
import org.wearout.core.curve.GroupCurves;
import org.wearout.core.curve.IntervalGrid;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.steps.Call;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.survival.WatchChecks;
import org.wearout.steps.warning.WarningCode;

/**
 * Everything that a run of the Survival Curve found.
 *
 * @param column the column that divides the groups; blank for none
 * @param comparison empty for a single group
 */
record CurveAnalysis(
    Sample sample,
    CurveMethod method,
    String column,
    List<GroupFit> groups,
    Optional<GroupComparison> comparison,
    double level) {
  private static final String EVERY_UNIT = "All";

  static CurveAnalysis of(Call call) {
    CurveMethod chosen = call.get(CurveOptions.METHOD);
    String column = call.get(CurveOptions.GROUP);
    Set<LifetimeColumns.Need> needs = EnumSet.of(LifetimeColumns.Need.FAILURES);
    if (chosen != CurveMethod.AUTO && chosen != CurveMethod.TURNBULL) {
      needs.add(LifetimeColumns.Need.EXACT);
    }
    Sample sample =
        Sample.read(
            call,
            needs,
            List.of(column),
            rows -> {
              if (!column.isEmpty()) {
                rows.dropMissing(column);
              }
            });
    Lifetimes all = sample.effective().lifetimes();
    CurveMethod method =
        chosen != CurveMethod.AUTO
            ? chosen
            : all.hasIntervals() ? CurveMethod.TURNBULL : CurveMethod.PRODUCT_LIMIT;
    Levels.Coded levels =
        column.isEmpty()
            ? new Levels.Coded(List.of(EVERY_UNIT), new int[all.size()])
            : Levels.of(sample.rows(), column);
    double start = call.get(CurveOptions.START);
    Watch pooled = Watch.of(all, start);
    WatchChecks.requireFailures(pooled);
    if (method == CurveMethod.NELSON_AALEN
        && RoundedAges.find(all).filter(RoundedAges::matters).isPresent()) {
      call.warn(
          WarningCode.COARSE_AGES,
          "The failure ages come in coarse steps, as with whole years, and the Nelson-Aalen method then overstates survival. Use the product-limit method.");
    }
    int count = levels.names().size();
    List<GroupFit> groups = new ArrayList<>();
    for (int g = 0; g < count; g++) {
      int code = g;
      String name = levels.names().get(g);
      call.progress().report(0.2 + 0.6 * g / count);
      int[] rows = IntStream.range(0, all.size()).filter(i -> levels.codes()[i] == code).toArray();
      Watch watch = count == 1 ? pooled : Watch.of(all, rows, start);
      String subject = column.isEmpty() ? "the curve" : "the curve for " + Words.quote(name);
      groups.add(
          switch (watch.lifetimes().failures() == 0 ? CurveMethod.PRODUCT_LIMIT : method) {
            case AUTO, PRODUCT_LIMIT ->
                GroupFit.plain(call, name, subject, watch, StepEstimate.productLimit(watch));
            case NELSON_AALEN ->
                GroupFit.plain(call, name, subject, watch, StepEstimate.nelsonAalen(watch));
            case TURNBULL -> GroupFit.turnbull(call, name, subject, watch, all.select(rows));
            case DIKTA ->
                GroupFit.dikta(
                    call, name, subject, watch, sample.covariates().select(watch.rows()));
          });
    }
    for (GroupFit group : groups) {
      StepCurve curve = group.curve();
      double[] ages = call.get(SurvivalTable.TIMES);
      WatchChecks.warnOfEmptyAges(call, group.subject(), curve::tells, curve.start(), curve.end());
      WatchChecks.warnOfRoughFigures(call, group.subject(), curve.life(), ages);
    }
    Optional<GroupComparison> comparison =
        count == 1 ? Optional.empty() : Optional.of(compare(call, pooled, levels));
    return new CurveAnalysis(sample, method, column, groups, comparison, call.get(Inference.LEVEL));
  }

  private static GroupComparison compare(Call call, Watch pooled, Levels.Coded levels) {
    Lifetimes units = pooled.lifetimes();
    if (units.hasIntervals() && !IntervalGrid.shareOneGrid(units)) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "The log-rank test puts each failure at the middle of its interval, which misleads if some groups are inspected more often than others. For a test that uses the intervals, give the group to the Farrington Model as a covariate.");
    }
    return GroupComparison.logRank(
        IntervalGrid.midpoints(units),
        Arrays.stream(pooled.rows()).map(i -> levels.codes()[i]).toArray(),
        levels.names().size(),
        call.progress().part(0.8, 0.9));
  }

  double start() {
    return groups.get(0).watch().start();
  }

  /** The rows whose watch ended before the starting age. */
  int beforeStart() {
    return sample.lifetimes().size()
        - groups.stream().mapToInt(group -> group.watch().rows().length).sum();
  }

  ChiSquare test() {
    return comparison.map(GroupComparison::test).orElse(new ChiSquare(Double.NaN, 0));
  }

  GroupCurves model() {
    Grain pooled = groups.size() == 1 ? Grain.NONE : Grain.of(sample.lifetimes());
    List<GroupCurves.Group> curves =
        IntStream.range(0, groups.size())
            .mapToObj(
                g ->
                    new GroupCurves.Group(
                        groups.get(g).curve().preferring(pooled),
                        comparison.map(c -> c.logRatio(g)).orElse(0.0),
                        groups.get(g).doubt()))
            .toList();
    Coding coding =
        column.isEmpty()
            ? Coding.NONE
            : new Coding(
                List.of(
                    Covariate.categorical(column, groups.stream().map(GroupFit::name).toList())));
    return new GroupCurves(coding, sample.lifetimes().ages(), curves);
  }
}
