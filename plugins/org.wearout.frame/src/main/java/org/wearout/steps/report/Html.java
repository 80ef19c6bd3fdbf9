package org.wearout.steps.report;

import java.util.List;
import java.util.stream.Collectors;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;

/** The markup of a report. */
final class Html {
  private static final String STYLE =
      """
      body{font:15px/1.5 system-ui,sans-serif;color:#1d2733;background:#fff;max-width:960px;margin:24px auto;padding:0 16px}
      h1{font-size:26px;margin:0 0 12px}h2{font-size:19px;margin:28px 0 8px}
      figure{margin:16px 0}img{max-width:100%}figcaption,.more,details>p{color:#55616e;font-size:13px}
      .scroll{overflow-x:auto}table{border-collapse:collapse;font-size:13px;margin:8px 0}
      th,td{padding:4px 10px;border-bottom:1px solid #dde2e7;text-align:left;vertical-align:top}
      th{background:#f2f5f8}.n{text-align:right;font-variant-numeric:tabular-nums}td.n{white-space:nowrap}
      .warnings{background:#fff6e0;border-left:4px solid #e69f00;padding:8px 14px;margin:12px 0}.warnings ul{margin:4px 0}
      .figures{display:flex;flex-wrap:wrap;gap:12px;margin:14px 0}
      .figures div{flex:1 1 170px;background:#f2f5f8;border-radius:6px;padding:12px 14px}
      .figures b{display:block;font-size:26px;color:#005a8c}.figures span{font-size:13px}
      details{border-top:1px solid #dde2e7;padding:8px 0}summary{cursor:pointer;font-weight:600}
      """;

  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static String tag(String name, String text) {
    return "<" + name + ">" + escape(text) + "</" + name + ">";
  }

  static String list(List<String> items) {
    return items.stream()
        .map(item -> tag("li", item))
        .collect(Collectors.joining("\n", "<ul>", "</ul>\n"));
  }

  static String page(String title, String body) {
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
        + "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">"
        + tag("title", title)
        + "<style>\n"
        + STYLE
        + "</style></head>\n<body>"
        + tag("h1", title)
        + "\n"
        + body
        + "</body></html>\n";
  }

  /** One wide row is turned on its side. */
  static String table(Frame frame) {
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>");
    if (frame.rows() == 1 && frame.columns().size() > 6) {
      frame
          .columns()
          .forEach(
              column ->
                  html.append("<tr>")
                      .append(tag("th", column.name()))
                      .append(tag("td", shown(column, 0)))
                      .append("</tr>\n"));
    } else {
      html.append("<tr>");
      frame.columns().forEach(column -> html.append(cell("th", column, column.name())));
      for (int row = 0; row < Math.min(frame.rows(), Report.MAX_ROWS); row++) {
        html.append("</tr>\n<tr>");
        for (Column column : frame.columns()) {
          html.append(cell("td", column, shown(column, row)));
        }
      }
      html.append("</tr>");
    }
    html.append("</table></div>\n");
    if (frame.rows() > Report.MAX_ROWS) {
      html.append("<p class=\"more\">The first ")
          .append(Report.MAX_ROWS)
          .append(" of ")
          .append(Words.count(frame.rows(), "row"))
          .append(".</p>\n");
    }
    return html.toString();
  }

  private static String cell(String name, Column column, String text) {
    boolean numeric = column.type() == ColumnType.NUMBER || column.type() == ColumnType.WHOLE;
    return "<" + name + (numeric ? " class=\"n\">" : ">") + escape(text) + "</" + name + ">";
  }

  private static String shown(Column column, int row) {
    return column instanceof NumberColumn numbers
            && column.type() == ColumnType.NUMBER
            && !column.missing(row)
        ? Words.number(numbers.values()[row], 4)
        : column.text(row);
  }
}
