package org.wearout.steps;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;

/**
 * One node and one command. A step has no state and a public constructor without arguments, and
 * joins the catalog by the annotation {@code @AutoService(Step.class)}. Front ends go through
 * {@link Runner}.
 */
public interface Step {
  /** The node's name, such as "AFT Regression". */
  String name();

  /** The command: the name in kebab case. It never changes. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
  }

  /** One plain sentence on the question that it answers. */
  String purpose();

  /** Plain-language help, in paragraphs divided by a blank line. */
  String help();

  /** Words that a user may search for beside the name, such as the methods' usual names. */
  default List<String> keywords() {
    return List.of();
  }

  /** Where it stands in KNIME's node repository. */
  default Category category() {
    return outputs().stream().anyMatch(port -> port.kind() == Port.Kind.MODEL)
        ? Category.EXPLAIN
        : Category.PREDICT;
  }

  /** Required inputs come first. The order never changes, and new ports go last. */
  List<Port> inputs();

  /** Includes {@link Ports#SUMMARY}. The order never changes, and new ports go last. */
  List<Port> outputs();

  /**
   * The outputs that a new KNIME node shows, at most four. The user adds the others. They are
   * matched by name, and stand in the order of {@link #outputs}. Unless a step says otherwise, they
   * are the summary and the first three beside it.
   */
  default List<Port> mainOutputs() {
    Stream<Port> others =
        outputs().stream().filter(port -> !port.name().equals(Ports.SUMMARY.name()));
    return Stream.concat(others.limit(3), Stream.of(Ports.SUMMARY)).toList();
  }

  /** In dialog order. An option stands after those that its conditions name. */
  List<Option<?>> options();

  /** The models that it makes, by their fixed name in a model file. */
  default Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of();
  }

  /** Refuses settings that contradict each other whatever the input. */
  default void validate(Settings settings) {}

  /** Checks the settings against the input's columns, and states every output's columns. */
  void plan(Setup setup, Plan plan);

  /** Does the work. It is called only after {@link #plan} has passed. */
  void run(Call call, Result result);
}
