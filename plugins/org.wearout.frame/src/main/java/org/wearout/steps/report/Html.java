package org.wearout.steps.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Markup, with every text escaped. */
final class Html {
  private static final String STYLE = resource("report.css");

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

  /** An attribute, with the space before it. */
  static String attribute(String name, String value) {
    return " " + name + "=\"" + escape(value) + "\"";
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
        + "</style></head>\n<body><main class=\"wearout\">"
        + tag("h1", title)
        + "\n"
        + body
        + "</main></body></html>\n";
  }

  /** Line ends are made alike, so that a page is the same wherever the project was built. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
