package org.wearout.steps.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers to and from text, the same in any locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Set<String> NO_VALUE =
      Set.of("na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "-", "--", "?", ".");

  private Numbers() {}

  /** The number that a text spells with a decimal point, "Inf" included; otherwise NaN. */
  public static double parse(String text) {
    String bare = text.strip().replace('\u2212', '-');
    if (DECIMAL.matcher(bare).matches()) {
      return Double.parseDouble(bare);
    }
    return switch (bare.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity", "\u221e" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  /** Whether a text is a usual way of writing "no value", such as NA or n/a. */
  public static boolean placeholder(String text) {
    return text.length() <= 4 && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Text that reads back as exactly this number. Whole numbers have no decimal point. */
  public static String text(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "Inf" : "-Inf";
    }
    return value == Math.rint(value) && Math.abs(value) < 0x1p53
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /**
   * A column as numbers. Text is read as {@link NumberText}: a placeholder is missing (NaN), and
   * any other word is refused.
   */
  public static double[] read(Column column) {
    return read(column, 0);
  }

  /** As {@link #read(Column)}, for a batch that follows the given number of rows. */
  public static double[] read(Column column, long rowsBefore) {
    if (column instanceof NumberColumn numbers) {
      return numbers.values();
    }
    TextColumn text = column.asText();
    double[] byLevel = text.levels().stream().mapToDouble(Numbers::parse).toArray();
    double[] values = new double[text.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = text.missing(i) ? Double.NaN : byLevel[text.codes()[i]];
      if (Double.isNaN(values[i]) && !text.missing(i) && !placeholder(text.text(i))) {
        return NumberText.of(text).read(rowsBefore);
      }
    }
    return values;
  }
}
