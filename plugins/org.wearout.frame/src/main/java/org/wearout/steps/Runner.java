package org.wearout.steps;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wearout.steps.option.ColumnRange;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.Table;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.Severity;
import org.wearout.steps.warning.Warning;
import org.wearout.steps.warning.WarningCode;

/** Plans and runs steps for a front end. Bad input is a {@link RefusalException}. */
public final class Runner {
  static final Layout<List<Warning>> WARNINGS =
      Layout.<List<Warning>>of()
          .whole("warning_count", List::size)
          .text(
              "warnings", all -> all.stream().map(Warning::text).collect(Collectors.joining(" | ")))
          .text(
              "warning_codes",
              all ->
                  all.stream()
                      .map(warning -> warning.code().id())
                      .distinct()
                      .collect(Collectors.joining(",")))
          .text(
              "warning_severity",
              all ->
                  all.stream()
                      .map(Warning::severity)
                      .max(Comparator.naturalOrder())
                      .map(Severity::id)
                      .orElse("none"));

  private Runner() {}

  /** Checks the settings alone. */
  public static void validate(Step step, Settings settings) {
    step.options().forEach(settings::get);
    step.validate(settings);
  }

  /** Checks the settings against the inputs' columns, and gives the outputs' shapes. */
  public static Plan plan(Step step, Setup setup) {
    for (Port port : step.inputs()) {
      if (!port.optional() && !setup.connected(port)) {
        Setup.input(Map.of(), port);
      }
    }
    validate(step, setup.settings());
    for (Option<?> option : step.options()) {
      if (option.widget() instanceof Widget.Columns picker && setup.connected(picker.port())) {
        for (String name : setup.settings().texts(option)) {
          Schema schema = setup.schema(picker.port());
          Optional<String> end =
              picker.several() ? ColumnRange.missingEnd(name, schema) : Optional.empty();
          String range = end.isPresent() ? "the range " + Words.quote(name) + " under " : "";
          schema.require(end.orElse(name), picker.types(), range + option.cite());
        }
      }
    }
    Plan plan = new Plan(setup);
    step.plan(setup, plan);
    return plan;
  }

  public static Result run(Step step, Call call) {
    Result result = new Result(plan(step, call));
    step.run(call, result);
    result.close(call);
    return result;
  }

  /**
   * What to tell a user whose run used up Java's heap.
   *
   * @param setting how this front end sets the heap, with {@code %s} for a size such as {@code 8g}
   */
  public static String outOfMemory(String setting) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "Java ran out of memory: its heap of "
        + Words.number((double) megabytes)
        + " MB is too small for this run. Give it more, for example with "
        + setting.replace("%s", Math.max(2, (2 * megabytes + 1023) / 1024) + "g")
        + ". Fewer outputs, covariates or rows need less.";
  }

  /** What stands for a run that was refused: a summary without figures, which says why. */
  public static Result empty(Step step, Setup setup, String reason) {
    Plan plan = plan(step, setup);
    List<Field> all = plan.schema(Ports.SUMMARY).fields();
    List<Column> figures =
        all.subList(0, all.size() - WARNINGS.schema().fields().size()).stream()
            .<Column>map(
                field ->
                    field.type() == ColumnType.TEXT
                        ? new TextColumn(field.name(), new int[] {TextColumn.MISSING}, List.of())
                        : new NumberColumn(field.name(), field.type(), new double[] {Double.NaN}))
            .toList();
    Result result = new Result(plan).table(Ports.SUMMARY, new Frame(1, figures));
    result.close(
        List.of(new Warning(WarningCode.EMPTY_RESULTS, "The results are empty. " + reason)));
    return result;
  }

  /** Starts a streamed run. The call's table need only give its schema. */
  public static Streamed stream(StreamingStep step, Call call) {
    Plan plan = plan(step, call);
    return new Streamed(step.outputs().get(0), new RecordStream(step, call), call, plan);
  }

  /** The view of a finished run, as one self-contained page. */
  public static String html(Step step, Result result) {
    return View.of(step, result).html();
  }

  /** A run that is fed in batches. */
  public static final class Streamed {
    private final Port output;
    private final RecordStream stream;
    private final Call call;
    private final Plan plan;

    private Streamed(Port output, RecordStream stream, Call call, Plan plan) {
      this.output = output;
      this.stream = stream;
      this.call = call;
      this.plan = plan;
    }

    /** The input columns that each batch must hold. */
    public List<String> columns() {
      return stream.columns();
    }

    /** The added columns for a batch, named as planned. */
    public Frame next(Frame batch) {
      return nextOf(batch);
    }

    /** The same for a batch that has all the table's columns; only those needed are loaded. */
    public Frame nextOf(Table batch) {
      return stream.next(batch).as(plan.schema(output));
    }

    /** Every output but the streamed one. */
    public Result finish() {
      Result result = new Result(plan);
      stream.finish(result);
      result.close(call);
      return result;
    }
  }
}
