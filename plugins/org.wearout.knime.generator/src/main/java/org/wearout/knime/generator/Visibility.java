package org.wearout.knime.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearout.steps.Port;
import org.wearout.steps.Step;
import org.wearout.steps.option.Condition;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;

/** Writes the rule by which a dialog shows an option: exactly while {@link Settings#applies}. */
record Visibility(Step step) {
  /**
   * A Java expression in the predicate initialiser {@code dialog}, or none if it is always shown.
   */
  Optional<String> of(Option<?> option) {
    return conditions(option).distinct().reduce((left, right) -> left + ".and(" + right + ")");
  }

  /** The rule of a section: while any of its options is shown. */
  Optional<String> ofAny(List<Option<?>> options) {
    if (options.stream().anyMatch(option -> option.conditions().isEmpty())) {
      return Optional.empty();
    }
    return options.stream()
        .flatMap(option -> of(option).stream())
        .distinct()
        .reduce(Visibility::or);
  }

  static String reference(Option<?> option) {
    return NodeNames.capital(option.key()) + "Value";
  }

  private Stream<String> conditions(Option<?> option) {
    return option.conditions().stream()
        .flatMap(
            condition ->
                condition instanceof Condition.OneOf need
                    ? Stream.concat(conditions(declared(need.option())), Stream.of(oneOf(need)))
                    : Stream.of(connected((Condition.Connected) condition)));
  }

  private Option<?> declared(Option<?> option) {
    return step.options().stream()
        .filter(own -> own.key().equals(option.key()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    step.id()
                        + " has a condition on "
                        + option.key()
                        + ", which is not one of its options"));
  }

  private static String oneOf(Condition.OneOf need) {
    String field = "(" + reference(need.option()) + ".class)";
    return need.values().stream()
        .map(
            value ->
                need.option().widget() instanceof Widget.Toggle
                    ? "dialog.getBoolean" + field + ".is" + NodeNames.capital(value) + "()"
                    : "dialog.getString" + field + ".isEqualTo(" + Literals.string(value) + ")")
        .reduce(Visibility::or)
        .orElseThrow();
  }

  private String connected(Condition.Connected need) {
    int port = step.inputs().stream().map(Port::name).toList().indexOf(need.port().name());
    if (port < 0) {
      return "dialog.getConstant(input -> " + !need.connected() + ")";
    }
    return "dialog.getConstant(input -> input.getInPortSpec("
        + port
        + ")."
        + (need.connected() ? "isPresent" : "isEmpty")
        + "())";
  }

  private static String or(String left, String right) {
    return left + ".or(" + right + ")";
  }
}
