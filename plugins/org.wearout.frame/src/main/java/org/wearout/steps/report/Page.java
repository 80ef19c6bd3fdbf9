package org.wearout.steps.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.wearout.steps.warning.Severity;
import org.wearout.steps.warning.Warning;

/** The order of a report: the answer with its doubts, the rest, and then what is routine. */
record Page(String title, List<Block> blocks, List<String> routine, List<Warning> warnings) {
  String html() {
    int answer = answerEnd();
    String lead =
        answer == 0
            ? ""
            : "<section"
                + Html.attribute("data-part", Report.ANSWER)
                + ">"
                + html(blocks.subList(0, answer))
                + "</section>\n";
    return Html.page(
        title,
        "<div class=\"opening\">"
            + lead
            + doubts()
            + "</div>\n"
            + html(blocks.subList(answer, blocks.size()))
            + foot());
  }

  /** The answer is the opening text with its heading or, where there is no text, a first table. */
  private int answerEnd() {
    int start = !blocks.isEmpty() && blocks.get(0) instanceof Block.Heading ? 1 : 0;
    int end = start;
    while (end < blocks.size() && blocks.get(end) instanceof Block.Text) {
      end++;
    }
    if (end > start) {
      return end;
    }
    return end < blocks.size() && blocks.get(end) instanceof Block.Table ? end + 1 : 0;
  }

  private String doubts() {
    List<Warning> doubts =
        warnings.stream()
            .filter(warning -> warning.severity() != Severity.NOTE)
            .sorted(Comparator.comparing(Warning::severity).reversed())
            .toList();
    if (doubts.isEmpty()) {
      return "";
    }
    Severity worst = doubts.get(0).severity();
    String heading =
        Words.count(doubts.size(), worst == Severity.SERIOUS ? "warning" : "doubt")
            + (worst == Severity.SERIOUS
                ? " to read before using this result"
                : " about this result");
    return "<details class=\"warnings\" open"
        + Html.attribute("data-severity", worst.id())
        + ">"
        + Html.tag("summary", heading)
        + list(doubts)
        + "</details>\n";
  }

  private String foot() {
    List<Warning> notes =
        warnings.stream().filter(warning -> warning.severity() == Severity.NOTE).toList();
    if (notes.isEmpty() && routine.isEmpty()) {
      return "";
    }
    return "<footer>"
        + Html.tag("h2", "Notes")
        + routine.stream().map(text -> Html.tag("p", text)).collect(Collectors.joining())
        + (notes.isEmpty()
            ? ""
            : "<div class=\"warnings\" data-severity=\"note\">" + list(notes) + "</div>")
        + "</footer>\n";
  }

  private static String list(List<Warning> some) {
    return some.stream()
        .map(
            warning ->
                "<li>"
                    + Html.escape(warning.text())
                    + " "
                    + Html.tag("code", warning.code().id())
                    + "</li>")
        .collect(Collectors.joining("\n", "<ul>", "</ul>"));
  }

  private static String html(List<Block> some) {
    return some.stream().map(Block::html).collect(Collectors.joining());
  }
}
