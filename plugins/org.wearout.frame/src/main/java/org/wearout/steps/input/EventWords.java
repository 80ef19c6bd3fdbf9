package org.wearout.steps.input;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What the words in an event column usually mean. They raise doubts and explain blanks; they never
 * make a unit a failure.
 */
final class EventWords {
  private static final String WORKING =
      "(right )?cens\\p{L}*|susp\\p{L}*|surviv(ed|or|ors|ing)|alive|(still )?(running|working|operating)"
          + "|in ?(service|use|operation|betrieb)|active|operational|(not|non|no|un) ?fail\\p{L}*|zensiert";
  private static final Pattern SURVIVOR =
      Pattern.compile(WORKING + "|0|false|no|n|s|c|ok|good|pass(ed)?|intact|nein|non|falsch|faux");
  private static final Pattern SURVIVOR_FLAG =
      Pattern.compile(
          "(is |was |has )?("
              + WORKING
              + ")( (flag|ind|indicator|code|status|y n|yes no|0 1|1 0|1 yes))?");
  private static final Pattern FAILURE =
      Pattern.compile(
          "fail\\p{L}*|broke\\p{L}*|dead|died|death|defe[ck]t\\p{L}*|ausfall|ausgefallen|f");
  private static final Pattern YES = Pattern.compile("yes|y|x|ja|j|oui|si|sí|wahr|vrai");

  private EventWords() {}

  static boolean meansSurvivor(String value) {
    return SURVIVOR.matcher(words(value)).matches();
  }

  static boolean meansFailure(String value) {
    return FAILURE.matcher(words(value)).matches();
  }

  static boolean meansYes(String value) {
    return YES.matcher(words(value)).matches();
  }

  /** Whether a column's name says that it marks the survivors, as "censored" or "isAlive" does. */
  static boolean flagsSurvivors(String name) {
    return SURVIVOR_FLAG.matcher(words(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))).matches();
  }

  private static String words(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
  }
}
