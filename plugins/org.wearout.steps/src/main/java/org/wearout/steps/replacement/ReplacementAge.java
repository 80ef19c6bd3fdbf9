package org.wearout.steps.replacement;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Covariate;
import org.wearout.core.policy.Costs;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.UnitOfAge;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.TextColumn;

/** The Replacement Age step. */
@AutoService(Step.class)
public final class ReplacementAge implements Step {
  private static final Port KINDS =
      Ports.TABLE
          .described(
              "Kinds of unit",
              "Optional. One row for each kind of unit, with the columns that the model was trained on. A model without covariates, or with groups only, needs none.")
          .asOptional();

  private static final Port POLICY =
      Port.table(
          "policy",
          "Policy",
          "For each kind of unit: the age of least cost with its limits, the cost per unit of age, and the share saved against running to failure. An age is missing where it is never.");
  private static final Port CURVE =
      Port.table(
          "cost-curve",
          "Cost curve",
          "The cost per unit of age, and the share saved, at each age of replacement, for the first hundred rows.");
  private static final Port CHART =
      Ports.CHART.described(
          "Chart",
          "What each age of replacement costs. Where the curve is flat, the exact age matters little.");

  private static final String COSTS = "Costs";

  private static final Option<OptionalDouble> PLANNED =
      Options.positiveOrAuto(
              "plannedCost",
              "Cost of a planned replacement",
              "The part and the work, when it is done before a failure.")
          .in(COSTS);

  private static final Option<OptionalDouble> FAILURE =
      Options.positiveOrAuto(
              "failureCost",
              "Cost of a failure",
              "All that a failure costs: the replacement itself, and the damage and lost time.")
          .in(COSTS);

  static final Option<Double> DISCOUNT =
      Options.decimal(
              "discountRate",
              "Discount rate",
              "For each unit of the model's ages, as a share: 0.04 is 4% a year if ages are in years. With ages in hours or km, divide the yearly rate by a year's use.",
              0,
              1,
              0)
          .in(COSTS);

  private static final Option<String> LABEL =
      Options.column(
              "label",
              "Name of the kind",
              "Optional. A column that is copied to the policy, to tell its rows apart.",
              KINDS,
              ColumnType.PLAIN)
          .in("Output")
          .whenConnected(KINDS, true);

  private static final Layout<Policies> SUMMARY =
      Layout.<Policies>of()
          .whole("rows", Policies::rows)
          .whole("replace_early", policies -> policies.count(Policy::early))
          .and(Policy.LAYOUT, policies -> policies.rows() == 1 ? policies.of(0) : Policy.NONE);

  @Override
  public String name() {
    return "Replacement Age";
  }

  @Override
  public String purpose() {
    return "Finds the age at which replacing a unit before it fails costs least, or says that it does not pay.";
  }

  @Override
  public String help() {
    return """
        Give it any Wearout model, what a planned replacement costs, and what a failure costs. It finds the age at which the cost per \
        unit of age is least, when every unit is replaced at that age or at failure, and the saving against running to failure.

        Replacing early pays only if units wear out and a failure costs more. The limits show how far the model's uncertainty moves the \
        answer. The model must cover whole lives, which a curve taken straight from the data seldom does.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "preventive maintenance",
        "optimal replacement",
        "age replacement",
        "run to failure",
        "life-cycle cost");
  }

  @Override
  public Category category() {
    return Category.PLAN;
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Ports.MODEL.described("Survival model", "The model of any Wearout learner."), KINDS);
  }

  @Override
  public List<Port> outputs() {
    return List.of(POLICY, CURVE, CHART, Ports.SUMMARY);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        PLANNED,
        FAILURE,
        DISCOUNT,
        LABEL,
        Inference.LEVEL.in("Output"),
        UnitOfAge.OPTION.in("Output"));
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    costs(setup);
    if (setup.connected(KINDS)) {
      setup.modelSpec(Ports.MODEL).requireIn(setup.schema(KINDS));
    } else if (names(setup).size() > 1) {
      throw needsKinds(setup);
    }
    Stream<Field> named =
        names(setup).stream()
            .map(
                name ->
                    new Field(
                        name,
                        setup.connected(KINDS)
                            ? setup.schema(KINDS).find(name).orElseThrow().type()
                            : ColumnType.TEXT));
    plan.table(
            POLICY,
            new Schema(Stream.concat(Policy.LAYOUT.schema().fields().stream(), named).toList()))
        .table(CURVE, ReplacementReport.CURVE)
        .table(Ports.SUMMARY, SUMMARY);
  }

  private static Costs costs(Setup setup) {
    for (Option<OptionalDouble> cost : List.of(PLANNED, FAILURE)) {
      if (setup.get(cost).isEmpty()) {
        throw new RefusalException("Set " + cost.cite() + " to a number above 0.");
      }
    }
    return new Costs(
        setup.get(PLANNED).orElseThrow(),
        setup.get(FAILURE).orElseThrow(),
        Math.log1p(setup.get(DISCOUNT)));
  }

  private static List<String> names(Setup setup) {
    return Stream.concat(
            Stream.of(setup.get(LABEL)).filter(name -> !name.isEmpty()),
            setup.modelSpec(Ports.MODEL).covariates().stream())
        .distinct()
        .toList();
  }

  private static RefusalException needsKinds(Setup setup) {
    return new RefusalException(
        "The model's life depends on "
            + Words.list(names(setup), 10)
            + ". Connect "
            + Words.quote(KINDS.label())
            + " (--table) with a row for each kind.");
  }

  /** The table's rows or, without one, the model's groups. */
  private static Frame kinds(Call call) {
    if (call.connected(KINDS)) {
      Frame kinds = call.table(KINDS).load(names(call), call.progress().part(0, 0.2));
      if (kinds.rows() == 0) {
        throw new RefusalException("The table of kinds has no rows.");
      }
      return kinds;
    }
    List<Covariate> covariates = call.model(Ports.MODEL).coding().covariates();
    if (covariates.isEmpty()) {
      return new Frame(1, List.of());
    }
    if (covariates.get(0).levels().isEmpty()) {
      throw needsKinds(call);
    }
    return Frame.of(TextColumn.of(covariates.get(0).name(), covariates.get(0).levels()));
  }

  @Override
  public void run(Call call, Result result) {
    Policies policies = Policies.of(call, costs(call), kinds(call));
    UnitOfAge unit = UnitOfAge.of(call, "");
    result
        .table(Ports.SUMMARY, SUMMARY.row(policies))
        .chart(CHART, ReplacementReport.chart(policies, unit));
    if (call.wants(POLICY)) {
      result.table(POLICY, policies.frame().beside(policies.named()));
    }
    if (call.wants(CURVE)) {
      result.table(
          CURVE,
          ReplacementReport.CURVE.frame(
              Arrays.stream(policies.first(ReplacementReport.MOST_CURVES))
                  .boxed()
                  .flatMap(row -> ReplacementReport.curve(policies, row).stream())
                  .toList()));
    }
    ReplacementReport.write(result.report(), policies, call.get(Inference.LEVEL), unit);
  }
}
