package org.wearout.steps.report;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Png;
import org.wearout.steps.table.Frame;

/**
 * A page for a reader. Every text given to it is escaped, and the page has no script and no link.
 */
public final class Report {
  /** The most rows of a table that a page shows. */
  public static final int MAX_ROWS = 50;

  private final List<Supplier<String>> blocks = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();

  /** A large figure with its caption. */
  public record Figure(String value, String caption) {}

  public Report heading(String text) {
    return add(Html.tag("h2", text));
  }

  public Report paragraph(String text) {
    return add(Html.tag("p", text));
  }

  public Report bullets(List<String> items) {
    return add(Html.list(items));
  }

  /** A row of headline figures. */
  public Report figures(List<Figure> figures) {
    return add(
        figures.stream()
            .map(f -> "<div>" + Html.tag("b", f.value()) + Html.tag("span", f.caption()) + "</div>")
            .collect(Collectors.joining("", "<div class=\"figures\">", "</div>\n")));
  }

  /** A table in the flow of the page. */
  public Report table(Frame frame) {
    return add(Html.table(frame));
  }

  /** A table that the reader unfolds. */
  public Report details(String title, String help, Frame frame) {
    return add(
        "<details>"
            + Html.tag("summary", title)
            + Html.tag("p", help)
            + Html.table(frame)
            + "</details>\n");
  }

  /** A chart, with a caption that says how to read it. */
  public Report chart(Chart chart, String caption) {
    charts.add(chart);
    blocks.add(
        () ->
            "<figure><img alt=\""
                + Html.escape(caption)
                + "\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(Png.of(chart))
                + "\">"
                + Html.tag("figcaption", caption)
                + "</figure>\n");
    return this;
  }

  public boolean shows(Chart chart) {
    return charts.contains(chart);
  }

  public Report copy() {
    Report copy = new Report();
    copy.blocks.addAll(blocks);
    copy.charts.addAll(charts);
    return copy;
  }

  /** The whole page, with the warnings first. */
  public String html(String title, List<String> warnings) {
    String notice =
        warnings.isEmpty()
            ? ""
            : "<div class=\"warnings\">"
                + Html.tag("b", "Warnings")
                + Html.list(warnings)
                + "</div>\n";
    return Html.page(
        title, notice + blocks.stream().map(Supplier::get).collect(Collectors.joining()));
  }

  private Report add(String html) {
    blocks.add(() -> html);
    return this;
  }
}
