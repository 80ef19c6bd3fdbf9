package org.wearout.steps.report;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.wearout.core.fit.Limits;

/** Names and numbers in sentences, the same in any locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;

  /** Only ever copied, which is safe from any thread and much quicker than making another. */
  private static final DecimalFormat GROUPED =
      new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));

  private Words() {}

  /** A name or a value in quotes, on one line, cut if it is very long. */
  public static String quote(String text) {
    return '"' + start(text, LONGEST_QUOTE).replaceAll("\\p{Cntrl}", " ") + '"';
  }

  /** A text, or its first characters and three dots. */
  static String start(String text, int most) {
    return text.codePointCount(0, text.length()) > most
        ? text.substring(0, text.offsetByCodePoints(0, most)) + "..."
        : text;
  }

  /** At most so many quoted items, divided by commas. */
  public static String list(List<String> items, int most) {
    String shown = items.stream().limit(most).map(Words::quote).collect(Collectors.joining(", "));
    return items.size() > most ? shown + " and more" : shown;
  }

  /** "1 row", "1,200 rows". */
  public static String count(double count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String count(long count, String noun) {
    return count((double) count, noun);
  }

  /** Three significant digits, but every digit before the point. */
  public static String number(double value) {
    return number(value, 3);
  }

  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "unknown" : value > 0 ? "infinite" : "minus infinite";
    }
    double size = Math.abs(value);
    if (size >= 1e15 || (size < 1e-4 && size > 0)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    int decimals = size == 0 ? 0 : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
    DecimalFormat format = (DecimalFormat) GROUPED.clone();
    format.setMaximumFractionDigits(decimals);
    return format.format(value + 0.0);
  }

  /** A share as a percentage: "42.1%". */
  public static String percent(double share) {
    return number(100 * share, share > 0.999 && share < 1 ? 5 : 3) + "%";
  }

  /** Limits that follow an estimate: "(95% limits 1.18 to 1.57)". */
  public static String limits(Limits limits, double level) {
    return "("
        + percent(level)
        + " limits "
        + number(limits.lower())
        + " to "
        + number(limits.upper())
        + ")";
  }

  /** "p = 0.032", or "p < 0.001". */
  public static String pValue(double p) {
    return p < 0.001 ? "p < 0.001" : "p = " + number(p, 2);
  }
}
