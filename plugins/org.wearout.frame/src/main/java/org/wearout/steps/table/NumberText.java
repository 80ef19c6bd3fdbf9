package org.wearout.steps.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;

/**
 * A text column read as numbers in the way people write them: with a decimal comma, with thousands
 * grouped, or with a unit. The column's own cells decide the mark, and all must share the unit.
 */
public final class NumberText {
  private static final int LONGEST = 60;
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?<before>\\p{Sc}|USD|EUR|GBP|CHF)?\\h*+"
              + "(?<digits>[-+\u2212]?[.,]?\\d(?:[.,'\u2019\\h]?\\d)*+\\.?(?:[eE][-+]?\\d++)?)"
              + "(?<gap>\\h*+)"
              + "(?<after>[\\p{L}\\p{Sc}%°℃℉\"'″′”][\\p{L}%°/²³.']*+[23]?(?:/\\p{L}++)?|(?:°|deg) [CF])?");

  private final TextColumn column;
  private final BitSet used = new BitSet();
  private final @Nullable Amount[] amounts;
  private final MarkEvidence marks = new MarkEvidence();

  /** A number as written, and the unit as written or blank. */
  private record Amount(String digits, String unit, boolean attached) {
    static @Nullable Amount of(String cell) {
      Matcher parts = AMOUNT.matcher(narrow(cell));
      if (cell.length() > LONGEST || !parts.matches()) {
        return null;
      }
      String digits = parts.group("digits");
      String before = parts.group("before");
      String after = parts.group("after");
      if ((before != null && after != null)
          || !(Notation.POINT.reads(digits) || Notation.COMMA.reads(digits))) {
        return null;
      }
      return new Amount(
          digits,
          before != null ? before : after != null ? after : "",
          parts.group("gap").isEmpty());
    }

    /** As in the codes 1A and 2C. */
    boolean mayBeCode() {
      return attached && unit.length() == 1 && Character.isLetter(unit.charAt(0));
    }
  }

  private NumberText(TextColumn column) {
    this.column = column;
    Arrays.stream(column.codes()).filter(code -> code >= 0).forEach(used::set);
    amounts = new Amount[column.levels().size()];
    for (int code = used.nextSetBit(0); code >= 0; code = used.nextSetBit(code + 1)) {
      Amount amount = Amount.of(column.levels().get(code));
      amounts[code] = amount;
      if (amount != null) {
        marks.add(amount.digits);
      }
    }
  }

  /** Full-width digits and signs, as East Asian keyboards type them, in their usual form. */
  private static String narrow(String cell) {
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= '\uff01' && chars[i] <= '\uff5e') {
        chars[i] = (char) (chars[i] - '\uff01' + '!');
      }
    }
    return new String(chars);
  }

  public static NumberText of(TextColumn column) {
    return new NumberText(column);
  }

  /** Whether a cell is a number in some notation, bare or with a known unit. */
  public static boolean isAmount(String cell) {
    Amount amount = Amount.of(cell);
    return amount != null && (amount.unit.isEmpty() || UnitNames.isKnown(amount.unit));
  }

  public MarkEvidence marks() {
    return marks;
  }

  /** The distinct texts that are neither amounts nor placeholders, in the order of the levels. */
  public List<String> words() {
    boolean codes = strangeUnit() >= 0;
    return used.stream()
        .filter(
            code -> {
              Amount amount = amounts[code];
              return amount == null
                  ? isWord(code)
                  : !amount.unit.isEmpty()
                      && (!UnitNames.isKnown(amount.unit)
                          || (amount.mayBeCode() && (codes || amount.unit.equalsIgnoreCase("a"))));
            })
        .mapToObj(column.levels()::get)
        .toList();
  }

  private boolean isWord(int code) {
    String level = column.levels().get(code);
    return amounts[code] == null
        && !Numbers.placeholder(level)
        && Double.isNaN(Numbers.parse(level));
  }

  /** The first unit, as it is written; blank if there is none. */
  public String unit() {
    return used.stream()
        .mapToObj(this::unit)
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  private String unit(int code) {
    Amount amount = amounts[code];
    return amount == null ? "" : amount.unit;
  }

  /** The first row whose number lacks the column's unit, or -1. Zero needs none. */
  private int strangeUnit() {
    String unit = UnitNames.canonical(unit());
    return firstRow(
        code -> {
          Amount amount = amounts[code];
          return amount != null
              && !UnitNames.canonical(amount.unit).equals(unit)
              && !(amount.unit.isEmpty() && amount.digits.equals("0"));
        });
  }

  private int firstRow(IntPredicate level) {
    BitSet matching = new BitSet();
    used.stream().filter(level).forEach(matching::set);
    return IntStream.range(0, matching.isEmpty() ? 0 : column.size())
        .filter(row -> !column.missing(row) && matching.get(column.codes()[row]))
        .findFirst()
        .orElse(-1);
  }

  /** The column with its numbers, read in the given way, written with a point and ungrouped. */
  public TextColumn respelled(Notation notation) {
    TextColumn.Builder texts = new TextColumn.Builder();
    for (int row = 0; row < column.size(); row++) {
      Amount amount = column.missing(row) ? null : amounts[column.codes()[row]];
      texts.add(
          amount == null || !notation.reads(amount.digits)
              ? column.text(row)
              : narrow(column.text(row)).replace(amount.digits, notation.plain(amount.digits)));
    }
    return texts.build(column.name());
  }

  /** Each row's number, NaN for a placeholder, in a batch that follows so many rows. */
  public double[] read(long rowsBefore) {
    int word = firstRow(this::isWord);
    if (word >= 0) {
      throw refusal(
          "must hold numbers, but " + cell(word, rowsBefore) + ". Correct or empty that cell.");
    }
    int strange = strangeUnit();
    if (strange >= 0) {
      throw refusal(
          "must hold numbers in one unit, but "
              + cell(firstRow(code -> !unit(code).isEmpty()), rowsBefore)
              + " and "
              + cell(strange, rowsBefore)
              + ". Write them all in the same unit.");
    }
    Notation notation = notation(rowsBefore);
    double[] byLevel = new double[amounts.length];
    for (int code = used.nextSetBit(0); code >= 0; code = used.nextSetBit(code + 1)) {
      Amount amount = amounts[code];
      byLevel[code] =
          amount == null
              ? Numbers.parse(column.levels().get(code))
              : Double.parseDouble(notation.plain(amount.digits));
    }
    return Arrays.stream(column.codes())
        .mapToDouble(code -> code < 0 ? Double.NaN : byLevel[code])
        .toArray();
  }

  private Notation notation(long rowsBefore) {
    if (!marks.consistent()) {
      throw refusal(
          "mixes decimal marks: "
              + cell(firstUnread(Notation.COMMA), rowsBefore)
              + " and "
              + cell(firstUnread(Notation.POINT), rowsBefore)
              + ". Write them all in the same way.");
    }
    Optional<Notation> decided = marks.decided();
    int comma = firstRow(code -> narrow(column.levels().get(code)).indexOf(',') >= 0);
    if (decided.isEmpty() && comma >= 0) {
      throw refusal(
          "has a comma that could be a decimal mark or divide thousands: "
              + cell(comma, rowsBefore)
              + ". Say which in the node that reads the file (--decimal-mark point or comma).");
    }
    return decided.orElse(Notation.POINT);
  }

  private int firstUnread(Notation notation) {
    return firstRow(
        code -> {
          Amount amount = amounts[code];
          return amount != null && !notation.reads(amount.digits);
        });
  }

  private String cell(int row, long rowsBefore) {
    return "row " + (rowsBefore + row + 1) + " holds " + Words.quote(column.text(row));
  }

  private RefusalException refusal(String fault) {
    return new RefusalException("The column " + Words.quote(column.name()) + " " + fault);
  }
}
