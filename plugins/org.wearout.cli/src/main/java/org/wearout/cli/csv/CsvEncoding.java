package org.wearout.cli.csv;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;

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
    long size = Files.size(file);
    List<Scan> scans =
        FileTasks.map(
            Math.toIntExact(size / FileSpan.BYTES + 1),
            Progress.NONE,
            block -> {
              long from = (long) block * FileSpan.BYTES;
              // One more byte shows a quote and a space on either side of a cut.
              return Scan.of(
                  new FileSpan(from, Math.min(size, from + FileSpan.BYTES + 1)).read(file));
            });
    boolean quotes = scans.stream().anyMatch(Scan::spacedQuote);
    return scans.stream().allMatch(Scan::ascii) || isUtf8(file)
        ? new CsvEncoding(StandardCharsets.UTF_8, 0, false, quotes)
        : new CsvEncoding(Charset.forName("windows-1252"), 0, true, quotes);
  }

  private record Scan(boolean ascii, boolean spacedQuote) {
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long HIGH_BITS = EACH_BYTE << 7;

    /** Looks at eight bytes at a time. */
    static Scan of(byte[] bytes) {
      long[] words = new long[bytes.length / Long.BYTES + 1];
      ByteBuffer.wrap(Arrays.copyOf(bytes, words.length * Long.BYTES))
          .order(ByteOrder.nativeOrder())
          .asLongBuffer()
          .get(words);
      long any = 0;
      long quotes = 0;
      for (long word : words) {
        long unlike = word ^ ('"' * EACH_BYTE);
        any |= word;
        // Only a zero byte borrows from its high bit.
        quotes |= (unlike - EACH_BYTE) & ~unlike;
      }
      return new Scan((any & HIGH_BITS) == 0, (quotes & HIGH_BITS) != 0 && hasSpacedQuote(bytes));
    }

    private static boolean hasSpacedQuote(byte[] bytes) {
      int last = bytes.length - 1;
      for (int i = 0; i <= last; i++) {
        if ((bytes[i] == ' ' || bytes[i] == '\t')
            && ((i > 0 && bytes[i - 1] == '"') || (i < last && bytes[i + 1] == '"'))) {
          return true;
        }
      }
      return false;
    }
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
   * A span's text followed by an ending. Reading fails at bytes that the encoding does not have.
   */
  Reader open(Path file, FileSpan span, String ending) throws IOException {
    InputStream in = span.open(file);
    in.skipNBytes(span.from() == 0 ? markLength : 0);
    return new InputStreamReader(
        new SequenceInputStream(in, new ByteArrayInputStream(ending.getBytes(charset))),
        charset.newDecoder());
  }
}
