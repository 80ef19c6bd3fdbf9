package org.wearout.steps.kernel;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.kernel.KernelAxis;
import org.wearout.core.kernel.KernelInfluence;
import org.wearout.core.kernel.Neighbourhood;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.Numbers;

/** The output tables of Kernel Conditional Survival. */
final class KernelTables {
  static final Port CURVE =
      SurvivalTable.PORT.described(
          "Curves",
          "One row per point and age: the share still working, with its pointwise limits, and the cumulative hazard. Empty where the point has no"
              + " similar unit, or none was watched to that age.");

  private static final Port NEIGHBOURS =
      Port.table(
          "neighbours",
          "Neighbours",
          "One row per point: how many units and failures its curve rests on in effect, and the ages over which they were watched."
              + " From first_age to borrowed_until, only other levels of a category were.");

  private static final Port INFLUENCE =
      Port.table(
          "influence",
          "Influence",
          "One row per covariate, the most influential first. The area lies between the typical unit's curve and that with this"
              + " covariate shifted, so it is in units of age. A category is put on the same scale, by the standard deviation of its levels' areas. first_share is the share of resamples in which it ranks first. The bandwidth is the one used.");

  private static final Port PROFILE =
      Port.table(
          "profile",
          "Profiles",
          "Survival to one age against each covariate, with the others held at the typical unit's values.");

  private static final Port LOGISTIC =
      Port.table(
          "logistic",
          "Logistic model",
          "The model of whether an exit is a failure, with Wald tests. Empty for Beran's method, which needs none, and where"
              + " every unit failed. These are not effects on life.");

  static final List<Port> PORTS =
      List.of(CURVE, NEIGHBOURS, INFLUENCE, PROFILE, LOGISTIC, Ports.SUMMARY);

  private record CurveRow(KernelPoint point, int row) {}

  private record AreaRow(KernelRun run, int rank, KernelInfluence.Area area) {
    int position() {
      return area.covariate();
    }
  }

  private record ProfileRow(KernelAxis axis, double age, KernelInfluence.ProfilePoint point) {}

  private static final Layout<AreaRow> AREAS =
      Layout.<AreaRow>of()
          .whole("rank", row -> Double.isNaN(row.area.area()) ? Double.NaN : row.rank)
          .text("covariate", row -> row.run.covariate(row.position()).name())
          .number("area", row -> row.area.area())
          .number("std_error", row -> row.area.stdError())
          .number("first_share", row -> row.area.firstShare())
          .number("area_below", row -> row.area.below())
          .number("area_above", row -> row.area.above())
          .text(
              "reference",
              row -> text(row.run.covariate(row.position()), row.run.reference()[row.position()]))
          .number("bandwidth", row -> row.run.model().bandwidths()[row.position()])
          .number("effective_size", row -> row.area.leastSize())
          .text(
              "note",
              row ->
                  row.run.model().ignores(row.position())
                      ? "ignored"
                      : row.area.rough() ? "rough" : "");

  private static final Layout<ProfileRow> PROFILES =
      Layout.<ProfileRow>of()
          .text("covariate", row -> row.axis.covariate().name())
          .number("value", row -> row.axis.categorical() ? Double.NaN : row.point.value())
          .number("standardised", row -> row.axis.standardised(row.point.value()))
          .text(
              "level",
              row -> row.axis.categorical() ? text(row.axis.covariate(), row.point.value()) : "")
          .and(
              SurvivalTable.COLUMNS,
              row -> new SurvivalTable.Point(row.age, row.point.survival(), row.point.limits()))
          .number("effective_size", row -> row.point.size());

  private KernelTables() {}

  static void plan(Setup setup, Plan plan) {
    plan.table(CURVE, curves(setup, Coding.NONE))
        .table(NEIGHBOURS, neighbours(setup, Coding.NONE))
        .table(INFLUENCE, AREAS)
        .table(PROFILE, PROFILES)
        .table(KernelShifts.TABLE, KernelShifts.COLUMNS)
        .table(LOGISTIC, logistic(setup))
        .table(Ports.SUMMARY, summary(setup));
  }

