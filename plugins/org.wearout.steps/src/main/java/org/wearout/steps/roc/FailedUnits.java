package org.wearout.steps.roc;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.steps.Call;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.Option;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;

/** Reads which units failed from a column of flags, counts or codes. */
final class FailedUnits {
  private FailedUnits() {}

  /** Screens the rows, and tests a row of the input. */
  static IntPredicate read(Call call, Rows rows, String name, Option<String> valueOption) {
    TextColumn text = rows.column(name).asText();
    String failure = plain(call.get(valueOption));
    double[] byLevel =
        text.levels().stream()
            .map(FailedUnits::plain)
            .mapToDouble(level -> meaning(level, failure))
            .toArray();
    IntToDoubleFunction value = i -> text.missing(i) ? Double.NaN : byLevel[text.codes()[i]];
    rows.drop(i -> Double.isNaN(value.applyAsDouble(i)), "no value in " + Words.quote(name));
    OptionalInt strange =
        IntStream.range(0, rows.size()).filter(i -> value.applyAsDouble(i) < 0).findFirst();
    if (strange.isPresent()) {
      throw new RefusalException(
          "The column "
              + Words.quote(name)
              + " holds "
              + Words.list(Levels.sorted(text.levels()), 10)
              + ", and "
              + Words.quote(text.text(strange.getAsInt()))
              + " in row "
              + (strange.getAsInt() + 1)
              + " is neither true, false nor a count. Say which value means a failure under "
              + valueOption.cite()
              + ".");
    }
    return i -> value.applyAsDouble(i) > 0;
  }

  /** The count of failures; NaN for no value, and negative for what is not understood. */
  private static double meaning(String level, String failure) {
    if (level.equals(failure)) {
      return 1;
    }
    if (Numbers.placeholder(level) && !List.of("none", "-").contains(level)) {
      return Double.NaN;
    }
    double count = failure.isEmpty() ? Numbers.parse(level) : 0;
    return Double.isFinite(count) && count == Math.rint(count) ? count : -1;
  }

  private static String plain(String text) {
    String level = Levels.canonical(text).toLowerCase(Locale.ROOT);
    return Map.of("true", "1", "false", "0").getOrDefault(level, level);
  }
}
