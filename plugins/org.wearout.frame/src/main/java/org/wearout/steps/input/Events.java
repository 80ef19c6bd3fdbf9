package org.wearout.steps.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.wearout.core.RefusalException;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/** Reads an event column without guessing how it is coded. */
final class Events {
  private static final Map<String, Double> PLAIN =
      Map.of("0", 0.0, "1", 1.0, "false", 0.0, "true", 1.0);

  private Events() {}

  /** 1 for a failure, 0 for a survivor and NaN for no value. */
  static double[] read(Call call, Column column, String eventValue) {
    if (eventValue.isEmpty()
        && column instanceof NumberColumn numbers
        && Arrays.stream(numbers.values()).allMatch(v -> v == 0 || v == 1 || Double.isNaN(v))) {
      return numbers.values();
    }
    TextColumn text = column.asText();
    List<String> levels = text.levels().stream().map(Events::plain).toList();
    String failure = plain(eventValue);
    double[] byLevel = levels.stream().mapToDouble(level -> meaning(level, failure)).toArray();
    List<String> seen =
        Levels.sorted(
            Arrays.stream(text.codes())
                .filter(code -> code >= 0)
                .distinct()
                .mapToObj(text.levels()::get)
                .filter(level -> !Numbers.placeholder(level) || plain(level).equals(failure))
                .toList());
    String holds =
        "The event column " + Words.quote(column.name()) + " holds " + Words.list(seen, 10);
    double[] events = new double[text.size()];
    for (int i = 0; i < events.length; i++) {
      events[i] = text.missing(i) ? Double.NaN : byLevel[text.codes()[i]];
      if (events[i] < 0) {
        throw new RefusalException(
            holds
                + " ("
                + Words.quote(text.text(i))
                + " first in row "
                + (i + 1)
                + "). Say which value means a failure under "
                + LifetimeOptions.EVENT_VALUE.cite()
                + ".");
      }
    }
    if (!failure.isEmpty()) {
      long others =
          seen.stream()
              .map(Events::plain)
              .distinct()
              .filter(level -> meaning(level, failure) == 0)
              .count();
      if (others > 1 && Arrays.stream(events).noneMatch(event -> event == 1)) {
        throw new RefusalException(
            holds
                + ", but never "
                + Words.quote(eventValue)
                + ". Correct "
                + LifetimeOptions.EVENT_VALUE.cite()
                + ".");
      }
      if (others > 1) {
        call.warn(
            WarningCode.EVENT_CODING,
            holds
                + ". Only "
                + Words.quote(eventValue)
                + " counts as a failure; the others count as survivors.");
      }
    }
    return events;
  }

  /** Negative where the value needs an event value to be understood. */
  private static double meaning(String level, String failure) {
    if (level.equals(failure)
        || (PLAIN.containsKey(level) && Objects.equals(PLAIN.get(level), PLAIN.get(failure)))) {
      return 1;
    }
    // "None" and "-" are as likely to mean "no failure" as "not known", so they are not
    // placeholders here.
    if (Numbers.placeholder(level) && !level.equals("none") && !level.equals("-")) {
      return Double.NaN;
    }
    return failure.isEmpty() ? PLAIN.getOrDefault(level, -1.0) : 0;
  }

  private static String plain(String text) {
    return Levels.canonical(text).toLowerCase(Locale.ROOT);
  }
}
