package org.wearout.cli.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;

/**
 * Text cells. One that a spreadsheet would run as a formula is written after an apostrophe, and
 * read without it.
 */
public final class CsvText {
  private CsvText() {}

  static String read(String cell) {
    String text = TextColumn.tidy(cell);
    return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
  }

  static String write(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** Apostrophes already there are looked past, so that such a text comes back as it was. */
  private static boolean needsGuard(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\'') {
      start++;
    }
    return text.length() > start + 1
        && "=+-@".indexOf(text.charAt(start)) >= 0
        && Double.isNaN(Numbers.parse(text.substring(start)));
  }

  /** Column names divided by commas; a name with a comma in it stands in double quotes. */
  public static List<String> names(String text) {
    try {
      return text.isBlank()
          ? List.of()
          : CsvReader.builder()
              .trimWhitespacesAroundQuotes(true)
              .ofSingleCsvRecord(text)
              .getFields()
              .stream()
              .map(String::strip)
              .toList();
    } catch (de.siegmar.fastcsv.reader.CsvParseException e) {
      throw new RefusalException(
          Words.quote(text) + " is not a list of column names: check its quotes.", e);
    }
  }
}
