package org.wearout.cli.csv;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Project;

/** Files as people save them read as the clean file does, or are refused with the cause. */
public class CsvTableTest {
  private static final String CLEAN =
      "id,größe,length,ok\n1,Müller,1234.5,true\n2,B,0.25,false\n3,,7,true\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private CsvTable open(byte[] bytes, CsvHints hints) throws IOException {
    return CsvTable.open(Files.write(folder.newFile().toPath(), bytes), hints);
  }

  private CsvTable open(String text) throws IOException {
    return open(text.getBytes(StandardCharsets.UTF_8), CsvHints.NONE);
  }

  private static String all(CsvTable table) {
    return Frames.text(table.load(table.schema().names(), Progress.NONE));
  }

  private void assertRefused(String text, String fragment) {
    String message = assertThrows(RefusalException.class, () -> all(open(text))).getMessage();
    assertTrue(message, message.contains(fragment));
  }

  @Test
  public void findsTypes() throws IOException {
    assertEquals(
        List.of(ColumnType.WHOLE, ColumnType.TEXT, ColumnType.NUMBER, ColumnType.BOOLEAN),
        open(CLEAN).schema().fields().stream().map(Field::type).toList());
  }

  @Test
  public void encodings() throws IOException {
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      assertEquals(name, CLEAN, all(open(CLEAN.getBytes(name), CsvHints.NONE)));
      if (name.startsWith("UTF")) {
        assertEquals(name, CLEAN, all(open(("\ufeff" + CLEAN).getBytes(name), CsvHints.NONE)));
      }
    }
    CsvHints polish = CsvHints.of(Optional.of("windows-1250"), Optional.empty(), Optional.empty());
    assertEquals("town\nŁódź\n", all(open("town\nŁódź\n".getBytes("windows-1250"), polish)));
  }

  @Test
  public void accentsHaveOneSpellingAndAStrayByteIsNamed() throws IOException {
    assertEquals(
        CLEAN, all(open(java.text.Normalizer.normalize(CLEAN, java.text.Normalizer.Form.NFD))));
    byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xe9;
    assertTrue(
        assertThrows(RefusalException.class, () -> open(bytes, CsvHints.NONE))
            .getMessage()
            .contains("not valid UTF-8 text (line 4)"));
  }

  @Test
  public void layouts() throws IOException {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    for (String text :
        List.of(
            german,
            german.replace("1234", "1.234"),
            "sep=;\n" + german,
            CLEAN.replace(',', '\t'),
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", ",\n"),
            CLEAN.replace(",", " , "),
            CLEAN.strip(),
            CLEAN.replace(",B,", ", \"B\" ,"),
            "Pipes, 2024\n\n" + CLEAN,
            "Pipes,Exported:,2024-01-31,\n" + CLEAN,
            "Pipes,,,\n,,,\n" + CLEAN,
            CLEAN.replace("\n2", "\n\n,,,\n2") + "\n\n",
            CLEAN.replace("1234.5", "\"1,234.5\""),
            CLEAN.replace("1234.5", "1 234.5"))) {
      assertEquals(text, CLEAN, all(open(text)));
    }
    assertEquals("time\n1.5\n2.25\n", all(open("time\n1,5\n2,25\n")));
  }

  @Test
  public void longIdsAndInfinityKeepTheirText() throws IOException {
    assertEquals(
        "id,upper\n9007199254740993,Inf\n9007199254740992,2.5\n",
        all(open("id;upper\n9007199254740993;Inf\n9007199254740992;2,5\n")));
  }

  @Test
  public void anOpenDecimalMarkIsRefusedUntilItIsGiven() throws IOException {
    assertRefused("a;b\n1.234;x\n", "--decimal-mark");
    assertRefused("a,b\n\"1,234\",x\n", "line 2");
    // Neither the delimiter nor another column decides it.
    assertRefused("a;b\n1.234;0,5\n", "--decimal-mark");
    assertRefused("a;b\n1,234;0,5\n", "--decimal-mark");
    assertRefused("a;b\n1.234 km;x\n2.500 km;y\n", "--decimal-mark");
    assertRefused("a\tb\n1.234\t0,5\n", "--decimal-mark");
    assertRefused("a,b\n812,x\n1.123,y\n", "--decimal-mark");
    assertRefused(
        Files.readString(Project.example("thousands-semicolon.csv")), "\"1,123\" (line 3");
    assertEquals("a,b\n1.234,x\n100,y\n45.678,z\n", all(open("a,b\n1.234,x\n100,y\n45.678,z\n")));
    assertEquals("a,b\n1234,x\n0.5,y\n", all(open("a;b\n1.234;x\n0,5;y\n")));
    CsvTable unused = open("a;b\n1.234;7\n");
    assertEquals("b\n7\n", Frames.text(unused.load(List.of("b"), Progress.NONE)));
    assertTrue(unused.copyWarnings().get(0).contains("\"1.234\""));
    CsvHints comma = CsvHints.of(Optional.empty(), Optional.empty(), Optional.of("comma"));
    assertEquals(
        "a,b\n1234,x\n", all(open("a;b\n1.234;x\n".getBytes(StandardCharsets.UTF_8), comma)));
  }

  @Test
  public void aGivenMarkAlsoSettlesNumbersAmongWords() throws IOException {
    CsvHints point = CsvHints.of(Optional.empty(), Optional.empty(), Optional.of("point"));
    assertEquals(
        "a,b\nh,x\n1123,y\n812,z\n",
        all(open("a;b\nh;x\n1,123;y\n812;z\n".getBytes(StandardCharsets.UTF_8), point)));
  }

  @Test
  public void aRepeatedNameIsRefusedOnlyIfItIsUsed() throws IOException {
    CsvTable table = CsvTable.open(Project.example("duplicate-header.csv"), CsvHints.NONE);
    String message = assertThrows(RefusalException.class, () -> all(table)).getMessage();
    assertTrue(message, message.contains("Columns 1 and 2") && message.contains("\"hours (#1)\""));
    assertEquals(
        812, table.load(List.of("hours (#1)", "event"), Progress.NONE).numbers("hours (#1)")[0], 0);
  }

  @Test
  public void quotesThatSwallowRowsAreNamed() throws IOException {
    assertTrue(
        CsvTable.open(Project.example("ditto-marks.csv"), CsvHints.NONE)
            .warnings()
            .get(0)
            .contains("ditto"));
    assertTrue(open("a;b;c\r\n1;x;2\r\n1;\";2\r\n3;\";4\r\n").warnings().get(0).contains("line 3"));
    assertEquals(List.of(), open("a,b,c\n1,\"12 Main St,\nLeeds\",2\n3,6\" pipe,4\n").warnings());
  }

  @Test
  public void columnsKeptOnTheFirstPassAreThoseOfASecond() throws IOException {
    Path file =
        Files.writeString(
            folder.newFile().toPath(),
            "a;b;c;d;e;f;g;h\n;;;1;1;NA;;-0\n1;x;TRUE;2,5;x;2;; 7\n2.5;3;false;3;2;3;;12345678901234567\n");
    List<String> names = List.of("a", "b", "c", "d", "e", "f", "g", "h");
    CsvTable kept = CsvTable.open(file, CsvHints.NONE, SheetChoice.NONE, names);
    String expected =
        "a,b,c,d,e,f,g,h\n,,,1,1,NA,,-0\n1,x,true,2.5,x,2,,7\n2.5,3,false,3,2,3,,12345678901234567\n";
    assertEquals(expected, all(kept));
    assertEquals(expected, all(kept));
  }

  @Test
  public void numbersAreRoundedAsJavaRoundsThem() throws IOException {
    Random random = new Random(1);
    List<String> cells =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    BigDecimal.valueOf(
                            random.nextLong() >> random.nextInt(15, 63), random.nextInt(16))
                        .toPlainString())
            .toList();
    assertArrayEquals(
        cells.stream().mapToDouble(Double::parseDouble).toArray(),
        open("x\n" + String.join("\n", cells)).load(List.of("x"), Progress.NONE).numbers("x"),
        0);
  }

  @Test
  public void brokenFilesAreNamed() throws IOException {
    assertRefused("", "is empty");
    assertRefused("PK\3\4\0\0\0\0", "not a text file");
    assertRefused(CLEAN + "4,x,1,true,extra\n", "Line 5");
    assertRefused(CLEAN + "4,x,1,\"true\n5,y,2,false\n", "never closed");
    assertRefused(CLEAN + "4," + "x".repeat(17 << 20) + ",1,true\n", "after line 4");
    assertRefused("a,b\n1,\"" + "x".repeat(17 << 20) + "\"\n", "too long");
    assertTrue(open(CLEAN + "4,x,1").warnings().get(0).contains("line 5"));
  }
}
