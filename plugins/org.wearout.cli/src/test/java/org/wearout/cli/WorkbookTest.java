package org.wearout.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.cli.csv.CsvHints;
import org.wearout.cli.csv.CsvTable;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Project;

/** A workbook's sheet reads as the CSV file would, or is refused with the cause. */
public class WorkbookTest {
  private static final String LIVES = "exit,event\n1,1\n2.125,0\n3,1\n";
  private static final String REGISTER =
      "--installed installed --window-start 2010 --window-end 2022";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file() throws IOException {
    return folder.newFile().toPath();
  }

  private Path out() {
    return folder.getRoot().toPath().resolve("out");
  }

  private Command curve(Path file, String flags) {
    return Command.run("survival-curve --table", file, "--out", out(), "--outputs summary" + flags);
  }

  private double summary(String column) {
    return Frames.read(out().resolve("summary.csv")).numbers(column)[0];
  }

  private String cells(Workbooks book) throws IOException {
    return cells(book.write(file()));
  }

  private static String cells(Path file) throws IOException {
    CsvTable table = CsvTable.open(file, CsvHints.NONE);
    return Frames.text(table.load(table.schema().names(), Progress.NONE));
  }

  @Test
  public void aRegisterWithDateCellsIsRead() {
    Command.run(
            "ltrc-builder --table",
            Project.example("workbook.xlsx"),
            "--out",
            out(),
            "--outputs lifetimes --failed failed",
            REGISTER)
        .assertPassed();
    Frame lifetimes = Frames.read(out().resolve("lifetimes.csv"));
    assertEquals(36, lifetimes.rows());
    assertEquals(21, Arrays.stream(lifetimes.numbers("event")).sum(), 0);
    assertEquals("1999-05-24", lifetimes.column("installed").text(0));
  }

  @Test
  public void theShippedWorkbookHoldsTheSimulatedBenchTest() throws IOException {
    Path data = Project.root().resolve("examples/data");
    assertEquals(cells(data.resolve("bench-test.csv")), cells(data.resolve("bench-test.xlsx")));
  }

  @Test
  public void cellsAreReadAsTheyAreShown() throws IOException {
    assertEquals(
        "date,time,run,life,sum,word,flag,error\n1999-05-24,1999-05-24 18:00:00,36 h,7,5,ab,true,#N/A\n",
        cells(
            new Workbooks(false)
                .sheet(
                    "Data",
                    "Pipes\nExported:,2024-01-31\n\ndate,time,run,life,sum,word,flag,error\n"
                        + " s=\"1\"><v>36304</v>, s=\"2\"><v>36304.75</v>, s=\"3\"><v>1.5</v>,"
                        + " s=\"4\"><v>7</v>, ><f>2+3</f><v>5</v>, t=\"str\"><f>A1</f><v>ab</v>,"
                        + " t=\"b\"><v>1</v>, t=\"e\"><v>#N/A</v>")));
    assertEquals(
        "date\n1999-05-24\n",
        cells(new Workbooks(true).sheet("Data", "date\n s=\"1\"><v>34842</v>")));
  }

  @Test
  public void formulasWithoutResultsAreNamed() throws IOException {
    Path file =
        new Workbooks(false)
            .sheet("Data", "exit,event,x\n1,1, ><f>A2</f><v/>\n2,1, ><f>A3</f>")
            .write(file());
    assertTrue(curve(file, "").assertPassed().err().contains("column C have no saved results"));
  }

  @Test
  public void aSheetIsChosenOnlyIfItIsTheOnlyTable() throws IOException {
    Workbooks book =
        new Workbooks(false)
            .sheet("Cover", "Test 7\nRun in May\nAll pumps are new")
            .sheet("Empty", "")
            .sheet(".Lists", LIVES)
            .sheet("Old", LIVES);
    curve(book.write(file()), "").assertPassed();
    assertEquals(3, summary("rows"), 0);
    Path two = book.sheet("New", LIVES + "4,1\n").write(file());
    curve(two, "").assertRefused("sheets \"Old\", \"New\". Choose one with --sheet");
    curve(two, " --sheet Newer").assertRefused("no sheet \"Newer\"");
    for (String sheet : new String[] {"new", "5"}) {
      curve(two, " --sheet " + sheet).assertPassed();
      assertEquals(4, summary("rows"), 0);
    }
    curve(Files.writeString(file(), LIVES), " --sheet 1").assertRefused("only to a workbook");
  }

  @Test
  public void aRegisterAndItsLogMayShareAWorkbook() throws IOException {
    Path file =
        new Workbooks(false)
            .sheet("Pipes", "id,installed\nA,1990-01-01\nB,1991-01-01")
            .sheet("Breaks", "id,date\nB,2015-06-01")
            .write(file());
    Object[] command = {
      "ltrc-builder --table",
      file,
      "--failures",
      file,
      "--out",
      out(),
      REGISTER,
      "--id id --failed date --outputs summary --sheet Pipes"
    };
    Command.run(command).assertRefused("--failures-sheet");
    command[command.length - 1] += " --failures-sheet Breaks";
    Command.run(command).assertPassed();
    assertEquals(1, summary("events"), 0);
  }

  @Test
  public void otherAndDamagedFilesAreNamed() throws IOException {
    byte[] whole = Files.readAllBytes(new Workbooks(false).sheet("Data", LIVES).write(file()));
    curve(Files.write(file(), Arrays.copyOf(whole, whole.length / 2)), "")
        .assertRefused("whole .xlsx");
    curve(new Workbooks(false).sheet("Data", "a\n t=\"s\"><v>x</v>").write(file()), "")
        .assertRefused("whole .xlsx");
    curve(Files.write(file(), HexFormat.of().parseHex("d0cf11e0a1b11ae10000")), "")
        .assertRefused(".xls workbook");
    curve(new Workbooks(false).sheet("Data", "a\n" + "x".repeat(2 << 20)).write(file()), "")
        .assertRefused("too long");
  }

  @Test
  public void aWorkbookThatUnpacksToTooMuchIsRefusedInASmallHeap()
      throws IOException, InterruptedException {
    Path file =
        new Workbooks(false)
            .sheet("Data", LIVES)
            .write(file(), "xl/more.xml", "<a/>".repeat(1 << 18), 501);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "survival-curve",
                "--table",
                file.toString(),
                "--out",
                out().toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    new Command(process.waitFor(), "", printed).assertRefused("limit of 500 MB");

    // The last entry of the archive's directory now states a size of 100 bytes.
    byte[] bytes = Files.readAllBytes(file);
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 100);
    curve(Files.write(file, bytes), "").assertRefused("more than it states");
  }
}
