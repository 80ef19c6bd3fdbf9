package org.wearout.knime.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearout.steps.Step;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;

/**
 * The source of a step's parameters class. A value is saved under the option's key, in the form
 * that the command line takes: a choice by its id, a column by its name.
 */
final class ParametersSource {
  private static final String IN = "org.knime.node.parameters.";
  private static final String TEMPLATE =
      """
      package %1$s;

      import static java.util.Map.entry;

      import java.util.List;
      import java.util.Map;
      import org.wearout.knime.node.StepParameters;
      import org.wearout.steps.Step;
      import org.wearout.steps.Steps;

      /** Generated from the step %3$s. */
      @org.knime.node.parameters.migration.LoadDefaultsForAbsentFields
      public final class %2$s implements StepParameters {
        static final Step STEP = Steps.byId("%3$s");
      %4$s
        @Override
        public Step step() {
          return STEP;
        }

        @Override
        public Map<String, List<String>> values() {
          return Map.ofEntries(%5$s);
        }
      %6$s}
      """;

  private final Step step;
  private final Visibility visibility;
  private final StringBuilder members = new StringBuilder();
  private final StringBuilder types = new StringBuilder();
  private final List<String> values = new ArrayList<>();
  private boolean hasTwinList;

  ParametersSource(Step step) {
    this.step = step;
    this.visibility = new Visibility(step);
    Map<String, List<Option<?>>> sections =
        step.options().stream()
            .collect(Collectors.groupingBy(this::heading, LinkedHashMap::new, Collectors.toList()));
    int position = 0;
    for (Map.Entry<String, List<Option<?>>> section : sections.entrySet()) {
      section(++position, section.getKey(), section.getValue());
    }
  }

  /**
   * Advanced options stand apart where their heading could otherwise be shown with nothing under
   * it.
   */
  private String heading(Option<?> option) {
    List<Option<?>> plain =
        step.options().stream()
            .filter(other -> other.section().equals(option.section()) && !other.advanced())
            .toList();
    return option.section()
        + (option.advanced() && visibility.ofAny(plain).isPresent() ? " (advanced)" : "");
  }

  String text() {
    return TEMPLATE.formatted(
        NodeNames.PACKAGE,
        new NodeNames(step).parameters(),
        step.id(),
        members,
        String.join(",", values),
        types);
  }

  private void section(int position, String title, List<Option<?>> options) {
    String name = "Section" + position;
    members.append('\n');
    annotate("layout.Section(title = " + Literals.string(title) + ")");
    if (position > 1) {
      annotate("layout.After(Section" + (position - 1) + ".class)");
    }
    if (options.stream().allMatch(Option::advanced)) {
      annotate("Advanced");
    }
    visibility.ofAny(options).ifPresent(rule -> showWhile(name + "Applies", rule));
    members.append("  interface ").append(name).append(" {}\n");
    options.forEach(option -> field(option, name));
  }

  private void field(Option<?> option, String section) {
    String name = NodeNames.capital(option.key());
    members.append('\n');
    annotate(
        "Widget(title = "
            + Literals.string(option.label())
            + ", description = "
            + Literals.help(option)
            + ")");
    annotate("persistence.Persist(configKey = " + Literals.string(option.key()) + ")");
    annotate("layout.Layout(" + section + ".class)");
    if (option.advanced()) {
      annotate("Advanced");
    }
    visibility.of(option).ifPresent(rule -> showWhile(name + "Shown", rule));
    if (visibility.governs(option)) {
      annotate("updates.ValueReference(" + Visibility.reference(option) + ".class)");
      String type = option.widget() instanceof Widget.Toggle ? "Boolean" : "String";
      declare(
          Visibility.reference(option),
          "implements " + IN + "updates.ParameterReference<" + type + ">",
          "");
    }
    // KNIME drops the prefix, which keeps a key such as "default" from being a Java keyword.
    String field = "m_" + option.key();
    members.append("  " + widget(option, name, field) + ";\n");
    boolean textual =
        option.widget() instanceof Widget.Columns
            || option.widget() instanceof Widget.Choices
            || option.widget() instanceof Widget.Text;
    values.add(
        "\n        entry("
            + Literals.string(option.key())
            + ", "
            + (textual
                ? "StepParameters.stored(" + field + ")"
                : "List.of(String.valueOf(" + field + "))")
            + ")");
  }

  /** Adds the widget's own annotations, and gives the field's declaration. */
  private String widget(Option<?> option, String name, String field) {
    Widget widget = option.widget();
    String fallback = String.join(",", option.fallback());
    if (widget instanceof Widget.Decimal range) {
      bounds(name, range.least(), range.most());
      return "double " + field + " = " + Double.parseDouble(fallback);
    }
    if (widget instanceof Widget.Whole range) {
      bounds(name, (double) range.least(), (double) range.most());
      return "int " + field + " = " + fallback;
    }
    if (widget instanceof Widget.Toggle) {
      return "boolean " + field + " = " + fallback;
    }
    if (!(widget instanceof Widget.Text)) {
      annotate("widget.choices.ChoicesProvider(" + name + "Choices.class)");
      declare(
          name + "Choices",
          "extends org.wearout.knime.node.OptionChoices",
          name + "Choices() { super(STEP, " + Literals.string(option.key()) + "); }");
    }
    if (widget instanceof Widget.Columns picker && picker.several()) {
      // The first list of columns gets the room of two boxes; later ones only qualify it.
      if (!hasTwinList) {
        annotate("widget.choices.filter.TwinlistWidget");
        hasTwinList = true;
      }
      return "String[] "
          + field
          + " = {"
          + option.fallback().stream().map(Literals::string).collect(Collectors.joining(", "))
          + "}";
    }
    return "String " + field + " = " + Literals.string(fallback);
  }

  private void bounds(String name, double least, double most) {
    annotate(
        "widget.number.NumberInputWidget("
            + Stream.of(bound(name, "Min", least), bound(name, "Max", most))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "))
            + ")");
  }

  private Optional<String> bound(String name, String side, double limit) {
    if (Double.isInfinite(limit)) {
      return Optional.empty();
    }
    declare(
        name + side,
        "extends " + IN + "widget.number.NumberInputWidgetValidation." + side + "Validation",
        "@Override protected double get" + side + "() { return " + limit + "; }");
    return Optional.of(side.toLowerCase(Locale.ROOT) + "Validation = " + name + side + ".class");
  }

  private void showWhile(String name, String rule) {
    annotate(
        "updates.Effect(predicate = "
            + name
            + ".class, type = "
            + IN
            + "updates.Effect.EffectType.SHOW)");
    declare(
        name,
        "implements " + IN + "updates.EffectPredicateProvider",
        "@Override public "
            + IN
            + "updates.EffectPredicate init(PredicateInitializer dialog) { return "
            + rule
            + "; }");
  }

  private void annotate(String annotation) {
    members.append("  @").append(IN).append(annotation).append('\n');
  }

  private void declare(String name, String parent, String body) {
    types.append("\n  static final class " + name + " " + parent + " {\n    " + body + "\n  }\n");
  }
}
