package org.wearout.steps.chart;

import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wearout.steps.report.Words;

/** What the installed fonts can write in an image. A page uses its browser's fonts. */
public final class Glyphs {
  private static final boolean ANY_FONT = anyFont();

  private Glyphs() {}

  /** What a user should know about the images of these charts, if anything. */
  public static Optional<String> warning(List<Chart> charts) {
    if (charts.isEmpty()) {
      return Optional.empty();
    }
    if (!ANY_FONT) {
      return Optional.of(
          "Java finds no font on this computer, so the images hold no charts. The tables and the"
              + " report are whole. Install a font, such as DejaVu, and fontconfig.");
    }
    return charts.stream()
        .flatMap(chart -> Sketch.of(chart).stream())
        .flatMap(List::stream)
        .flatMap(Sketch::texts)
        .filter(text -> !readable(text).equals(text))
        .findFirst()
        .map(
            text ->
                "No installed font has some characters of the labels, so the images give their"
                    + " Unicode numbers: "
                    + Words.quote(text)
                    + " is written "
                    + Words.quote(readable(text))
                    + ". Install a font that has them, such as Noto.");
  }

  static boolean available() {
    return ANY_FONT;
  }

  /** The text, with the number of each character that would be an empty box in its place. */
  static String readable(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                Style.TEXT.canDisplay(c)
                    ? Character.toString(c)
                    : String.format(Locale.ROOT, "[%04X]", c))
        .collect(Collectors.joining());
  }

  /** Java has no way to ask. It fails in one of several ways, by version and by what is missing. */
  private static boolean anyFont() {
    try {
      return Style.TEXT.getStringBounds("0", new FontRenderContext(null, true, true)).getWidth()
          > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }
}
