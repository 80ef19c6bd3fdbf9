package org.wearout.steps.contract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Outcome;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/** A step's example, cut down in size, under one of its methods: what each contract is tried on. */
record Subject(String name, Trial trial) {
  private static final int FAILED_ROWS = 150;
  private static final int WORKING_ROWS = 350;

  /** The methods that rightly refuse their step's example. Their own tests give them other data. */
  private static final Set<String> UNFIT = Set.of("time-scale-estimator min-cv");

  private static final List<Subject> ALL =
      Steps.all().stream()
          .filter(step -> step.id().matches(System.getProperty("wearout.step", ".*")))
          .flatMap(Subject::of)
          .toList();
  private static final Map<String, Outcome> PLAIN = new HashMap<>();

  /**
   * Every step under every value of its method option, as far as its example's data allow that. The
   * system property {@code wearout.step} narrows it to matching ids.
   */
  static List<Subject> all() {
    return ALL;
  }

  /** Those that learn, and the settings that lead to a further kind of model. */
  static List<Subject> learners() {
    List<Subject> learners = new ArrayList<>(ALL.stream().filter(Subject::learns).toList());
    for (Subject aft : ALL.stream().filter(each -> each.name.equals("aft-regression")).toList()) {
      Trial histories =
          Trial.of("aft-regression", Frames.read(Project.example("split-rows.csv")))
              .with("--covariates x --id id --history cumulative");
      Map.of(
              "terms",
                  aft.trial.with(
                      "--interactions material:length --smooth diameter --missing-levels keep"),
              "shape-by", aft.trial.with("--shape-by material"),
              "profiled", aft.trial.with("--limit-method likelihood-ratio"),
              "cumulative", histories,
              "cumulative-rank", histories.with("--method log-rank"))
          .forEach((name, trial) -> learners.add(new Subject(aft.name + " " + name, trial)));
    }
    learners.sort(Comparator.comparing(Subject::name));
    return learners;
  }

  private static Stream<Subject> of(Step step) {
    Subject example = new Subject(step.id(), Examples.trial(step.id())).smaller();
    Stream<Subject> methods =
        example.option("method").stream()
            .flatMap(
                option ->
                    ((Widget.Choices) option.widget())
                        .choices().stream()
                            .filter(
                                choice ->
                                    !example.trial.settings().texts(option).contains(choice.id()))
                            .map(
                                choice ->
                                    new Subject(
                                        step.id() + " " + choice.id(),
                                        example.trial.with("--method", choice.id()))))
            .filter(method -> !UNFIT.contains(method.name));
    return Stream.concat(Stream.of(example), methods).map(Subject::quicker);
  }

  private Subject smaller() {
    if (!readsLifetimes() || table().rows() <= FAILED_ROWS + WORKING_ROWS) {
      return this;
    }
    IntPredicate failed = failed();
    int[] rows =
        IntStream.concat(
                IntStream.range(0, table().rows()).filter(failed).limit(FAILED_ROWS),
                IntStream.range(0, table().rows()).filter(failed.negate()).limit(WORKING_ROWS))
            .sorted()
            .toArray();
    return new Subject(name, on(table().select(rows)));
  }

  private Subject quicker() {
    return uses("replicates") ? new Subject(name, trial.with("--replicates 50")) : this;
  }

  /** The outcome on the unaltered data. */
  Outcome plain() {
    return PLAIN.computeIfAbsent(name, key -> trial.run());
  }

  Optional<Option<?>> option(String key) {
    return trial.step().options().stream().filter(option -> option.key().equals(key)).findFirst();
  }

  /** Whether the step has this option and it applies. */
  boolean uses(String key) {
    return option(key).filter(trial.settings()::applies).isPresent();
  }

  boolean readsTable() {
    return trial.tables().containsKey(Ports.TABLE.name());
  }

  boolean readsLifetimes() {
    return uses(LifetimeOptions.FORM.key());
  }

  boolean learns() {
    return trial.step().outputs().stream().anyMatch(port -> port.kind() == Port.Kind.MODEL);
  }

  boolean writes(String port) {
    return trial.step().outputs().stream().anyMatch(output -> output.name().equals(port));
  }

  Frame table() {
    return trial.tables().get(Ports.TABLE.name());
  }

  /** The trial on another main table. */
  Trial on(Frame table) {
    return trial.table(Ports.TABLE.name(), table);
  }

  static Call call(Trial trial) {
    return new Call(trial.settings(), trial.tables(), trial.models(), Progress.NONE);
  }

  LifetimeColumns lifetimes() {
    return LifetimeColumns.of(call(trial));
  }

  /** Which rows of the main table are failures. */
  IntPredicate failed() {
    LifetimeColumns columns = lifetimes();
    if (columns.intervals()) {
      double[] upper = table().numbers(columns.upper());
      return row -> Double.isFinite(upper[row]);
    }
    String value = columns.eventValue().isEmpty() ? "1" : columns.eventValue();
    return row ->
        columns.event().isEmpty()
            || List.of(value, "true").contains(table().column(columns.event()).text(row));
  }

  /** The main table with one cell of a numeric column changed. */
  Frame withCell(String column, int row, double value) {
    double[] values = table().numbers(column);
    return Frames.with(table(), column, i -> i == row ? value : values[i]);
  }

  /** The first training rows, with any columns that the learner added to them for its model. */
  Frame units(int count) {
    List<String> needed = plain().result().model(Ports.MODEL).coding().names();
    Frame table =
        Stream.concat(
                Stream.of(table()),
                trial.step().outputs().stream()
                    .filter(port -> port.source() != null)
                    .map(port -> plain().table(port.name())))
            .filter(frame -> frame.schema().names().containsAll(needed))
            .findFirst()
            .orElseThrow();
    return table.select(IntStream.range(0, Math.min(count, table.rows())).toArray());
  }

  /** Asks a model every kind of question about some units, at ages that it knows. */
  static Trial predictor(SurvivalModel model, Frame units) {
    double last = model.ages().last();
    return Trial.of("survival-predictor", Frames.with(units, "now", row -> 0.3 * last))
        .model(model)
        .with("--life-percentiles 1,10 --age now --horizon " + last / 5 + " --times " + last / 2);
  }

  @Override
  public String toString() {
    return name;
  }
}
