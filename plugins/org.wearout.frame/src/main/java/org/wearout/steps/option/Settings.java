package org.wearout.steps.option;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Schema;

/**
 * The values of a step's options. Each is stored as a list of texts: one per column for a choice of
 * several columns, none for an unchosen column, and otherwise exactly one. An option that is
 * absent, or does not apply, has its default.
 */
public final class Settings {
  /** The method is never implied, since that would change what is estimated. */
  private static final String METHOD = "method";

  /** Like a seed, this may be given to a method that has no use for it. */
  private static final String REPLICATES = "replicates";

  private final Map<String, Option<?>> options;
  private final Map<String, List<String>> values;

  /** Unknown until there are inputs; until then an option that depends on a port does not apply. */
  private final @Nullable Set<String> ports;

  private Settings(
      Map<String, Option<?>> options,
      Map<String, List<String>> values,
      @Nullable Set<String> ports) {
    this.options = options;
    this.values = values;
    this.ports = ports;
  }

  /** Values by settings key, as a dialog holds them. */
  public static Settings of(List<Option<?>> options, Map<String, List<String>> values) {
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    options.forEach(option -> byKey.put(option.key(), option));
    if (!byKey.keySet().containsAll(values.keySet())) {
      throw new IllegalArgumentException("Unknown options among " + values.keySet());
    }
    return new Settings(byKey, Map.copyOf(values), null);
  }

  /**
   * Values as typed in a command. An option brings with it the one choice under which it applies,
   * unless that is typed too; one that still does not apply is refused, not ignored.
   *
   * @param ports the names of the connected inputs
   */
  public static Settings typed(
      List<Option<?>> options, Map<String, List<String>> typed, Set<String> ports) {
    Map<String, List<String>> values = new HashMap<>(typed);
    for (int i = options.size() - 1; i >= 0; i--) {
      Option<?> option = options.get(i);
      for (Condition condition :
          values.containsKey(option.key()) ? option.conditions() : List.<Condition>of()) {
        if (condition instanceof Condition.OneOf need
            && need.values().size() == 1
            && !need.option().key().equals(METHOD)) {
          values.putIfAbsent(need.option().key(), need.values());
        }
      }
    }
    Settings settings = of(options, values).connected(ports);
    for (Option<?> option : options) {
      for (Condition condition :
          typed.containsKey(option.key()) ? option.conditions() : List.<Condition>of()) {
        if (!settings.holds(condition) && !option.key().equals(REPLICATES)) {
          throw new RefusalException(option.flag() + " applies only " + describe(condition) + ".");
        }
      }
    }
    return settings;
  }

  /** A condition in the command line's words, such as "with --method stute or gehan". */
  public static String describe(Condition condition) {
    if (condition instanceof Condition.Connected port) {
      return (port.connected() ? "with --" : "without --") + port.port().name();
    }
    Condition.OneOf need = (Condition.OneOf) condition;
    return "with " + need.option().flag() + " " + String.join(" or ", need.values());
  }

  /** The same values, knowing which inputs are connected. */
  public Settings connected(Set<String> names) {
    return new Settings(options, values, Set.copyOf(names));
  }

  /** The same for inputs of known columns, by port, with each {@link ColumnRange} written out. */
  public Settings over(Map<String, Schema> tables) {
    Map<String, List<String>> written = new HashMap<>(values);
    for (Option<?> option : options.values()) {
      if (option.widget() instanceof Widget.Columns picker && picker.several()) {
        Schema table = tables.get(picker.port().name());
        List<String> items = values.get(option.key());
        if (table != null && items != null) {
          written.put(
              option.key(),
              items.stream().flatMap(item -> ColumnRange.expand(item, table)).toList());
        }
      }
    }
    return new Settings(options, written, ports);
  }

  /** An option's value, or its default while it does not apply. */
  public <T> T get(Option<T> option) {
    List<String> stored = texts(option);
    try {
      return option.parser().apply(stored);
    } catch (RefusalException e) {
      throw new RefusalException(
          declared(option).cite()
              + " must be "
              + e.getMessage()
              + ", but is "
              + Words.quote(String.join(",", stored))
              + ".",
          e);
    }
  }

  /** The stored value that is in effect. */
  public List<String> texts(Option<?> option) {
    Option<?> own = declared(option);
    List<String> stored =
        applies(own) ? values.getOrDefault(own.key(), own.fallback()) : own.fallback();
    return own.widget() instanceof Widget.Columns
        ? stored.stream().filter(name -> !name.isEmpty()).toList()
        : stored;
  }

  /** Whether the step has this option and its conditions hold. */
  public boolean applies(Option<?> option) {
    return options.containsKey(option.key())
        && declared(option).conditions().stream().allMatch(this::holds);
  }

  private Option<?> declared(Option<?> option) {
    return options.getOrDefault(option.key(), option);
  }

  private boolean holds(Condition condition) {
    if (condition instanceof Condition.Connected port) {
      return ports != null && ports.contains(port.port().name()) == port.connected();
    }
    Condition.OneOf need = (Condition.OneOf) condition;
    Object value = get(need.option());
    return applies(need.option())
        && need.values()
            .contains(value instanceof Choice choice ? choice.id() : String.valueOf(value));
  }
}
