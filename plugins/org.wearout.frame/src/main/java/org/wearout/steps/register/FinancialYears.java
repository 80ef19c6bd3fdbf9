package org.wearout.steps.register;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wearout.core.RefusalException;

/** Keeps financial years, such as 2005/06, from being read as months. */
final class FinancialYears {
  private static final Pattern PAIR =
      Pattern.compile("(\\d\\d(?=\\D+\\d\\d$)|\\d{4})\\s?[-/\u2013\u2014_]\\s?(\\d{1,2}|\\d{4})");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:s?fye?|fiscal|financial|fin)(?: year)?[\\s'-]*\\d[-/\u2013\\d\\s]*|\\d[-/\u2013\\d\\s]*fy",
          Pattern.CASE_INSENSITIVE);
  private static final int LONGEST = 24;

  /** With under one row in so many, they are strays that are left out. */
  private static final int STRAY = 20;

  private FinancialYears() {}

  /** Refuses a column of them, and takes a few strays to be no dates. */
  static void screen(DateCells cells) {
    BitSet financial = new BitSet();
    int months = 0;
    boolean sure = false;
    for (int level :
        cells.levels(
            at ->
                cells.kinds()[at] == Dates.Kind.MONTH
                    || cells.kinds()[at] == Dates.Kind.UNREADABLE)) {
      boolean month = cells.kinds()[level] == Dates.Kind.MONTH;
      if (spells(cells.cell(level))) {
        financial.set(level);
        sure |= !month;
      } else {
        months += month ? 1 : 0;
      }
    }
    // 2005/06 is June if the column has other months too.
    if (financial.cardinality() <= 2 * months || (!sure && financial.cardinality() < 2)) {
      return;
    }
    if ((long) STRAY * cells.rows(financial::get) >= cells.rows(cells::dated)) {
      throw new RefusalException(
          cells.name()
              + " holds financial years, which do not say in which calendar year a thing happened: "
              + cells.first(financial::get)
              + ". Give dates if you have them. Otherwise write each as the year in which it starts, 2005 for 2005/06,"
              + " and state the window in those years too.");
    }
    financial.stream().forEach(level -> cells.undate(level, Dates.Kind.UNREADABLE));
  }

  private static boolean spells(String cell) {
    if (cell.length() > LONGEST) {
      return false;
    }
    Matcher pair = PAIR.matcher(cell);
    if (!pair.matches()) {
      return NAMED.matcher(cell).matches();
    }
    int next = Integer.parseInt(pair.group(1)) + 1;
    int modulus = (int) Math.pow(10, pair.group(2).length());
    return next % modulus == Integer.parseInt(pair.group(2));
  }
}
