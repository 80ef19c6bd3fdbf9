package org.wearout.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.wearout.core.RefusalException;

/** Refuses a workbook that unpacks to too much, before any of it is parsed. */
final class WorkbookLimits {
  static final long MOST_BYTES = 500L << 20;

  /** The table of texts is held in memory, at several times its size. */
  private static final int HEAP_OVER_TEXTS = 6;

  /** A spreadsheet's cell holds 32,767 characters at most. */
  private static final int LONGEST_RUN = 1 << 20;

  private WorkbookLimits() {}

  /** Checks the sizes, and tells whether the workbook has the styles that mark its dates. */
  static boolean check(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> parts = zip.stream().toList();
      if (parts.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES) {
        throw tooLarge(file);
      }
      for (ZipEntry part : parts) {
        if (name(part).contains("sharedstrings")
            && part.getSize() > Runtime.getRuntime().maxMemory() / HEAP_OVER_TEXTS) {
          throw new RefusalException(
              "The texts of "
                  + file
                  + " unpack to "
                  + (part.getSize() >> 20)
                  + " MB, and the limit is a sixth of Java's memory. Save the sheet as CSV, or raise -Xmx.");
        }
        measure(zip, part, file);
      }
      return parts.stream().anyMatch(part -> name(part).endsWith("styles.xml"));
    }
  }

  private static String name(ZipEntry part) {
    return part.getName().toLowerCase(Locale.ROOT);
  }

  /** A part's stated size may be false, so it is unpacked and counted. */
  private static void measure(ZipFile zip, ZipEntry part, Path file) throws IOException {
    boolean markup = name(part).endsWith(".xml");
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    long run = 0;
    try (InputStream in = zip.getInputStream(part)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > part.getSize()) {
          throw new RefusalException(
              file
                  + " unpacks to more than it states, and the limit is "
                  + (MOST_BYTES >> 20)
                  + " MB. Open it and save it again.");
        }
        int tail = 0;
        while (tail < count && buffer[count - 1 - tail] != '<') {
          tail++;
        }
        run = tail < count ? tail : run + count;
        if (markup && run > LONGEST_RUN) {
          throw new RefusalException(
              file
                  + " has a cell that is too long: the limit is 1 MB. Shorten it, or save the sheet as CSV.");
        }
      }
    }
  }

  private static RefusalException tooLarge(Path file) {
    return new RefusalException(
        file
            + " unpacks to more than the limit of "
            + (MOST_BYTES >> 20)
            + " MB. Save the sheet as CSV, which has no limit.");
  }
}
