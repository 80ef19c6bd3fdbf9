package org.wearout.steps.option;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;

/**
 * Guesses a column from the words of its name and from its type. A name's words are divided by
 * anything but letters, and by capitals: {@code InstallDate} and {@code INSTALL_DATE} have the
 * same. A sought word that ends in {@code *} matches every word that starts so, and one that starts
 * with it every word that ends so.
 *
 * @param words in lower case, the most telling first
 * @param vetoes words that rule a column out
 */
public record ColumnGuess(List<String> words, List<String> vetoes, Set<ColumnType> types)
    implements Guess {
  private static final Pattern GAP = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** A column with one of these words in its name. */
  public static ColumnGuess named(String... words) {
    return new ColumnGuess(List.of(words), List.of(), Set.of(ColumnType.values()));
  }

  /** This guess, passing over a column with one of these words in its name. */
  public ColumnGuess without(String... ruledOut) {
    return new ColumnGuess(words, List.of(ruledOut), types);
  }

  /** This guess, among columns of these types only. */
  public ColumnGuess typed(ColumnType... allowed) {
    return new ColumnGuess(words, vetoes, Set.of(allowed));
  }

  /** This guess, among columns of numbers only. */
  public ColumnGuess numeric() {
    return typed(ColumnType.NUMBER, ColumnType.WHOLE);
  }

  /** The most telling word wins, then a column of dates, then the shorter name, then the first. */
  @Override
  public Optional<String> from(List<Field> columns) {
    return columns.stream()
        .filter(column -> types.contains(column.type()))
        .filter(column -> rank(words, column) < words.size())
        .filter(column -> rank(vetoes, column) == vetoes.size())
        .min(
            Comparator.<Field>comparingInt(column -> rank(words, column))
                .thenComparing(column -> column.type() != ColumnType.DATE)
                .thenComparingInt(column -> wordsOf(column).size()))
        .map(Field::name);
  }

  private static int rank(List<String> sought, Field column) {
    List<String> own = wordsOf(column);
    return IntStream.range(0, sought.size())
        .filter(i -> own.stream().anyMatch(word -> matches(sought.get(i), word)))
        .findFirst()
        .orElse(sought.size());
  }

  private static boolean matches(String sought, String word) {
    if (sought.startsWith("*")) {
      return word.endsWith(sought.substring(1));
    }
    return sought.endsWith("*")
        ? word.startsWith(sought.substring(0, sought.length() - 1))
        : word.equals(sought);
  }

  private static List<String> wordsOf(Field column) {
    return Arrays.stream(GAP.split(column.name(), -1))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
