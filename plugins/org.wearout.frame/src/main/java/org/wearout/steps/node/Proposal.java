package org.wearout.steps.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wearout.core.RefusalException;
import org.wearout.steps.Ports;
import org.wearout.steps.Runner;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Guess;
import org.wearout.steps.option.Hint;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Schema;

/**
 * What a new node guesses from its inputs' columns.
 *
 * @param values the guessed value by settings key, in the order of the options
 */
public record Proposal(Step step, Map<String, String> values) {
  /** Guesses nothing where the step can run as it is, as it can after a builder. */
  public static Proposal of(Step step, Map<String, Schema> tables, Map<String, ModelSpec> models) {
    Map<String, String> values = new LinkedHashMap<>();
    Setup untouched = new Setup(Settings.of(step.options(), Map.of()), tables, models);
    if (plans(step, untouched)) {
      return new Proposal(step, values);
    }
    List<Taken> taken = new ArrayList<>();
    for (Option<?> option : step.options()) {
      Optional<Guess> guess = option.hint(Hint.Guessed.class).map(Hint.Guessed::guess);
      String port = table(step, option, tables.keySet());
      Schema table = tables.get(port);
      Settings soFar = Settings.of(step.options(), new Proposal(step, values).under(Map.of()));
      if (guess.isPresent()
          && table != null
          && new Setup(soFar, tables, models).settings().applies(option)) {
        propose(option, guess.get(), port, table, taken)
            .ifPresent(value -> values.put(option.key(), value));
      }
    }
    return new Proposal(step, values);
  }

  private record Taken(Guess guess, String port, String column) {}

  private static Optional<String> propose(
      Option<?> option, Guess guess, String port, Schema table, List<Taken> taken) {
    if (!(option.widget() instanceof Widget.Columns picker)) {
      return guess.from(table.fields());
    }
    List<Field> free =
        table.fields().stream()
            .filter(field -> picker.types().contains(field.type()))
            .filter(
                field ->
                    taken.stream()
                        .noneMatch(
                            used -> used.port.equals(port) && used.column.equals(field.name())))
            .toList();
    // The register's id, for one, is the log's too if the log has a column of that name.
    Optional<String> found =
        taken.stream()
            .filter(used -> used.guess.equals(guess) && new Schema(free).has(used.column))
            .map(Taken::column)
            .findFirst()
            .or(() -> guess.from(free));
    found.ifPresent(column -> taken.add(new Taken(guess, port, column)));
    return found;
  }

  /**
   * The name of the input whose columns an option is about. Those of an input that is not
   * connected, such as a failure log, stand in the main table if that input is optional.
   */
  public static String table(Step step, Option<?> option, Set<String> connected) {
    return option.widget() instanceof Widget.Columns picker
            && (connected.contains(picker.port().name())
                || step.inputs().stream()
                    .anyMatch(port -> port.name().equals(picker.port().name()) && !port.optional()))
        ? picker.port().name()
        : Ports.TABLE.name();
  }

  private static boolean plans(Step step, Setup setup) {
    try {
      Runner.plan(step, setup);
      return true;
    } catch (RefusalException e) {
      return false;
    }
  }

  /** Stored values, with a guess for each option that is absent or still has its default. */
  public Map<String, List<String>> under(Map<String, List<String>> stored) {
    Map<String, List<String>> all = new HashMap<>(stored);
    for (Option<?> option : step.options()) {
      String guess = values.get(option.key());
      List<String> own = stored.getOrDefault(option.key(), option.fallback());
      if (guess != null && String.join(",", own).equals(String.join(",", option.fallback()))) {
        all.put(option.key(), List.of(guess));
      }
    }
    return all;
  }

  /** Names the guessed columns that are in effect, and what was sought in vain. */
  public Optional<String> words(Settings settings) {
    List<Option<?>> sought =
        step.options().stream()
            .filter(option -> option.widget() instanceof Widget.Columns)
            .filter(
                option -> option.hint(Hint.Guessed.class).isPresent() && settings.applies(option))
            .toList();
    String found =
        sought.stream()
            .filter(
                option ->
                    values.containsKey(option.key())
                        && settings.texts(option).contains(values.get(option.key())))
            .map(option -> option.label() + " = " + Words.list(settings.texts(option), 1))
            .collect(Collectors.joining(", "));
    String absent =
        sought.stream()
            .filter(option -> settings.texts(option).isEmpty())
            .map(Option::label)
            .collect(Collectors.joining(", "));
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Guessed from the column names: "
                + found
                + "."
                + (absent.isEmpty() ? "" : " None was found for: " + absent + "."));
  }
}
