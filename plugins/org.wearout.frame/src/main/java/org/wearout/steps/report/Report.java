package org.wearout.steps.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.Warning;
import org.wearout.steps.warning.WarningCode;

/**
 * A page for a reader. Every text given to it is escaped, and the page loads nothing.
 *
 * <p>Add the answer first: it runs up to the next heading, chart or table, and the doubts stand
 * beside it. What is {@link #routine} goes to the foot of the page, whenever it is added.
 */
public final class Report {
  /** The most rows of a table that a page shows until its reader asks for more. */
  public static final int MAX_ROWS = 50;

  /** The name of the part that holds the answer. */
  public static final String ANSWER = "answer";

  /** The name of the part that holds the step's own tables of units. */
  public static final String UNITS = "units";

  private final List<Block> blocks = new ArrayList<>();
  private final List<String> routine = new ArrayList<>();

  /** A large figure with its caption. */
  public record Figure(String value, String caption) {}

  /** Rows of the input port with the given name, counted from 0. */
  public record Units(String input, int[] rows) {}

  public Report heading(String text) {
    return add(new Block.Heading(text));
  }

  public Report paragraph(String text) {
    return add(new Block.Text(Html.tag("p", text)));
  }

  /** A paragraph that does not change the answer, such as the counts of what was analysed. */
  public Report routine(String text) {
    routine.add(text);
    return this;
  }

  public Report bullets(List<String> items) {
    return add(new Block.Text(Html.list(items)));
  }

  /** A row of headline figures. */
  public Report figures(List<Figure> figures) {
    String cards =
        figures.stream()
            .map(f -> "<div>" + Html.tag("b", f.value()) + Html.tag("span", f.caption()) + "</div>")
            .collect(Collectors.joining("", "<div class=\"figures\">", "</div>\n"));
    return add(new Block.Text(cards));
  }

  /** A table in the flow of the page. */
  public Report table(Frame frame) {
    return add(new Block.Table("", new HtmlTable(frame, MAX_ROWS, null)));
  }

  /** A table whose rows can be selected. Steps go through {@code Result.units}. */
  public Report units(Units units, Frame frame, int shown) {
    return add(new Block.Table(UNITS, new HtmlTable(frame, shown, linked(units))));
  }

  /** A table that the reader unfolds. */
  public Report details(String title, String help, Frame frame) {
    return output("", title, help, frame, Optional.empty());
  }

  /** A chart, with a caption that says how to read it. */
  public Report chart(Chart chart, String caption) {
    return add(new Block.Picture("", chart, caption));
  }

  /** An output's table, folded, as a part that can be shown alone. */
  public Report output(String part, String title, String help, Frame frame, Optional<Units> units) {
    HtmlTable table = new HtmlTable(frame, MAX_ROWS, units.map(this::linked).orElse(null));
    return add(new Block.Folded(part, title, help, table));
  }

  /** Makes an output's chart a part that can be shown alone, and adds it if it is not there. */
  public Report output(String part, Chart chart, String caption) {
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Block.Picture placed && placed.chart().equals(chart)) {
        blocks.set(i, new Block.Picture(part, chart, placed.caption()));
        return this;
      }
    }
    return add(new Block.Picture(part, chart, caption));
  }

  public boolean shows(Chart chart) {
    return blocks.stream()
        .anyMatch(block -> block instanceof Block.Picture placed && placed.chart().equals(chart));
  }

  /** Every row that a reader of the page can select, in ascending order. */
  public Optional<Units> selectable() {
    List<Units> all = blocks.stream().flatMap(block -> block.units().stream()).toList();
    int[] rows =
        all.stream().flatMapToInt(of -> Arrays.stream(of.rows())).distinct().sorted().toArray();
    return all.stream().findFirst().map(first -> new Units(first.input(), rows));
  }

  /** A view shares the selection of one input, so the first table of units decides which. */
  private @Nullable Units linked(Units units) {
    return selectable().filter(all -> !all.input().equals(units.input())).isEmpty() ? units : null;
  }

  public Report copy() {
    Report copy = new Report();
    copy.blocks.addAll(blocks);
    copy.routine.addAll(routine);
    return copy;
  }

  /** The whole page, with each warning as a doubt. */
  public String html(String title, List<String> warnings) {
    return page(
        title, warnings.stream().map(text -> new Warning(WarningCode.UNCODED, text)).toList());
  }

  /** The whole page: the answer with its doubts, the rest, and then what is routine. */
  public String page(String title, List<Warning> warnings) {
    return new Page(title, blocks, routine, warnings).html();
  }

  private Report add(Block block) {
    blocks.add(block);
    return this;
  }
}
