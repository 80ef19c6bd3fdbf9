package org.wearout.steps.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
 * @param hints how a dialog helps with it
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
    boolean advanced,
    List<Hint> hints) {

  /** An option without hints. */
  public Option(
      String key,
      String label,
      String help,
      Widget widget,
      List<String> fallback,
      Function<List<String>, T> parser,
      List<Condition> conditions,
      String section,
      boolean advanced) {
    this(key, label, help, widget, fallback, parser, conditions, section, advanced, List.of());
  }

  /** The key in kebab case, after two hyphens. */
  public String flag() {
    return "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  /**
   * Names the option in a message, for users of either front end. KNIME leaves out the flag, as it
   * does whatever stands in brackets that open with two hyphens; a flag may stand nowhere else.
   */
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
    return new Option<>(
        key, label, help, widget, fallback, parser, conditions, heading, advanced, hints);
  }

  /** This option among the advanced settings. */
  public Option<T> asAdvanced() {
    return new Option<>(
        key, label, help, widget, fallback, parser, conditions, section, true, hints);
  }

  /** The same setting in one step's own words. Options are matched by key. */
  public Option<T> described(String newLabel, String newHelp) {
    return new Option<>(
        key, newLabel, newHelp, widget, fallback, parser, conditions, section, advanced, hints);
  }

  /** This option, with a value that a new node proposes: see {@link Guesses}. */
  public Option<T> guessing(Guess guess) {
    return with(new Hint.Guessed(guess));
  }

  /** This text option, holding a date, a year or "today". */
  public Option<T> asDate() {
    return with(new Hint.Date());
  }

  /** This text option, offering the values of the column that another option names. */
  public Option<T> levelOf(Option<String> column) {
    return with(new Hint.Level(column));
  }

  /** This text option of column=level entries, offering those of another option's columns. */
  public Option<T> levelsOf(Option<List<String>> columns) {
    return with(new Hint.Levels(columns));
  }

  /** This column option, whose column is not to be offered as a covariate. */
  public Option<T> asOutcome() {
    return with(new Hint.Outcome());
  }

  /** This column option, which does not offer the outcome's columns. */
  public Option<T> asExplanatory() {
    return with(new Hint.Explanatory());
  }

  /** The hint of a kind; the last, if it was given more than once. */
  public <H extends Hint> Optional<H> hint(Class<H> kind) {
    return hints.stream().filter(kind::isInstance).map(kind::cast).reduce((first, last) -> last);
  }

  private Option<T> with(Hint hint) {
    List<Hint> all = Stream.concat(hints.stream(), Stream.of(hint)).toList();
    return new Option<>(
        key, label, help, widget, fallback, parser, conditions, section, advanced, all);
  }

  private Option<T> and(Condition condition) {
    List<Condition> all = Stream.concat(conditions.stream(), Stream.of(condition)).toList();
    return new Option<>(key, label, help, widget, fallback, parser, all, section, advanced, hints);
  }
}
