package org.wearout.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.NumberText;

/**
 * Turns one sheet of an .xlsx workbook into a temporary CSV file, so that both kinds of file are
 * read by the same rules.
 */
final class Workbook {
  private static final int SAMPLE_ROWS = 50;

  private Workbook() {}

  /** By its first bytes, whatever its name. An older or locked workbook is refused. */
  static boolean isOne(Path file) throws IOException {
    byte[] head = new byte[8];
    try (InputStream in = Files.newInputStream(file)) {
      if (in.readNBytes(head, 0, head.length) < head.length) {
        return false;
      }
    }
    if (ReadableWorkbook.isOLE2Header(head)) {
      throw new RefusalException(
          file
              + " is an .xls workbook, or one locked by a password. Save it as .xlsx without a password, or as CSV.");
    }
    return ReadableWorkbook.isOOXMLZipHeader(head);
  }

  static CsvSource unpack(Path file, SheetChoice choice) throws IOException {
    Path copy = Files.createTempFile("wearout-sheet", ".csv");
    copy.toFile().deleteOnExit();
    boolean done = false;
    try {
      boolean styled = WorkbookLimits.check(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true))) {
        Sheet sheet = choose(book, file, choice);
        String label = file.getFileName() + " (sheet " + Words.quote(sheet.getName()) + ")";
        CsvSource source = new SheetWriter(label, book.isDate1904()).write(sheet, copy);
        done = true;
        boolean unasked = choice.name().isEmpty() && book.getSheets().count() > 1;
        return unasked
            ? source.noting(label + " was read, as the only visible sheet of data.")
            : source;
      }
    } catch (RefusalException e) {
      throw e;
    } catch (UncheckedIOException e) {
      // Only writing the copy fails in this way, as on a full disk.
      throw e.getCause();
    } catch (IOException | RuntimeException e) {
      // The library meets a damaged part with whichever exception comes to hand.
      throw new RefusalException(
          file
              + " is not a text file, nor a whole .xlsx workbook. Open it and save it again as .xlsx or CSV.",
          e);
    } catch (OutOfMemoryError e) {
      throw new RefusalException(
          file + " has more in its rows or texts than Java's memory holds. Save the sheet as CSV.",
          e);
    } finally {
      if (!done) {
        Files.deleteIfExists(copy);
      }
    }
  }

  private static Sheet choose(ReadableWorkbook book, Path file, SheetChoice choice)
      throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    if (choice.name().isPresent()) {
      String name = choice.name().get().strip();
      return find(sheets, name)
          .orElseThrow(
              () ->
                  new RefusalException(
                      file
                          + " has no sheet "
                          + Words.quote(name)
                          + ". Its sheets are "
                          + names(sheets)
                          + ". Correct "
                          + choice.flag()
                          + "."));
    }
    List<Sheet> filled = new ArrayList<>();
    List<Sheet> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        List<List<Cell>> rows = firstRows(sheet);
        if (!rows.isEmpty()) {
          (isTable(rows) ? tables : filled).add(sheet);
        }
      }
    }
    List<Sheet> candidates = tables.isEmpty() ? filled : tables;
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    throw new RefusalException(
        candidates.isEmpty()
            ? file + " has no visible sheet with data. Its sheets are " + names(sheets) + "."
            : file
                + " has data in the sheets "
                + names(candidates)
                + ". Choose one with "
                + choice.flag()
                + ".");
  }

  /** The filled cells of the first rows that have any. */
  private static List<List<Cell>> firstRows(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.map(
              row ->
                  row.stream().filter(cell -> cell != null && !cell.getText().isBlank()).toList())
          .filter(cells -> !cells.isEmpty())
          .limit(SAMPLE_ROWS)
          .toList();
    }
  }

  /** Two rows of several cells or of numbers, which a page of notes does not have. */
  private static boolean isTable(List<List<Cell>> rows) {
    return rows.stream()
            .filter(cells -> cells.size() > 1 || NumberText.isAmount(cells.get(0).getText()))
            .count()
        > 1;
  }

  private static Optional<Sheet> find(List<Sheet> sheets, String name) {
    return sheets.stream()
        .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(s -> name.equals(String.valueOf(s.getIndex() + 1)))
                    .findFirst());
  }

  private static String names(List<Sheet> sheets) {
    return Words.list(sheets.stream().map(Sheet::getName).toList(), 30);
  }
}