  static void fill(Call call, KernelRun run, Result result) {
    Coding coding = run.model().coding();
    List<CurveRow> curves =
        run.points().stream()
            .flatMap(
                point ->
                    IntStream.range(0, point.rows().size()).mapToObj(r -> new CurveRow(point, r)))
            .toList();
    List<AreaRow> areas =
        IntStream.range(0, run.areas().size())
            .mapToObj(r -> new AreaRow(run, r + 1, run.areas().get(r)))
            .toList();
    List<ProfileRow> profiles =
        run.profiles().stream()
            .flatMap(List::stream)
            .map(
                point ->
                    new ProfileRow(
                        run.fit().data().axes().get(point.covariate()), run.profileAge(), point))
            .toList();
    Map<Port, Supplier<Frame>> tables =
        Map.of(
            CURVE,
            () -> curves(call, coding).frame(curves),
            NEIGHBOURS,
            () -> neighbours(call, coding).frame(run.points()),
            INFLUENCE,
            () -> AREAS.frame(areas),
            PROFILE,
            () -> PROFILES.frame(profiles),
            LOGISTIC,
            () ->
                logistic(call)
                    .frame(
                        run.fit()
                            .exitModel()
                            .map(exits -> exits.fit().coefficients())
                            .orElse(List.of())),
            Ports.SUMMARY,
            () -> summary(call).row(run));
    tables.forEach(
        (port, table) -> {
          if (call.wants(port)) {
            result.table(port, table.get());
          }
        });
  }

  private static Layout<Coefficient> logistic(Setup setup) {
    return CoefficientTable.layout("odds_ratio", setup.get(Inference.LEVEL));
  }

  private static Layout<KernelRun> summary(Setup setup) {
    return Layout.<KernelRun>of()
        .and(Sample.COUNTS, KernelRun::sample)
        .text("method", run -> setup.get(KernelOptions.METHOD).id())
        .text("kernel", run -> setup.get(KernelOptions.KERNEL).id())
        .whole("points", run -> run.points().size())
        .number(
            "least_effective_size",
            run ->
                run.points().stream()
                    .mapToDouble(point -> point.neighbourhood().size())
                    .min()
                    .orElse(Double.NaN))
        .text(
            "most_influential",
            run ->
                run.areas().get(0).area() > 0
                    ? run.covariate(run.areas().get(0).covariate()).name()
                    : "")
        .number("horizon", run -> run.model().horizon())
        .number("profile_age", KernelRun::profileAge)
        .number(
            "logistic_fit_p_value",
            run ->
                run.fit().exitModel().map(exits -> exits.lackOfFit().pValue()).orElse(Double.NaN));
  }

  private static Layout<CurveRow> curves(Setup setup, Coding coding) {
    return Layout.<CurveRow>of()
        .whole("point", row -> row.point.number())
        .and(SurvivalTable.COLUMNS, row -> row.point.rows().get(row.row))
        .number("effective_size", row -> row.point.neighbourhood().size())
        .and(values(setup, coding), CurveRow::point)
        .number("cumulative_hazard", row -> row.point.hazards()[row.row]);
  }

  private static Layout<KernelPoint> neighbours(Setup setup, Coding coding) {
    return Layout.<KernelPoint>of()
        .whole("point", KernelPoint::number)
        .number("effective_size", point -> point.neighbourhood().size())
        .number("effective_failures", point -> point.neighbourhood().failures())
        .number("first_age", point -> point.neighbourhood().firstAge())
        .number("last_age", point -> point.neighbourhood().lastAge())
        .number("borrowed_until", point -> point.neighbourhood().borrowedUntil())
        .text("note", KernelTables::note)
        .and(values(setup, coding), point -> point);
  }

  private static String note(KernelPoint point) {
    return point.usable() ? note(point.neighbourhood(), point.outside(), false) : "no usable value";
  }

  /** What is doubtful about a curve, in a few words. */
  static String note(Neighbourhood near, boolean outside, boolean endsEarly) {
    if (near.empty()) {
      return "no similar unit";
    }
    return Stream.of(
            outside ? "outside the data" : "",
            endsEarly ? "ends before the horizon" : "",
            near.small() ? "few similar units or failures" : "",
            near.fragile() ? "thin early risk set" : "")
        .filter(note -> !note.isEmpty())
        .collect(Collectors.joining("; "));
  }

  /**
   * A column for each covariate. Whether text holds numbers is not known when planning, so text
   * stays text.
   */
  private static Layout<KernelPoint> values(Setup setup, Coding coding) {
    Layout<KernelPoint> layout = Layout.of();
    List<String> names = setup.get(CovariateOptions.COVARIATES);
    for (String name : names) {
      int c = names.indexOf(name);
      ColumnType type = setup.schema(Ports.TABLE).find(name).orElseThrow().type();
      boolean numeric =
          (type == ColumnType.NUMBER || type == ColumnType.WHOLE)
              && !setup.get(CovariateOptions.CATEGORICAL).contains(name);
      layout =
          numeric
              ? layout.number(name, point -> point.values()[c])
              : layout.text(name, point -> text(coding.covariates().get(c), point.values()[c]));
    }
    return layout;
  }

  private static String text(Covariate covariate, double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return covariate.kind() == Covariate.Kind.CATEGORICAL
        ? covariate.levels().get((int) value)
        : Numbers.text(value);
  }
}
