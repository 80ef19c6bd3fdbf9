package org.wearout.cli.csv;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A span of a file whose lines are its rows as an output would have them, so that copying one needs
 * no parsing.
 */
final class PlainLines {
  private final byte[] bytes;

  /** Where each line starts, then where the next would. */
  private final int[] starts;

  private PlainLines(byte[] bytes, int rows) {
    this.bytes = bytes;
    starts = new int[rows + 1];
  }

  /**
   * The lines of a span that has commas between its cells. A quote, a header or a blank line would
   * make them more or longer than the rows that the survey saw.
   */
  static Optional<PlainLines> of(Path file, FileSurvey.Span span) throws IOException {
    if (span.plainLength() < 0 || span.bytes().from() == 0) {
      return Optional.empty();
    }
    PlainLines lines = new PlainLines(span.bytes().read(file), span.rows());
    return lines.find() == span.plainLength() ? Optional.of(lines) : Optional.empty();
  }

  /** Gives their length in all, or -1 if they are not as many as the rows. */
  private long find() {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    long length = 0;
    for (int line = 0; line + 1 < starts.length; line++) {
      starts[line + 1] = text.indexOf('\n', starts[line]) + 1;
      if (starts[line + 1] == 0) {
        return -1;
      }
      length += end(line) - starts[line];
    }
    return starts[starts.length - 1] == bytes.length ? length : -1;
  }

  private int end(int line) {
    int feed = starts[line + 1] - 1;
    return feed > starts[line] && bytes[feed - 1] == '\r' ? feed - 1 : feed;
  }

  void copy(int line, CsvBytes out) {
    out.cells(bytes, starts[line], end(line));
  }
}
