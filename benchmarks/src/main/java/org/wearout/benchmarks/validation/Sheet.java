package org.wearout.benchmarks.validation;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A study's results as Markdown, with a count of the figures outside their tolerance. */
public final class Sheet {
  private final PrintStream out;
  private final List<String[]> departures = new ArrayList<>();
  private int checks;
  private int misses;

  public Sheet(PrintStream out) {
    this.out = out;
  }

  /** Starts a table. */
  public void table(String title, String... headings) {
    out.println("\n### " + title + "\n");
    row(headings);
    out.println("|---".repeat(headings.length) + "|");
  }

  public void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  public void note(String text) {
    out.println("\n" + text);
  }

  /** A figure for a cell. */
  public static String figure(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /**
   * A figure for a cell, marked and counted as a miss unless it lies within the inclusive bounds.
   */
  public String held(double value, int decimals, double least, double most) {
    return held(figure(value, decimals), value >= least && value <= most);
  }

  /** A cell that is marked and counted as a miss unless its goal is met. */
  public String held(String text, boolean within) {
    checks++;
    misses += within ? 0 : 1;
    return text + (within ? "" : " **missed**");
  }

  /**
   * Records a figure that is known to differ from its source, for {@link #listDepartures}. The
   * study still holds it, to the value that the manual gives.
   */
  public void departs(String figure, String source, String measured, String reason) {
    departures.add(new String[] {figure, source, measured, reason});
  }

  /** A coverage known to lie outside 92 to 98%. It is held to within a point of the manual's. */
  String departingCoverage(String figure, double coverage, double documented, String reason) {
    String shown = held(coverage, 3, documented - 0.01, documented + 0.01);
    departs(figure, "0.92 to 0.98", shown, reason);
    return shown + " (departs)";
  }

  /** Prints the explained departures, if there are any. */
  public void listDepartures() {
    if (!departures.isEmpty()) {
      table("Explained departures", "figure", "source", "measured", "reason");
      departures.forEach(this::row);
    }
  }

  public int checks() {
    return checks;
  }

  public int misses() {
    return misses;
  }
}
