package org.wearout.steps.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Covariate;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/** The levels of a categorical column: which texts are one level, and their order. */
public final class Levels {
  /** The most levels that a covariate or a grouping may have. */
  public static final int MAX = 100;

  private Levels() {}

  /**
   * Coded rows.
   *
   * @param names the levels that occur, in sorted order
   * @param codes for each kept row, the position of its level
   */
  public record Coded(List<String> names, int[] codes) {}

  /** One spelling for a level, whether a reader took it for a number, a boolean or text. */
  public static String canonical(String text) {
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return text.toLowerCase(Locale.ROOT);
    }
    double number = Numbers.parse(text);
    boolean plainNumber = Math.abs(number) < 1e15 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
    return plainNumber ? Numbers.text(number) : text;
  }

  /** Numbers by value, then other texts alphabetically, the same in any locale. */
  public static List<String> sorted(Collection<String> levels) {
    return levels.stream()
        .sorted(
            Comparator.comparingDouble(Numbers::parse)
                .thenComparing(String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /**
   * Codes the kept rows of a column, and refuses too many levels. Missing values are the last
   * level.
   */
  public static Coded of(Rows rows, String name) {
    Column column = rows.column(name);
    int[] kept = rows.kept();
    if (column instanceof NumberColumn numbers) {
      requireFew(
          name,
          Arrays.stream(kept)
              .mapToDouble(row -> numbers.values()[row])
              .distinct()
              .limit(MAX + 1L)
              .count(),
          kept.length);
    }
    TextColumn text = column.select(kept).asText();
    BitSet used = new BitSet();
    Arrays.stream(text.codes()).filter(code -> code != TextColumn.MISSING).forEach(used::set);
    requireFew(name, used.cardinality(), kept.length);
    List<String> names =
        new ArrayList<>(
            sorted(
                used.stream()
                    .mapToObj(code -> canonical(text.levels().get(code)))
                    .distinct()
                    .toList()));
    warnOfSlips(rows, name, names);
    long missing = Arrays.stream(text.codes()).filter(code -> code == TextColumn.MISSING).count();
    if (missing > 0) {
      names.remove(Covariate.MISSING);
      names.add(Covariate.MISSING);
      rows.warn(
          WarningCode.VALUES_ASSUMED,
          Words.quote(name)
              + " has no value in "
              + Words.count(missing, "row")
              + ", kept as the level "
              + Words.quote(Covariate.MISSING)
              + ". If values tend to be filled in when a unit fails, this level will look safer than it is.");
    }
    int[] position = new int[text.levels().size()];
    used.stream()
        .forEach(code -> position[code] = names.indexOf(canonical(text.levels().get(code))));
    return new Coded(
        List.copyOf(names),
        Arrays.stream(text.codes())
            .map(code -> code == TextColumn.MISSING ? names.size() - 1 : position[code])
            .toArray());
  }

  /** Levels are never merged or dropped unasked, but the likely slips are named. */
  static void warnOfSlips(Rows rows, String name, List<String> levels) {
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (String level : levels) {
      String bare =
          Normalizer.normalize(level, Normalizer.Form.NFKC)
              .toLowerCase(Locale.ROOT)
              .replaceAll("\\s|\\.$", "");
      alike.computeIfAbsent(bare, key -> new ArrayList<>()).add(level);
      if (Numbers.placeholder(level) && !bare.equals("none")) {
        rows.warn(
            WarningCode.LEVEL_SPELLING,
            Words.quote(level)
                + " counts as a level of "
                + Words.quote(name)
                + ". If it means that the value is not known, empty those cells to leave their rows out.");
      }
    }
    alike.values().stream()
        .filter(group -> group.size() > 1)
        .forEach(
            group ->
                rows.warn(
                    WarningCode.LEVEL_SPELLING,
                    Words.list(group, MAX)
                        + " count as different levels of "
                        + Words.quote(name)
                        + ". If they mean the same, spell them alike."));
  }

  private static void requireFew(String name, long levels, int rows) {
    if (levels > MAX || (levels == rows && rows > 10)) {
      throw new RefusalException(
          "The column "
              + Words.quote(name)
              + " has "
              + (levels > MAX
                  ? "more than " + MAX + " different values"
                  : "a different value in every row")
              + ", like an id. A category can have at most "
              + MAX
              + " levels, each with several rows. Leave it out, or group its values.");
    }
  }
}
