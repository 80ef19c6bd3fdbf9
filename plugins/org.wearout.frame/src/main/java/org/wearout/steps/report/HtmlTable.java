package org.wearout.steps.report;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;

/**
 * The markup of a table. A page holds only the first rows of a long one, and says so.
 *
 * @param shown how many rows are seen until the reader asks for more
 * @param units each row's row in an input, if the rows can be selected
 */
record HtmlTable(Frame frame, int shown, Report.@Nullable Units units) {
  private static final int MOST_UNITS = 1000;
  private static final int MOST_CELLS = 2000;
  private static final int LONGEST_CELL = 300;

  private int held() {
    int most = units == null ? MOST_CELLS / Math.max(1, frame.columns().size()) : MOST_UNITS;
    return Math.min(frame.rows(), Math.max(Report.MAX_ROWS, most / 50 * 50));
  }

  Optional<Report.Units> heldUnits() {
    return Optional.ofNullable(units)
        .map(all -> new Report.Units(all.input(), Arrays.copyOf(all.rows(), held())));
  }

  String html() {
    return units == null && frame.rows() == 1 && frame.columns().size() > 6
        ? sideways()
        : upright();
  }

  private String sideways() {
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>");
    for (Column column : frame.columns()) {
      html.append("<tr>").append(Html.tag("th", column.name()));
      html.append(Html.tag("td", text(column, 0))).append("</tr>\n");
    }
    return html.append("</table></div>\n").toString();
  }

  /** End tags that HTML does not need are left out, since they would be a third of the page. */
  private String upright() {
    StringBuilder html = new StringBuilder("<div class=\"table\"");
    html.append(Html.attribute("data-shown", Integer.toString(shown)));
    html.append(Html.attribute("data-rows", Integer.toString(frame.rows())));
    html.append("><div class=\"scroll\"><table><thead><tr>");
    frame.columns().forEach(column -> cell(html, "th", column, column.name()));
    html.append("<tbody>");
    for (int row = 0; row < held(); row++) {
      html.append("\n<tr").append(units == null ? "" : " data-row=" + units.rows()[row]);
      html.append(row < shown ? ">" : " hidden>");
      for (Column column : frame.columns()) {
        cell(html, "td", column, text(column, row));
      }
    }
    html.append("</table></div><p class=\"more\">");
    if (frame.rows() > Math.min(shown, held())) {
      html.append("The first ").append(Math.min(shown, held()));
      html.append(" of ").append(Words.count(frame.rows(), "row")).append('.');
    }
    return html.append("</p></div>\n").toString();
  }

  private static void cell(StringBuilder html, String tag, Column column, String text) {
    boolean numeric = column.type() == ColumnType.NUMBER || column.type() == ColumnType.WHOLE;
    html.append('<').append(tag).append(numeric ? " class=n>" : ">");
    html.append(Html.escape(Words.start(text, LONGEST_CELL)));
  }

  private static String text(Column column, int row) {
    return column instanceof NumberColumn numbers
            && column.type() == ColumnType.NUMBER
            && !column.missing(row)
        ? Words.number(numbers.values()[row], 4)
        : column.text(row);
  }
}
