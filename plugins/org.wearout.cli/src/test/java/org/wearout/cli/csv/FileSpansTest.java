package org.wearout.cli.csv;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.testing.Frames;

/** A file that is read and copied in spans gives what one pass over its rows does. */
public class FileSpansTest {
  private static final List<String> NAMES = List.of("a", "b", "c");
  private static final String[][] CELLS = {
    {"1", "27", "-3", "0", "-0", "007"},
    {"1.5", "-0.25", "3", ".5", "2.", "1.25E-4", "-1.5E-7", "0.12345678901234567"},
    {"812", "945", "1.123"},
    {"\"1,5\"", "\"1.234,5\"", "7"},
    {"PVC", "größe", "a b", " x ", "=1+2", "'=a", "#5", "6\" pipe", "\"a,\"\"b\"\"\""},
    {"true", "FALSE"},
    {"PVC", "cast iron", "2020-01-31", "-5 m", "\"7\""},
    {""},
    {"NA", "Inf", "12345678901234567", "\"two\nlines\"", "\"", "1,2", "-", "1.2.3", "\u22121"}
  };

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  /** Each column keeps to one kind of cell for a while, with a rare one of any other. */
  private static String text(Random random) {
    String ending = random.nextBoolean() ? "\n" : "\r\n";
    StringBuilder text = new StringBuilder(random.nextInt(5) == 0 ? "Title" + ending : "");
    text.append(String.join(",", NAMES)).append(ending);
    int[] kinds = random.ints(NAMES.size(), 0, CELLS.length - 1).toArray();
    for (int row = 0; row < 30; row++) {
      List<String> cells = new ArrayList<>();
      for (int c = 0; c < kinds.length - (random.nextInt(60) == 0 ? 1 : 0); c++) {
        kinds[c] = random.nextInt(60) == 0 ? random.nextInt(CELLS.length - 1) : kinds[c];
        String[] kind = CELLS[random.nextInt(60) == 0 ? CELLS.length - 1 : kinds[c]];
        cells.add(kind[random.nextInt(kind.length)]);
      }
      text.append(String.join(",", cells)).append(ending.repeat(random.nextInt(20) == 0 ? 2 : 1));
    }
    return text.toString();
  }

  private static String columns(CsvTable table) {
    StringBuilder all = new StringBuilder();
    for (String name : table.schema().names()) {
      try {
        Frame frame = table.load(List.of(name), Progress.NONE);
        Column column = frame.columns().get(0);
        all.append(Frames.text(frame)).append(column instanceof TextColumn t ? t.levels() : "");
      } catch (RefusalException e) {
        all.append(e.getMessage());
      }
    }
    return all.toString();
  }

  private static String facts(CsvTable table) {
    return table.schema() + "\n" + table.warnings() + table.copyWarnings() + columns(table);
  }

  private static CsvTable open(Path file, List<String> kept, int spanBytes) throws IOException {
    return CsvTable.open(
        file,
        CsvHints.NONE,
        SheetChoice.NONE,
        new CsvTable.Reading(kept, spanBytes, Progress.NONE));
  }

  /** The copy made from each row's cells as strings. */
  private static String copiedByRows(CsvTable table, int[] rows, Frame added, Path file)
      throws IOException {
    try (CsvOutput output = new CsvOutput(file, table.schema(), added.schema());
        CsvRows reader = table.rows()) {
      List<String[]> all = reader.next(Integer.MAX_VALUE);
      for (int i = 0; i < rows.length; i++) {
        output.write(table.cleaned(all.get(rows[i]).clone()), added, i);
      }
    }
    return Files.readString(file);
  }

  @Test
  public void spansChangeNoTypeValueWarningRefusalOrCopy() throws IOException {
    Random random = new Random(1);
    Path file = folder.newFile().toPath();
    Path copy = folder.newFile().toPath();
    int cut = 0;
    int plain = 0;
    for (int trial = 0; trial < 600; trial++) {
      String text = text(random);
      Files.writeString(
          file,
          text,
          Charset.forName(trial % 4 == 0 && !text.contains("\u2212") ? "windows-1252" : "UTF-8"));
      int bytes = 20 + random.nextInt(60);
      CsvTable whole;
      try {
        whole = open(file, List.of(), FileSpan.BYTES);
      } catch (RefusalException e) {
        assertEquals(
            text,
            e.getMessage(),
            assertThrows(RefusalException.class, () -> open(file, NAMES, bytes)).getMessage());
        continue;
      }
      CsvTable spans = open(file, NAMES, bytes);
      cut += spans.spans().size() > 2 ? 1 : 0;
      for (FileSurvey.Span span : spans.spans()) {
        plain += spans.plainLines(span).isPresent() ? 1 : 0;
      }
      assertEquals(text, facts(whole), facts(spans));
      assertEquals("On a second pass: " + text, facts(whole), facts(spans));
      int[] rows = random.ints(whole.size(), 0, whole.size()).sorted().toArray();
      Frame added = Frame.of(NumberColumn.of("x", random.doubles(rows.length).toArray()));
      String expected = copiedByRows(whole, rows, added, copy);
      CsvOutput.write(copy, spans, Optional.of(rows), added);
      assertEquals(text, expected, Files.readString(copy));
    }
    assertTrue("Only " + cut + " files were cut", cut > 300);
    assertTrue("Only " + plain + " spans were plain", plain > 300);
  }

  @Test
  public void anotherLibraryReadsTheNumbersAndTextsThatWereWritten() throws IOException {
    Random random = new Random(2);
    double[] numbers =
        IntStream.range(0, 40_000)
            .mapToDouble(
                i ->
                    i % 2 == 0
                        ? Math.scalb(random.nextGaussian(), random.nextInt(-80, 80))
                        : (double) (random.nextLong() >> random.nextInt(64)))
            .toArray();
    List<String> words = List.of("#a", "b,c", "d\"e", "f\ng", "h\ri", "größe 日本");
    List<String> texts =
        IntStream.range(0, numbers.length).mapToObj(i -> words.get(i % words.size())).toList();
    Path file = folder.newFile().toPath();
    CsvOutput.write(file, Frame.of(TextColumn.of("t", texts), NumberColumn.of("x", numbers)));
    List<CSVRecord> rows =
        CSVFormat.RFC4180.parse(new StringReader(Files.readString(file))).getRecords();
    assertEquals(numbers.length + 1, rows.size());
    for (int i = 0; i < numbers.length; i++) {
      assertEquals(texts.get(i), rows.get(i + 1).get(0));
      assertEquals(numbers[i], Double.parseDouble(rows.get(i + 1).get(1)), 0);
    }
  }
}
