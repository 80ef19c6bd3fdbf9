package org.wearout.steps.builder;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Settings;
import org.wearout.steps.register.AgeUnit;
import org.wearout.steps.register.Exclusions;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.LogProfile;
import org.wearout.steps.register.Overview;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.register.Window;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/** The Interval Builder step. */
@AutoService(Step.class)
public final class IntervalBuilder implements Step {
  private static final Option<IntervalRule> RULE =
      Options.choice(
              "intervals",
              "Intervals from",
              "What the records say of the time of a failure.",
              IntervalRule.YEARS)
          .in("Records");
  private static final Port LOG =
      RegisterOptions.FAILURES
          .described(
              "Failure or inspection log",
              "One row per failure or inspection, with the unit's id. Leave it unconnected if the dates are columns of the register.")
          .asOptional();
  private static final Port LIFETIMES =
      Port.table(
              "lifetimes",
              "Lifetimes",
              "The register's usable rows, with the age at which each came under watch (entry), the ages between which it failed (lower and upper; upper is missing for a survivor), and the kind of censoring."
                  + InServiceColumn.HELP)
          .extending(RegisterOptions.REGISTER);
  private static final Schema ADDED =
      new Schema(
          List.of(
              new Field("entry", ColumnType.NUMBER),
              new Field("lower", ColumnType.NUMBER),
              new Field("upper", ColumnType.NUMBER),
              new Field("censoring", ColumnType.TEXT)));
  private static final List<String> KINDS = List.of("left-censored", "confined", "right-censored");
  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .and(BuildCounts.LAYOUT, Run::counts)
          .whole("left_censored", run -> run.kinds()[0])
          .whole("confined", run -> run.kinds()[1])
          .whole("right_censored", run -> run.kinds()[2]);

  private record Run(BuildCounts counts, int[] kinds) {}

  @Override
  public String name() {
    return "Interval Builder";
  }

  @Override
  public String purpose() {
    return "Turns years of failure, or inspections, into the ages between which each unit failed.";
  }

  @Override
  public String help() {
    return """
        Use this builder when the day of a failure is unknown: the records give only its year, or it was found at an inspection. \
        It reads the register and the log as the LTRC Builder does.

        Each row is labelled left-censored (it failed before the upper age, and was never seen working), confined (it failed between \
        two ages) or right-censored (it still worked at the lower age). The Farrington Model, the AFT Regression and the Survival \
        Curve take the result.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("interval censoring", "inspections", "register", "failure log", "lifetimes");
  }

  @Override
  public Category category() {
    return Category.PREPARE;
  }

  @Override
  public List<Port> inputs() {
    return List.of(RegisterOptions.REGISTER, LOG);
  }

  @Override
  public List<Port> outputs() {
    return List.of(LIFETIMES, Exclusions.PORT, Ports.SUMMARY, LogProfile.CHART);
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(List.of(RULE));
    for (Option<?> option : RegisterOptions.ALL) {
      options.add(
          option.equals(RegisterOptions.FAILED) || option.equals(RegisterOptions.MERGE_WITHIN)
              ? option.when(RULE, IntervalRule.YEARS, IntervalRule.PAPER)
              : option);
    }
    Inspections.DATES.forEach(option -> options.add(option.when(RULE, IntervalRule.INSPECTIONS)));
    options.add(AgeUnit.OPTION);
    return List.copyOf(options);
  }

  @Override
  public void validate(Settings settings) {
    Window.open(settings);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    if (setup.get(RULE) == IntervalRule.INSPECTIONS) {
      RegisterOptions.check(setup, Inspections.DATES);
    } else {
      FailureHistory.check(setup);
    }
    plan.table(LIFETIMES, InServiceColumn.after(ADDED.fields(), setup))
        .table(Exclusions.PORT, Exclusions.SCHEMA)
        .table(Ports.SUMMARY, SUMMARY);
  }

  @Override
  public void run(Call call, Result result) {
    if (call.get(RULE) == IntervalRule.INSPECTIONS) {
      Rows rows =
          Rows.load(
              call, RegisterOptions.REGISTER, RegisterOptions.columns(call, Inspections.DATES));
      Inspections inspections = Inspections.read(call, rows);
      write(
          call,
          result,
          inspections.overview(),
          inspections.register(),
          inspections.intervals(),
          inspections.exclusions());
      return;
    }
    Register register =
        new Register(call, FailureHistory.load(call, List.of()), Window.of(call.settings()));
    FailureHistory history = FailureHistory.read(call, register);
    LogProfile profile = new LogProfile(history, call.progress());
    profile.warn(call);
    boolean paper = call.get(RULE) == IntervalRule.PAPER;
    int[] units = register.exclusions().kept();
    long older =
        Arrays.stream(units)
            .filter(unit -> register.installed().latest(unit) <= register.window().eve())
            .count();
    if (paper && older > 0) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "The published rule is biased here: it takes "
              + Words.count(older, "unit")
              + " installed before the window never to have failed before it. Lives look too long, and a covariate"
              + " tied to the era of installation shows an effect that it does not have. Set "
              + RULE.cite()
              + " to years.");
    }
    write(
        call,
        result,
        profile.overview(),
        register,
        paper ? UnitIntervals.byPaper(history) : UnitIntervals.byYear(history),
        history.exclusions());
    long dated =
        Arrays.stream(units)
            .filter(
                unit ->
                    !register.yearOnly(unit)
                        || (history.count(unit) > 0 && !history.yearOnly(unit, 0)))
            .count();
    if (dated > 0) {
      result
          .report()
          .paragraph(
              "Only the years of the dates are used, though "
                  + Words.count(dated, "unit")
                  + " had a full date. The LTRC Builder uses the days too.");
    }
  }

  private static void write(
      Call call,
      Result result,
      Overview overview,
      Register register,
      UnitIntervals intervals,
      Exclusions log) {
    call.progress().report(0.6);
    int[] units = register.exclusions().kept();
    AgeUnit scale = call.get(AgeUnit.OPTION);
    NumberColumn entry = scale.column("entry", units, intervals.entry());
    call.progress().report(0.7);
    NumberColumn lower = scale.column("lower", units, intervals.lower());
    call.progress().report(0.9);
    NumberColumn upper = scale.column("upper", units, intervals.upper());
    int[] codes = new int[units.length];
    int[] kinds = new int[KINDS.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = upper.missing(i) ? 2 : lower.values()[i] > 0 ? 1 : 0;
      kinds[codes[i]]++;
    }
    BuildCounts counts =
        new BuildCounts(
            units.length,
            kinds[0] + kinds[1],
            BuildCounts.positive(entry),
            register.exclusions().count(),
            log.count(),
            scale);
    result
        .table(
            LIFETIMES,
            units,
            InServiceColumn.after(
                Frame.of(entry, lower, upper, new TextColumn("censoring", codes, KINDS)),
                call,
                register,
                units))
        .table(Exclusions.PORT, Exclusions.frame(register.exclusions(), log))
        .table(Ports.SUMMARY, SUMMARY.row(new Run(counts, kinds)))
        .chart(LogProfile.CHART, overview.chart());
    counts.report(result.report(), overview);
    result
        .report()
        .bullets(
            List.of(
                Words.number(kinds[0])
                    + " left-censored: failed before a known age, and never seen working.",
                Words.number(kinds[1]) + " confined: failed between two known ages.",
                Words.number(kinds[2]) + " right-censored: still working when last seen."));
  }
}
