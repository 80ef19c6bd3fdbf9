package org.wearout.cli;

import static org.junit.Assert.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.Test;
import org.wearout.core.run.Progress;

/** What a terminal is sent while a long command runs. */
public class StatusLineTest {
  private final StringWriter screen = new StringWriter();
  private final StatusLine line = new StatusLine(new PrintWriter(screen));

  @Test
  public void aLineCoversTheOneBeforeAndIsGoneAtTheEnd() {
    Progress reading = line.begin("Reading a.csv");
    reading.report(0.5);
    reading.report(0.25);
    line.draw(2);
    line.begin("Cox");
    line.draw(61);
    line.close();
    line.draw(62);
    assertEquals(
        "\rReading a.csv, 50% (0:02)\r"
            + "\rCox (1:01)"
            + " ".repeat(15)
            + "\r\r"
            + " ".repeat(10)
            + "\r",
        screen.toString());
  }

  @Test
  public void aMessageTakesThePlaceOfTheLine() {
    line.begin("Cox");
    line.draw(3);
    line.println("Note");
    line.close();
    assertEquals(
        "\rCox (0:03)\r\r" + " ".repeat(10) + "\rNote" + System.lineSeparator(), screen.toString());
  }

  @Test
  public void aLineThatWasNeverDrawnLeavesNothing() {
    line.begin("Cox").report(1);
    line.close();
    assertEquals("", screen.toString());
  }
}
