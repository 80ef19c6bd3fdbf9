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
import org.wearout.steps.node.NodeOptions;
import org.wearout.steps.option.Hint;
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

      import java.util.HashMap;
      import java.util.Map;
      import org.wearout.knime.dialog.*;
      import org.wearout.steps.Step;
      import org.wearout.steps.Steps;

      /** Generated from the step %3$s. */
      @org.knime.node.parameters.migration.LoadDefaultsForAbsentFields
      public final class %2$s implements StepFields {
        static final Step STEP = Steps.byId("%3$s");
        static final Form FORM = new Form(STEP, Map.ofEntries(%7$s));

        @org.knime.node.parameters.persistence.Persistor(Guessing.class)
        @org.knime.node.parameters.updates.ValueReference(Guessing.class)
        boolean m_stillGuessing;

        @org.knime.node.parameters.widget.message.TextMessage(GuessNotice.class)
        @org.jspecify.annotations.Nullable Void m_guessNotice;
      %4$s
        @Override
        public Step step() {
          return STEP;
        }

        @Override
        public Map<String, Object> fields() {
          Map<String, Object> fields = new HashMap<>();%5$s
          return fields;
        }

        static final class GuessNotice extends Guessing.Notice {
          GuessNotice() { super(FORM); }
        }
      %6$s}
      """;

  private final Step step;
  private final Visibility visibility;
  private final StringBuilder members = new StringBuilder();
  private final StringBuilder types = new StringBuilder();
  private final List<String> values = new ArrayList<>();
  private final List<String> references = new ArrayList<>();
  private boolean hasTwinList;

  ParametersSource(Step step) {
    this.step = step;
    this.visibility = new Visibility(step);
    Map<String, List<Option<?>>> sections =
        NodeOptions.all(step).stream()
            .collect(Collectors.groupingBy(this::heading, LinkedHashMap::new, Collectors.toList()));
    int position = 0;
    for (Map.Entry<String, List<Option<?>>> section : sections.entrySet()) {
      section(++position, section.getKey(), section.getValue());
    }
    types.append(ViewSource.after("Section" + position));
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
        String.join("", values),
        types,
        String.join(",", references));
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
    annotate("layout.Layout(" + section + ".class)");
    if (option.advanced()) {
      annotate("Advanced");
    }
    visibility.of(option).ifPresent(rule -> showWhile(name + "Shown", rule));
    Declared declared = widget(option, name);
    String key = Literals.string(option.key());
    annotate(
        declared.persistor().isEmpty()
            ? "persistence.Persist(configKey = " + key + ")"
            : "persistence.Persistor(" + declared.persistor() + ".class)");
    annotate("updates.ValueReference(" + Visibility.reference(option) + ".class)");
    declare(
        Visibility.reference(option),
        "implements " + IN + "updates.ParameterReference<" + declared.boxed() + ">",
        "");
    if (option.hint(Hint.Guessed.class).isPresent()) {
      annotate(
          "updates.ValueProvider("
              + helper(name + "Guess", "Guessing.Value<" + declared.boxed() + ">", "FORM, " + key)
              + ".class)");
    }
    // KNIME drops the prefix, which keeps a key such as "default" from being a Java keyword.
    String field = "m_" + option.key();
    members.append("  " + declared.type() + " " + field + " = " + declared.fallback() + ";\n");
    values.add("\n    fields.put(" + key + ", " + field + ");");
    references.add("\n      entry(" + key + ", " + Visibility.reference(option) + ".class)");
  }

  /**
   * A field's declaration.
   *
   * @param persistor the class that saves it; blank if KNIME saves it as it is
   */
  private record Declared(String type, String boxed, String fallback, String persistor) {
    Declared(String type, String fallback, String persistor) {
      this(type, type, fallback, persistor);
    }
  }

  /** Adds the widget's own annotations. */
  private Declared widget(Option<?> option, String name) {
    Widget widget = option.widget();
    String fallback = String.join(",", option.fallback());
    String key = Literals.string(option.key());
    if (widget instanceof Widget.Decimal range) {
      bounds(name, range.least(), range.most());
      return new Declared("double", "Double", String.valueOf(Double.parseDouble(fallback)), "");
    }
    if (widget instanceof Widget.Whole range) {
      bounds(name, (double) range.least(), (double) range.most());
      return new Declared("int", "Integer", fallback, "");
    }
    if (widget instanceof Widget.Toggle) {
      return new Declared("boolean", "Boolean", fallback, "");
    }
    if (widget instanceof Widget.Columns picker && picker.several()) {
      return columns(option, name);
    }
    if (!(widget instanceof Widget.Text)) {
      choices(name, "OfferedChoices", key);
    } else if (option.hint(Hint.Level.class).isPresent()
        || option.hint(Hint.Levels.class).isPresent()) {
      choices(name, "LevelChoices", key);
      return new Declared(
          "String[]",
          fallback.isEmpty() ? "{}" : "{" + Literals.string(fallback) + "}",
          helper(name + "Saved", "SavedLevels", "STEP, " + key));
    } else if (option.hint(Hint.Date.class).isPresent()) {
      annotate(
          "widget.text.TextInputWidget(placeholder = \"yyyy-mm-dd, a year, or today\", patternValidation = DateCheck.class)");
    }
    return new Declared("String", Literals.string(fallback), "");
  }

  /** The first list of columns gets the room of two boxes; later ones only qualify it. */
  private Declared columns(Option<?> option, String name) {
    String key = Literals.string(option.key());
    boolean first = !hasTwinList;
    hasTwinList = true;
    if (first
        && option.hint(Hint.Explanatory.class).isPresent()
        && option.hint(Hint.Guessed.class).isEmpty()) {
      choices(name, "FilterChoices", key);
      String filter = IN + "widget.choices.filter.ColumnFilter";
      return new Declared(
          filter, "new " + filter + "()", helper(name + "Saved", "SavedFilter", key));
    }
    choices(name, "OfferedChoices", key);
    if (first) {
      annotate("widget.choices.filter.TwinlistWidget");
    }
    return new Declared(
        "String[]",
        option.fallback().stream()
            .map(Literals::string)
            .collect(Collectors.joining(", ", "{", "}")),
        "");
  }

  private void choices(String name, String provider, String key) {
    annotate(
        "widget.choices.ChoicesProvider("
            + helper(name + "Choices", provider, "FORM, " + key)
            + ".class)");
  }

  /** Declares a subclass without arguments, as KNIME needs to make it, and gives its name. */
  private String helper(String name, String parent, String arguments) {
    declare(
        name,
        "extends org.wearout.knime.dialog." + parent,
        name + "() { super(" + arguments + "); }");
    return name;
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
