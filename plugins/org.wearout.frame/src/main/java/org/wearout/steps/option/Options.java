package org.wearout.steps.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wearout.core.RefusalException;
import org.wearout.steps.Port;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Numbers;

/** Makes options. Each takes the key, the label and the help first, and the default last. */
public final class Options {
  /** The most numbers that a list in an option may hold. */
  public static final int MAX_LIST = 1000;

  private Options() {}

  /** One column; the value is blank if none is chosen. */
  public static Option<String> column(
      String key, String label, String help, Port port, Set<ColumnType> types) {
    return make(
        key, label, help, new Widget.Columns(port, types, false), List.of(), Options::single);
  }

  /** Any number of columns. */
  public static Option<List<String>> columns(
      String key, String label, String help, Port port, Set<ColumnType> types) {
    return make(
        key,
        label,
        help,
        new Widget.Columns(port, types, true),
        List.of(),
        names -> names.stream().distinct().toList());
  }

  /** One of all the constants of an enum. */
  public static <E extends Enum<E> & Choice> Option<E> choice(
      String key, String label, String help, E fallback) {
    return choice(
        key, label, help, List.of(fallback.getDeclaringClass().getEnumConstants()), fallback);
  }

  /** One of the given values. */
  public static <E extends Choice> Option<E> choice(
      String key, String label, String help, List<E> values, E fallback) {
    return make(
        key,
        label,
        help,
        new Widget.Choices(List.copyOf(values)),
        List.of(fallback.id()),
        stored ->
            values.stream()
                .filter(value -> value.id().equalsIgnoreCase(single(stored).strip()))
                .findFirst()
                .orElseThrow(
                    () ->
                        expected(
                            "one of "
                                + values.stream()
                                    .map(Choice::id)
                                    .collect(Collectors.joining(", ")))));
  }

  public static Option<Double> decimal(
      String key, String label, String help, double least, double most, double fallback) {
    return make(
        key,
        label,
        help,
        new Widget.Decimal(least, most),
        List.of(Numbers.text(fallback)),
        stored -> within(single(stored), least, most));
  }

  public static Option<Integer> whole(
      String key, String label, String help, int least, int most, int fallback) {
    return make(
        key,
        label,
        help,
        new Widget.Whole(least, most),
        List.of(String.valueOf(fallback)),
        stored -> {
          double value = within(single(stored), least, most);
          if (value != Math.rint(value)) {
            throw expected("a whole number");
          }
          return (int) value;
        });
  }

  public static Option<Boolean> toggle(String key, String label, String help, boolean fallback) {
    return make(
        key,
        label,
        help,
        new Widget.Toggle(),
        List.of(String.valueOf(fallback)),
        stored ->
            switch (single(stored).strip().toLowerCase(Locale.ROOT)) {
              case "true" -> true;
              case "false" -> false;
              default -> throw expected("true or false");
            });
  }

  /** A line of text, without spaces at its ends. */
  public static Option<String> text(String key, String label, String help, String fallback) {
    return parsed(key, label, help, text -> text, fallback);
  }

  /** A line of text with a meaning of its own. The parser throws {@link #expected}. */
  public static <T> Option<T> parsed(
      String key, String label, String help, Function<String, T> parser, String fallback) {
    return make(
        key,
        label,
        help,
        new Widget.Text(),
        List.of(fallback),
        stored -> parser.apply(single(stored).strip()));
  }

  /** A number above 0, or blank or "auto" (the default) to leave it to the step. */
  public static Option<OptionalDouble> positiveOrAuto(String key, String label, String help) {
    return parsed(
        key,
        label,
        help,
        text -> {
          if (text.isEmpty() || text.equalsIgnoreCase("auto")) {
            return OptionalDouble.empty();
          }
          double value = Numbers.parse(text);
          if (!(value > 0 && Double.isFinite(value))) {
            throw expected("a number above 0, or blank");
          }
          return OptionalDouble.of(value);
        },
        "");
  }

  /** Numbers within inclusive bounds, divided by commas, in the order typed; blank for none. */
  public static Option<double[]> numbers(
      String key, String label, String help, double least, double most, String fallback) {
    return parsed(key, label, help, text -> numberList(text, least, most), fallback);
  }

  /** Reads numbers divided by commas, for use in a parser. */
  public static double[] numberList(String text, double least, double most) {
    String[] parts = text.isBlank() ? new String[0] : text.split(",", -1);
    if (parts.length > MAX_LIST) {
      throw expected("at most " + MAX_LIST + " numbers");
    }
    return Arrays.stream(parts).mapToDouble(part -> within(part, least, most)).toArray();
  }

  /** Joins groups of options, in order. */
  public static List<Option<?>> join(List<List<Option<?>>> groups) {
    return groups.stream().flatMap(List::stream).toList();
  }

  /** The refusal of a parser: it completes "must be ...". */
  public static RefusalException expected(String what) {
    return new RefusalException(what);
  }

  private static double within(String text, double least, double most) {
    double value = Numbers.parse(text);
    if (!Double.isFinite(value)) {
      throw expected("a number, written with a decimal point");
    }
    if (value < least || value > most) {
      throw expected(
          value < least ? "at least " + Numbers.text(least) : "at most " + Numbers.text(most));
    }
    return value;
  }

  private static String single(List<String> stored) {
    return String.join(",", stored);
  }

  private static <T> Option<T> make(
      String key,
      String label,
      String help,
      Widget widget,
      List<String> fallback,
      Function<List<String>, T> parser) {
    return new Option<>(key, label, help, widget, fallback, parser, List.of(), "Settings", false);
  }
}
