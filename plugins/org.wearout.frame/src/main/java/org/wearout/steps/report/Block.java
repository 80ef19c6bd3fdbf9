package org.wearout.steps.report;

import java.util.Base64;
import java.util.Optional;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.ChartJson;
import org.wearout.steps.chart.Png;

/** A piece of a report. One that has a part's name can be shown alone. */
sealed interface Block {
  String html();

  /** The rows that a reader can select in it. */
  default Optional<Report.Units> units() {
    return Optional.empty();
  }

  private static String open(String tag, String part) {
    return "<" + tag + (part.isEmpty() ? "" : Html.attribute("data-part", part)) + ">";
  }

  /** The start of a section. */
  record Heading(String text) implements Block {
    @Override
    public String html() {
      return Html.tag("h2", text);
    }
  }

  /** Sentences or figures. */
  record Text(String html) implements Block {}

  /** A table in the flow of the page. */
  record Table(String part, HtmlTable table) implements Block {
    @Override
    public String html() {
      return open("div", part) + table.html() + "</div>\n";
    }

    @Override
    public Optional<Report.Units> units() {
      return table.heldUnits();
    }
  }

  /** A table that the reader unfolds. */
  record Folded(String part, String title, String help, HtmlTable table) implements Block {
    @Override
    public String html() {
      return open("details class=\"folded\"", part)
          + Html.tag("summary", title)
          + Html.tag("p", help)
          + table.html()
          + "</details>\n";
    }

    @Override
    public Optional<Report.Units> units() {
      return table.heldUnits();
    }
  }

  /** A chart with its caption. */
  record Picture(String part, Chart chart, String caption) implements Block {
    @Override
    public String html() {
      String picture = ChartJson.of(chart).map(Picture::live).orElseGet(this::image);
      return open("figure", part) + picture + Html.tag("figcaption", caption) + "</figure>\n";
    }

    private static String live(String json) {
      return "<div class=\"chart\""
          + Html.attribute("data-chart", json)
          + "><p>To see this chart, open the page in a browser that runs scripts.</p></div>";
    }

    /** A chart of a kind that draws itself. */
    private String image() {
      String png = Base64.getEncoder().encodeToString(Png.of(chart));
      return "<img"
          + Html.attribute("alt", caption)
          + " src=\"data:image/png;base64,"
          + png
          + "\">";
    }
  }
}
