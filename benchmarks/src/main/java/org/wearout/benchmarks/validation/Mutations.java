package org.wearout.benchmarks.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages texts at random, with pieces that parsers tend to trip on. */
final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          ",",
          ";",
          "\t",
          "|",
          "\n",
          "\r",
          "\"",
          "'",
          ".",
          "-",
          "+",
          "/",
          ":",
          "e",
          "E",
          "T",
          "Z",
          "%",
          "(",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "\\",
          "=",
          "$",
          "\0",
          "\u00a0",
          "\u2212",
          "\ufeff",
          "\ud800",
          "\u0663",
          "\uff11",
          "\u0130",
          "mm",
          " h",
          "May",
          "PM",
          "Inf",
          "NaN",
          "n/a",
          "null",
          "true",
          "Total",
          "9".repeat(400));
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0",
          "1",
          "-1",
          "2",
          "13",
          "31",
          "60",
          "99",
          "0.5",
          "9999",
          "1e9",
          "1e308",
          "-1e308",
          "1e999",
          "4.9e-324",
          "2147483647",
          "2147483648",
          "-2147483648",
          "9223372036854775808");
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?([eE]-?\\d++)?");

  /** An element of a JSON array or object that holds no other, or an element of XML. */
  private static final Pattern ELEMENT =
      Pattern.compile(
          "(\"\\w++\" ?: ?)?(\"[^\"]*+\"|[-\\w.]++|\\[[^\\[\\]{}]*+]|\\{[^{}]*+}),|<[^<>]*+>");

  private final SplittableRandom random;

  Mutations(SplittableRandom random) {
    this.random = random;
  }

  <T> T oneOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** The text after one to three changes. */
  String of(String text) {
    String changed = text;
    for (int i = random.nextInt(3); i >= 0; i--) {
      changed = once(changed);
    }
    return changed;
  }

  private String once(String text) {
    int kind = random.nextInt(8);
    if (kind < 5) {
      List<MatchResult> found = (kind < 3 ? NUMBER : ELEMENT).matcher(text).results().toList();
      if (!found.isEmpty()) {
        // Long arrays come last, and would otherwise take nearly every change.
        MatchResult match =
            oneOf(random.nextBoolean() ? found : found.subList(0, Math.min(40, found.size())));
        String replacement = kind < 3 ? oneOf(NUMBERS) : match.group().repeat(2 * (kind - 3));
        return text.substring(0, match.start()) + replacement + text.substring(match.end());
      }
    }
    int from = random.nextInt(text.length() + 1);
    int to =
        Math.min(
            text.length(), from + (random.nextInt(20) == 0 ? text.length() : random.nextInt(3)));
    return text.substring(0, from) + oneOf(PIECES) + text.substring(to);
  }
}
