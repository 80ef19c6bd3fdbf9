package org.wearout.steps.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.steps.Call;
import org.wearout.steps.option.Option;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/** Reads an event column without guessing which value means a failure. */
public final class Events {
  private static final Map<String, String> TRUTH = Map.of("true", "1", "false", "0");

  private enum Meaning {
    FAILED,
    SURVIVED,
    /** Empty, or "n/a". */
    BLANK,
    UNKNOWN,
    /** Needs an event value to be understood. */
    STRANGE
  }

  private final Call call;
  private final Rows rows;
  private final TextColumn text;
  private final Option<String> option;
  private final List<String> named;
  private final Meaning[] meanings;
  private final int[] uses;

  private Events(Call call, Rows rows, TextColumn text, Option<String> option, boolean counts) {
    this.call = call;
    this.rows = rows;
    this.text = text;
    this.option = option;
    List<String> levels = text.levels().stream().map(Events::plain).toList();
    String given = call.get(option);
    named =
        given.isEmpty() || levels.contains(plain(given))
            ? List.of(given).subList(0, given.isEmpty() ? 0 : 1)
            : Arrays.stream(given.split(",", -1))
                .map(String::strip)
                .filter(v -> !v.isEmpty())
                .toList();
    List<String> failures = named.stream().map(Events::plain).toList();
    meanings =
        levels.stream().map(level -> meaning(level, failures, counts)).toArray(Meaning[]::new);
    uses = new int[levels.size()];
    Arrays.stream(text.codes()).filter(code -> code >= 0).forEach(code -> uses[code]++);
  }

  /**
   * Gives 1 for a failure, 0 for a survivor and NaN for no value, and leaves out the last.
   *
   * @param option names the values that mean a failure
   * @param counts whether, with none named, any count above 0 is a failure
   */
  public static double[] read(
      Call call, Rows rows, String name, Option<String> option, boolean counts) {
    Column column = rows.column(name);
    double[] events =
        call.get(option).isEmpty()
                && column instanceof NumberColumn numbers
                && areFlags(numbers.values())
            ? numbers.values()
            : new Events(call, rows, column.asText(), option, counts).read();
    if ((call.get(option).isEmpty() || EventWords.meansYes(call.get(option)))
        && EventWords.flagsSurvivors(name)) {
      call.warn(
          WarningCode.EVENT_CODING,
          "The name of the event column "
              + Words.quote(name)
              + " says that it marks survivors, but "
              + (call.get(option).isEmpty() ? "1 or true" : Words.quote(call.get(option)))
              + " was read as a failure. If they are swapped, set "
              + option.cite()
              + (call.get(option).isEmpty() ? " to 0; if not, to 1." : " to the other value."));
    }
    if (!Rows.allWithin(events, 0)) {
      rows.drop(row -> Double.isNaN(events[row]), "no value in " + Words.quote(name));
    }
    return events;
  }

  private static boolean areFlags(double[] values) {
    for (double value : values) {
      // Only 0 and 1 give exactly 0.
      if (value * (1 - value) != 0) {
        return false;
      }
    }
    return true;
  }

  private static Meaning meaning(String level, List<String> failures, boolean counts) {
    if (failures.contains(level)) {
      return Meaning.FAILED;
    }
    // "None" and "-" are as likely to mean "no failure" as "not known", so they are not
    // placeholders here.
    if (Numbers.placeholder(level) && !level.equals("none") && !level.equals("-")) {
      return level.equals("?") ? Meaning.UNKNOWN : Meaning.BLANK;
    }
    if (!failures.isEmpty() || level.equals("0")) {
      return Meaning.SURVIVED;
    }
    return level.equals("1") || (counts && level.matches("\\d+"))
        ? Meaning.FAILED
        : Meaning.STRANGE;
  }

  private static String plain(String text) {
    String level = Levels.canonical(TextColumn.tidy(text)).toLowerCase(Locale.ROOT);
    return TRUTH.getOrDefault(level, level);
  }

  private Meaning at(int row) {
    return text.missing(row) ? Meaning.BLANK : meanings[text.codes()[row]];
  }

  private List<String> seen(IntPredicate level) {
    return Levels.sorted(
        IntStream.range(0, uses.length)
            .filter(code -> uses[code] > 0 && level.test(code))
            .mapToObj(text.levels()::get)
            .toList());
  }

  private List<String> seen(Meaning meaning) {
    return seen(code -> meanings[code] == meaning);
  }

