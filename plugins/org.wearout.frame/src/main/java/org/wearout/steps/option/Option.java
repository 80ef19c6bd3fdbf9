package org.wearout.steps.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wearout.steps.Port;
import org.wearout.steps.report.Words;

/**
 * A setting of a step: a dialog field and a command-line flag. {@link Options} makes them.
 *
 * @param key the settings key, in camel case; it never changes
 * @param fallback the default, as stored: see {@link Settings}
 * @param parser reads a stored value; it throws {@link RefusalException} with what was expected
 * @param conditions all must hold for the option to be shown and to take effect
 * @param section the heading that it stands under in the dialog
 */
public record Option<T>(
    String key,
    String label,
    String help,
    Widget widget,
    List<String> fallback,
    Function<List<String>, T> parser,
    List<Condition> conditions,
    String section,
    boolean advanced) {

  /** The key in kebab case, after two hyphens. */
  public String flag() {
    return "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  /** Names the option in a message, for users of either front end. */
  public String cite() {
    return Words.quote(label) + " (" + flag() + ")";
  }

  /** This option, applying only while a choice has one of the given values. */
  public Option<T> when(Option<? extends Choice> choice, Choice... values) {
    return and(new Condition.OneOf(choice, Arrays.stream(values).map(Choice::id).toList()));
  }

  /** This option, applying only while a toggle has the given value. */
  public Option<T> when(Option<Boolean> toggle, boolean value) {
    return and(new Condition.OneOf(toggle, List.of(String.valueOf(value))));
  }

  /** This option, applying only while an optional input is, or is not, connected. */
  public Option<T> whenConnected(Port port, boolean connected) {
    return and(new Condition.Connected(port, connected));
  }

  /** This option under a heading of the dialog. */
  public Option<T> in(String heading) {
    return new Option<>(key, label, help, widget, fallback, parser, conditions, heading, advanced);
  }

  /** This option among the advanced settings. */
  public Option<T> asAdvanced() {
    return new Option<>(key, label, help, widget, fallback, parser, conditions, section, true);
  }

  /** The same setting in one step's own words. Options are matched by key. */
  public Option<T> described(String newLabel, String newHelp) {
    return new Option<>(
        key, newLabel, newHelp, widget, fallback, parser, conditions, section, advanced);
  }

  private Option<T> and(Condition condition) {
    List<Condition> all = Stream.concat(conditions.stream(), Stream.of(condition)).toList();
    return new Option<>(key, label, help, widget, fallback, parser, all, section, advanced);
  }
}
