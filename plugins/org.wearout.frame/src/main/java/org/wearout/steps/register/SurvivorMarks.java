package org.wearout.steps.register;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * In a column of failure or removal dates, finds the words and the stand-in dates that say "not
 * yet", and makes them blanks.
 */
final class SurvivorMarks {
  private static final String WORKING =
      "service|use|operation|operating|operational|active|running|working|works|functional|functioning"
          + "|ok|okay|good|fine|alive|live|intact|healthy|existing|current|present|ongoing|to date"
          + "|censored|suspended|suspension|survivor|survived|surviving|unfailed|unbroken|inservice|online";
  private static final String ENDED =
      "fail\\w*|break\\w*|broke\\w*|burst\\w*|leak\\w*|fault\\w*|defect\\w*|dead|died|damaged?"
          + "|remov\\w*|replac\\w*|retir\\w*|scrap\\w*|abandon\\w*|decommission\\w*|dispos\\w*|sold|inactive";
  private static final Pattern SURVIVES =
      Pattern.compile(
          "(?:(?:is|still|currently|in|right) )*(?:"
              + WORKING
              + ")(?: ok| fine)?|(?:(?:has|did|still) )?(?:no|not|non|never)(?: yet| been| known| recorded)* (?:"
              + ENDED
              + ")(?: yet| recorded| date| so far)?|no|false|nil|not yet|not applicable|blank|empty|nat|");
  private static final Pattern MAY_HAVE_ENDED =
      Pattern.compile(
          "\\b(?:"
              + ENDED
              + "|yes|y|x|true|out|not|unknown|missing|error|value|ref|num|name|invalid)\\b");
  private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
  private static final int LONGEST = 60;

  /** A date that could be real is a mark only if it fills so many rows. */
  private static final int TELLING = 5;

  private static final int LISTED = 5;

  private final DateCells cells;
  private final Window window;
  private final String event;
  private final BiConsumer<WarningCode, String> warn;
  private final int blanks;

  /** The event is what the column dates, such as "failure". */
  SurvivorMarks(
      DateCells cells, Window window, String event, BiConsumer<WarningCode, String> warn) {
    this.cells = cells;
    this.window = window;
    this.event = event;
    this.warn = warn;
    blanks = cells.text().size() - cells.rows(level -> true);
  }

  void blank() {
    int[] uses = cells.uses();
    for (int level : DefaultDates.standIns(cells, window, blanks)) {
      cells.undate(level, Dates.Kind.PLACEHOLDER);
    }
    int future = Math.max(Window.today(), window.isOpenEnded() ? 0 : window.end());
    // Beside more blanks, a placeholder may as well mean that the date is lost.
    IntPredicate usual = level -> uses[level] > Math.max(1, blanks);
    int[] marks =
        cells.levels(
            level ->
                switch (cells.kinds()[level]) {
                  case PLACEHOLDER -> usual.test(level);
                  case UNREADABLE -> isWord(level) && SURVIVES.matcher(words(level)).matches();
                  default -> cells.days()[level] > future + 366 && usual.test(level);
                });
    if (marks.length > 0) {
      warn.accept(
          WarningCode.VALUES_ASSUMED,
          cells.name()
              + " holds "
              + list(marks)
              + ". Like a blank, that is taken to mean no "
              + event
              + ".");
      Arrays.stream(marks).forEach(level -> cells.undate(level, Dates.Kind.BLANK));
    }
    guess(blanks + cells.rows(marks));
  }

  /** Where hardly a unit would survive otherwise, the commonest cell may be the mark. */
  private void guess(int survivors) {
    int[] uses = cells.uses();
    int top = 0;
    for (int level = 0; level < uses.length; level++) {
      top = uses[level] > uses[top] ? level : top;
    }
    int level = top;
    if (uses.length == 0
        || uses[level] <= Math.max(1, survivors)
        || cells.rows(other -> other != level && cells.dated(other)) == 0) {
      return;
    }
    int day = cells.days()[level];
    boolean word =
        cells.kinds()[level] == Dates.Kind.UNREADABLE
            && isWord(level)
            && !MAY_HAVE_ENDED.matcher(words(level)).find();
    boolean heap =
        cells.kinds()[level] == Dates.Kind.DAY
            && uses[level] >= TELLING
            && cells.rows(other -> other != level && 4L * uses[other] >= uses[level]) == 0;
    String fact = cells.name() + " holds " + list(new int[] {level});
    if (word || (heap && day <= window.eve())) {
      warn.accept(
          WarningCode.EVENT_CODING,
          fact
              + ", and few or no blanks, so that is taken to mean no "
              + event
              + ". If it means a "
              + event
              + " whose date is unknown, give those rows a date or remove them.");
      cells.undate(level, Dates.Kind.BLANK);
    } else if (heap
        && day <= window.end()
        && 5L * uses[level] >= cells.text().size()
        && cells.rows(other -> cells.days()[other] > day) == 0) {
      warn.accept(
          WarningCode.EVENT_CODING,
          fact
              + ", which is its last date, and few or no blanks. Each counts as a "
              + event
              + ". If it is the day on which the records were taken, empty those cells.");
    }
  }

  private boolean isWord(int level) {
    String cell = cells.cell(level);
    return cell.length() <= LONGEST
        && !cell.startsWith("#")
        && cell.indexOf('?') < 0
        && cell.chars().noneMatch(Character::isDigit);
  }

  private String words(int level) {
    return NO_LETTERS.matcher(cells.cell(level).toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
  }

  private String list(int[] levels) {
    double[] rarity = Arrays.stream(levels).mapToDouble(level -> -cells.uses()[level]).toArray();
    return Arrays.stream(Order.take(levels, Order.of(rarity)))
            .limit(LISTED)
            .mapToObj(
                level ->
                    Words.quote(cells.cell(level))
                        + " in "
                        + Words.count(cells.uses()[level], "row"))
            .collect(Collectors.joining(", "))
        + (levels.length > LISTED ? " and more of the kind" : "");
  }
}