  private long count(Meaning meaning) {
    return IntStream.range(0, text.size()).filter(r -> at(r) == meaning && rows.inUse(r)).count();
  }

  private String holds() {
    return "The event column "
        + Words.quote(text.name())
        + " holds "
        + Words.list(
            seen(code -> meanings[code] != Meaning.BLANK && meanings[code] != Meaning.UNKNOWN), 10);
  }

  private double[] read() {
    refuseStrangeValues();
    List<String> survivors = seen(Meaning.SURVIVED);
    long blanks = count(Meaning.BLANK);
    boolean blanksSurvive = blanks > 0 && blanksSurvive(survivors, blanks);
    checkNamedValues(survivors, blanks);
    if (blanksSurvive) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          "The event column "
              + Words.quote(text.name())
              + " marks failures and is blank in "
              + Words.count(blanks, "row")
              + ". Those count as survivors"
              + (survivors.isEmpty() ? "." : ", as do " + Words.list(survivors, 10) + "."));
    } else if (blanks > 1 && blanks > count(Meaning.SURVIVED) && count(Meaning.FAILED) > 0) {
      call.warn(
          WarningCode.BIASED_EXCLUSION,
          "More rows are blank in "
              + Words.quote(text.name())
              + " than are marked as survivors, and they were left out. If they are survivors too, the rest is"
              + " biased: fill those cells in.");
    }
    double[] events = new double[text.size()];
    Arrays.setAll(
        events,
        row ->
            switch (at(row)) {
              case FAILED -> 1;
              case SURVIVED -> 0;
              case BLANK -> blanksSurvive ? 0 : Double.NaN;
              case UNKNOWN, STRANGE -> Double.NaN;
            });
    return events;
  }

  private void refuseStrangeValues() {
    IntStream.range(0, text.size())
        .filter(row -> at(row) == Meaning.STRANGE)
        .findFirst()
        .ifPresent(
            row -> {
              throw new RefusalException(
                  holds()
                      + " ("
                      + Words.quote(text.text(row))
                      + " first in row "
                      + (row + 1)
                      + "). Say which value means a failure under "
                      + option.cite()
                      + ".");
            });
  }

  /** A blank is a survivor, unless survivors have a value of their own; then it is not known. */
  private boolean blanksSurvive(List<String> survivors, long blanks) {
    List<String> failures = seen(Meaning.FAILED);
    if (failures.isEmpty() || survivors.stream().anyMatch(EventWords::meansSurvivor)) {
      return false;
    }
    // Beside a failure mode the other values are modes; beside "failed" or a code they are states.
    boolean states =
        failures.stream()
            .anyMatch(
                value ->
                    EventWords.meansFailure(value)
                        || EventWords.meansYes(value)
                        || !Double.isNaN(Numbers.parse(plain(value))));
    return !states || blanks > count(Meaning.SURVIVED);
  }

  private void checkNamedValues(List<String> survivors, long blanks) {
    List<String> failures = seen(Meaning.FAILED).stream().map(Events::plain).toList();
    List<String> absent = named.stream().filter(value -> !failures.contains(plain(value))).toList();
    long others = survivors.stream().map(Events::plain).distinct().count();
    if (!named.isEmpty()
        && failures.isEmpty()
        && (others > 1
            || (others == 1 && blanks > 0 && !EventWords.meansSurvivor(survivors.get(0))))) {
      throw new RefusalException(
          holds() + ", but never " + Words.list(absent, 10) + ". Correct " + option.cite() + ".");
    }
    boolean misspelt = !absent.isEmpty() && !failures.isEmpty();
    if (others > 1 || misspelt || survivors.stream().anyMatch(EventWords::meansFailure)) {
      call.warn(
          WarningCode.EVENT_CODING,
          holds()
              + (misspelt ? ", but never " + Words.list(absent, 10) : "")
              + ". Only "
              + Words.list(named, 10)
              + (named.size() > 1 ? " count" : " counts")
              + " as a failure; the others count as survivors: "
              + (survivors.isEmpty() ? "there are none" : Words.list(survivors, 10))
              + ". To name several values under "
              + option.cite()
              + ", divide them by commas.");
    } else if (named.size() > 1 && others == 1 && !EventWords.meansSurvivor(survivors.get(0))) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          holds() + ". Of these, " + Words.list(survivors, 10) + " counts as a survivor.");
    }
  }
}
