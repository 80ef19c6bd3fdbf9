package org.wearout.steps.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup, with every text escaped. */
final class Html {
  private static final String STYLE = resource("report.css");
  private static final String SCRIPT =
      Stream.of("dom", "axis", "plot", "hover", "chart", "table", "knime", "page")
          .map(name -> resource(name + ".js"))
          .collect(Collectors.joining("\n", "\n\"use strict\";\n{\n", "}\n"));

  /** Has the browser load nothing, and run no script but the page's own. */
  private static final String POLICY =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
          + hash(SCRIPT)
          + "'";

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
        + "<meta http-equiv=\"Content-Security-Policy\" content=\""
        + POLICY
        + "\">"
        + tag("title", title)
        + "<style>\n"
        + STYLE
        + "</style></head>\n<body><main class=\"wearout\">"
        + tag("h1", title)
        + "\n"
        + body
        + "</main>\n<script>"
        + SCRIPT
        + "</script></body></html>\n";
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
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
