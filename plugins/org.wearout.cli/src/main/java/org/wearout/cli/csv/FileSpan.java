package org.wearout.cli.csv;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some of a file's bytes, which one thread reads. */
record FileSpan(long from, long to) {
  static final FileSpan WHOLE = new FileSpan(0, Long.MAX_VALUE);

  /** The usual length of a span. */
  static final int BYTES = 1 << 19;

  /** A file with a longer line, or with none that ends in a line feed, is not cut. */
  private static final int LONGEST_LINE = 1 << 16;

  /**
   * Cuts a file after line feeds. One of them may lie inside a quoted cell, which shows when the
   * span before it is read.
   */
  static List<FileSpan> cut(Path file, CsvEncoding encoding, int bytes) throws IOException {
    long size = Files.size(file);
    boolean bytewise =
        encoding.charset().equals(StandardCharsets.UTF_8)
            || encoding.charset().name().matches("windows-125\\d|ISO-8859-\\d+|US-ASCII");
    if (!bytewise || size < 2L * bytes) {
      return List.of(WHOLE);
    }
    List<FileSpan> spans = new ArrayList<>();
    long from = 0;
    while (size - from >= 2L * bytes) {
      int line = restOfLine(file, from + bytes);
      if (line < 0) {
        return List.of(WHOLE);
      }
      spans.add(new FileSpan(from, from + bytes + line));
      from += bytes + line;
    }
    spans.add(new FileSpan(from, size));
    return spans;
  }

  private static int restOfLine(Path file, long place) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 10)) {
      in.skipNBytes(place);
      for (int length = 1; length <= LONGEST_LINE; length++) {
        if (in.read() == '\n') {
          return length;
        }
      }
      return -1;
    }
  }

  InputStream open(Path file) throws IOException {
    return equals(WHOLE) ? Files.newInputStream(file) : new ByteArrayInputStream(read(file));
  }

  /** The bytes; fewer if the file has shrunk. */
  byte[] read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = new byte[Math.toIntExact(to - from)];
      int count = in.skip(from) == from ? in.readNBytes(bytes, 0, bytes.length) : 0;
      return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
    }
  }
}
