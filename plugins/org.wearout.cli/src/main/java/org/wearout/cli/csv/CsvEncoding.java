package org.wearout.cli.csv;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearout.core.RefusalException;

/**
 * A file's character encoding.
 *
 * @param markLength the bytes of its byte-order mark
 * @param guessed whether it is only the likeliest legacy code page
 * @param spacedQuotes false if the file is known to have no quote beside a space, which allows a
 *     faster parser
 */
record CsvEncoding(Charset charset, int markLength, boolean guessed, boolean spacedQuotes) {
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  static CsvEncoding of(Path file, Optional<Charset> given) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(1024);
    }
    for (Charset charset : MARKED) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(head, 0, Math.min(head.length, mark.length), mark, 0, mark.length)) {
        return new CsvEncoding(charset, mark.length, false, true);
      }
    }
    // Java's plain UTF-16 leaves the byte order open, so that is found like the rest.
    if (given.isPresent() && !given.get().equals(StandardCharsets.UTF_16)) {
      return new CsvEncoding(given.get(), 0, false, true);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return new CsvEncoding(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE,
          0,
          false,
          true);
    }
    if (zeros[0] + zeros[1] > 0) {
      throw new RefusalException(
          file + " is not a text file. Save the table as CSV or .xlsx first.");
    }
    boolean ascii = true;
    boolean quotes = false;
    // The first place holds the last byte of the block before.
    byte[] buffer = new byte[1 << 13];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer, 1, buffer.length - 1);
          count >= 0;
          count = in.read(buffer, 1, buffer.length - 1)) {
        ascii = ascii && isAscii(buffer, count);
        quotes = quotes || hasSpacedQuote(buffer, count);
        buffer[0] = buffer[count];
      }
    }
    return ascii || isUtf8(file)
        ? new CsvEncoding(StandardCharsets.UTF_8, 0, false, quotes)
        : new CsvEncoding(Charset.forName("windows-1252"), 0, true, quotes);
  }

  private static boolean isAscii(byte[] bytes, int last) {
    int bits = 0;
    for (int i = 1; i <= last; i++) {
      bits |= bytes[i];
    }
    return bits >= 0;
  }

  private static boolean hasSpacedQuote(byte[] bytes, int last) {
    for (int i = 0; i <= last; i++) {
      if ((bytes[i] == ' ' || bytes[i] == '\t')
          && ((i > 0 && bytes[i - 1] == '"') || (i < last && bytes[i + 1] == '"'))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A file that is UTF-8 but for a few bytes counts as UTF-8, so that reading it names the fault.
   */
  private static boolean isUtf8(Path file) throws IOException {
    long soundOverBroken = 0;
    char[] buffer = new char[1 << 16];
    try (Reader reader =
        new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (buffer[i] > 0x7f) {
            soundOverBroken += buffer[i] == '\ufffd' ? -1 : 1;
          }
        }
      }
    }
    return soundOverBroken >= 0;
  }

  /** The first line with bytes that the encoding does not have. */
  long firstBrokenLine(Path file) {
    try (BufferedReader reader =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset))) {
      return 1 + reader.lines().takeWhile(line -> line.indexOf('\ufffd') < 0).count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The file's text followed by an ending. Reading fails at bytes that the encoding does not have.
   */
  Reader open(Path file, String ending) throws IOException {
    InputStream in = Files.newInputStream(file);
    in.skipNBytes(markLength);
    return new InputStreamReader(
        new java.io.SequenceInputStream(in, new ByteArrayInputStream(ending.getBytes(charset))),
        charset.newDecoder());
  }
}
