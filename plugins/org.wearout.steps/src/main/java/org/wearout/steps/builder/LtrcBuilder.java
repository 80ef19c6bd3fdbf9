package org.wearout.steps.builder;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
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
import org.wearout.steps.register.Dates;
import org.wearout.steps.register.Exclusions;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.LogProfile;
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

/** The LTRC Builder step. */
@AutoService(Step.class)
public final class LtrcBuilder implements Step {
  static final Option<Boolean> COUNTS =
      Options.toggle(
              "failureCounts",
              "Add failure counts",
              "Adds the columns failures, all of a unit's failures in the window, and time_observed, all of its time there. The Failure Rate Regression takes them.",
              false)
          .in("Output");
  private static final Port LIFETIMES =
      Port.table(
              "lifetimes",
              "Lifetimes",
              "The register's usable rows, with the age at which each came under watch (entry), its age at its first failure or when last watched (exit), and 1 if it failed or else 0 (event)."
                  + InServiceColumn.HELP)
          .extending(RegisterOptions.REGISTER);
  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .and(BuildCounts.LAYOUT, Run::counts)
          .whole("later_failures", Run::later)
          .date("window_start", run -> run.window().start())
          .date("window_end", run -> run.window().end());

  private record Run(BuildCounts counts, int later, Window window) {}

  @Override
  public String name() {
    return "LTRC Builder";
  }

  @Override
  public String purpose() {
    return "Turns a register of units and a failure log into lifetimes that the other nodes can analyse.";
  }

  @Override
  public String help() {
    return """
        Start here. Give it the date on which each unit was installed, the dates of the failures, and the window in which failures \
        were recorded. The failures may be a column of the register or a separate log.

        Most logs began long after the first units were installed, and most units still work. Such data are called left-truncated \
        and right-censored (LTRC), and ignoring either gives wrong lives. The builder states for each unit the age at which it came \
        under watch and its age at its first failure in the window, or at the window's end.

        A unit can also get a new row after each repair, and at each date in a table of changes, such as relining.

        Dates may be date cells, text or whole years. Every unit and failure that cannot be used is listed with its reason.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "left truncation",
        "right censoring",
        "register",
        "failure log",
        "work orders",
        "lifetimes");
  }

  @Override
  public Category category() {
    return Category.PREPARE;
  }

  @Override
  public List<Port> inputs() {
    return List.of(RegisterOptions.REGISTER, RegisterOptions.FAILURES.asOptional(), Changes.PORT);
  }

  @Override
  public List<Port> outputs() {
    return List.of(LIFETIMES, Exclusions.PORT, Ports.SUMMARY, LogProfile.CHART);
  }

  @Override
  public List<Option<?>> options() {
    return Options.join(
        List.of(
            RegisterOptions.ALL,
            Changes.OPTIONS,
            List.of(AgeUnit.OPTION, COUNTS, SplitHistories.REPAIRS)));
  }

  @Override
  public void validate(Settings settings) {
    Window.open(settings);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    FailureHistory.check(setup);
    List<Field> added =
        List.of(
            new Field("entry", ColumnType.NUMBER),
            new Field("exit", ColumnType.NUMBER),
            new Field("event", ColumnType.WHOLE),
            new Field("failures", ColumnType.WHOLE),
            new Field("time_observed", ColumnType.NUMBER));
    Schema usual = InServiceColumn.after(setup.get(COUNTS) ? added : added.subList(0, 3), setup);
    plan.table(
            LIFETIMES,
            new Schema(
                Stream.concat(usual.fields().stream(), SplitHistories.fields(setup).stream())
                    .toList()))
        .table(Exclusions.PORT, Exclusions.SCHEMA)
        .table(Ports.SUMMARY, SUMMARY);
  }

  @Override
  public void run(Call call, Result result) {
    Rows rows = FailureHistory.load(call, Changes.firstValues(call));
    Register register = new Register(call, rows, Window.of(call.settings()));
    FailureHistory history = FailureHistory.read(call, register);
    call.progress().report(0.6);
    LogProfile profile = new LogProfile(history, call.progress());
    profile.warn(call);

    int[] units = register.exclusions().kept();
    AgeUnit scale = call.get(AgeUnit.OPTION);
    IntToDoubleFunction last = unit -> register.ageAtEvent(unit, register.until(unit));
    NumberColumn entry = scale.column("entry", units, register::entry);
    call.progress().report(0.8);
    IntToDoubleFunction end =
        unit -> history.count(unit) > 0 ? history.age(unit, 0) : last.applyAsDouble(unit);
    NumberColumn exit = scale.column("exit", units, end);
    CoarseAges.warn(call, history, units, end);
    NumberColumn event = whole("event", units, unit -> Math.min(1, history.count(unit)));
    Frame added = Frame.of(entry, exit, event);
    if (call.get(COUNTS)) {
      call.progress().check();
      added =
          added.beside(
              Frame.of(
                  whole("failures", units, history::count),
                  scale.column(
                      "time_observed",
                      units,
                      unit -> last.applyAsDouble(unit) - register.entry(unit))));
    }
    BuildCounts counts =
        new BuildCounts(
            units.length,
            BuildCounts.positive(event),
            BuildCounts.positive(entry),
            register.exclusions().count(),
            history.exclusions().count(),
            scale);
    Optional<SplitHistories> split =
        SplitHistories.asked(call)
            ? Optional.of(new SplitHistories(call, history, rows))
            : Optional.empty();
    int[] sources = split.map(SplitHistories::units).orElse(units);
    BuildCounts written =
        split.map(cut -> counts.asRows(sources.length, cut.events())).orElse(counts);
    int later = history.total() - written.events();
    result
        .table(
            LIFETIMES,
            sources,
            split.isPresent()
                ? split.get().frame()
                : InServiceColumn.after(added, call, register, units))
        .table(Ports.SUMMARY, SUMMARY.row(new Run(written, later, register.window())))
        .chart(LogProfile.CHART, profile.chart());
    if (call.wants(Exclusions.PORT)) {
      result.table(
          Exclusions.PORT, split.map(SplitHistories::excluded).orElseGet(history::excluded));
    }

    counts.report(result.report(), profile.overview());
    split.ifPresent(cut -> result.report().paragraph(cut.sentence()));
    long yearOnly =
        register.installed().count(Dates.Kind.YEAR) == 0
            ? 0
            : Arrays.stream(units).filter(register::yearOnly).count();
    if (yearOnly > 0) {
      result
          .report()
          .paragraph(
              "For "
                  + Words.count(yearOnly, "unit")
                  + " only the year of installation is known, and its middle is used.");
    }
    if (history.anyYearOnly()) {
      result
          .report()
          .paragraph(
              "A failure known only by its year is placed in the middle of the time watched in that year, or at the year's end if the installation has only a year too. The Interval Builder keeps the whole year open instead.");
    }
    if (later > 0 && !call.get(SplitHistories.REPAIRS)) {
      result
          .report()
          .paragraph(
              "A lifetime ends at the first failure in the window. The log also holds "
                  + Words.count(later, "later failure")
                  + " of the same units. The Renewal Planner uses them, and so does a new row after each repair.");
    }
  }

  private static NumberColumn whole(String name, int[] units, IntToDoubleFunction value) {
    double[] values = new double[units.length];
    Arrays.setAll(values, i -> value.applyAsDouble(units[i]));
    return new NumberColumn(name, ColumnType.WHOLE, values);
  }
}
