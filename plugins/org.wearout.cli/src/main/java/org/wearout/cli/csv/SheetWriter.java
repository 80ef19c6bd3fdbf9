package org.wearout.cli.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;

/** Writes a sheet's values as CSV, each row on the line of its number. Formulas are never run. */
final class SheetWriter {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;

  /** The day number of 31 December 9999. */
  private static final int LAST_DAY = 2_958_465;

  private static final int SECONDS_A_DAY = 86_400;
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern(" HH:mm:ss", Locale.ROOT);

  /** Quoted and escaped text, padding, colours and locales, none of which shows the value. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?!h+\\])[^\\]]*+\\]|general");

  private enum Shown {
    NUMBER,
    DATE,
    /** Held in days, and shown as hours and minutes. */
    HOURS
  }

  private final String label;
  private final boolean from1904;
  private final Map<Integer, Shown> formats = new HashMap<>();
  private final BitSet formulas = new BitSet();
  private final BitSet results = new BitSet();
  private int width = 1;
  private int hidden;

  SheetWriter(String label, boolean from1904) {
    this.label = label;
    this.from1904 = from1904;
  }

  CsvSource write(Sheet sheet, Path copy) throws IOException {
    try (Stream<Row> stream = sheet.openStream();
        CsvWriter out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(copy)) {
      int line = 0;
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        if (line >= MOST_ROWS || row.getRowNum() > MOST_ROWS || row.getCellCount() > MOST_COLUMNS) {
          throw new RefusalException(
              label
                  + " is larger than a sheet can be: the limit is 1,048,576 rows of 16,384 cells. Save it as CSV.");
        }
        while (++line < row.getRowNum()) {
          out.writeRecord("");
        }
        out.writeRecord(cells(row));
      }
    }
    return new CsvSource(copy, label, width, notes(), warnings());
  }

  private List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    int filled = 0;
    for (Cell cell : row) {
      String text = text(cell);
      cells.add(text);
      filled = text.isEmpty() ? filled : cells.size();
    }
    width = Math.max(width, filled);
    hidden += filled > 0 && row.isHidden() ? 1 : 0;
    return filled == 0 ? List.of("") : cells.subList(0, filled);
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (cell.getFormula() != null) {
      (value == null ? formulas : results).set(cell.getColumnIndex());
    }
    if (value instanceof BigDecimal number) {
      return number(number.doubleValue(), cell);
    }
    String text =
        value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString();
    return CsvText.write(
        text.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ').replace('\0', ' ').strip());
  }

  private String number(double value, Cell cell) {
    Integer id = cell.getDataFormatId();
    Shown shown =
        id == null
            ? Shown.NUMBER
            : formats.computeIfAbsent(id, key -> shown(key, cell.getDataFormatString()));
    if (shown == Shown.HOURS) {
      return Numbers.text(Math.rint(value * SECONDS_A_DAY * 1000) / 3_600_000) + " h";
    }
    // Day 0 is what a formula makes of an empty date, and stays a placeholder.
    if (shown == Shown.NUMBER || !(value >= 1 && value <= LAST_DAY + 0.99999)) {
      return Numbers.text(value);
    }
    // Spreadsheets count a 29 February 1900, which never was.
    LocalDate dayZero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
    LocalDateTime time = dayZero.atStartOfDay().plusSeconds(Math.round(value * SECONDS_A_DAY));
    return time.toLocalDate()
        + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : CLOCK.format(time));
  }

  /** The ids are those of the built-in East Asian date formats, whose codes no file states. */
  private static Shown shown(int id, @Nullable String format) {
    if (format == null) {
      boolean date = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
      return date ? Shown.DATE : Shown.NUMBER;
    }
    String bare = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if ((bare.contains("0") && !bare.contains("s")) || bare.contains("#")) {
      return Shown.NUMBER;
    }
    if (bare.contains("y") || bare.contains("d") || bare.contains("mmm")) {
      return Shown.DATE;
    }
    return bare.contains("h") || bare.contains("s") ? Shown.HOURS : Shown.NUMBER;
  }

  private List<String> notes() {
    return hidden == 0
        ? List.of()
        : List.of(label + " has " + Words.count(hidden, "hidden row") + ", read like the others.");
  }

  /** A formula may give empty text, but hardly all those of a column. */
  private List<String> warnings() {
    return formulas.stream()
        .filter(column -> !results.get(column))
        .limit(1)
        .mapToObj(
            column ->
                "In "
                    + label
                    + ", the formulas in column "
                    + CellAddress.convertNumToColString(column)
                    + " have no saved results, so their cells count as empty. Open the workbook in a spreadsheet and save it.")
        .toList();
  }
}
