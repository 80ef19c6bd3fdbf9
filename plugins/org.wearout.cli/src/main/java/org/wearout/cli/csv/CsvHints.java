package org.wearout.cli.csv;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;

/** What the user says about the input files; whatever is absent is found from each file. */
public record CsvHints(
    Optional<Charset> encoding, Optional<Character> delimiter, Optional<DecimalMark> decimalMark) {
  public static final CsvHints NONE =
      new CsvHints(Optional.empty(), Optional.empty(), Optional.empty());

  /** From the values of --encoding, --delimiter and --decimal-mark. */
  public static CsvHints of(
      Optional<String> encoding, Optional<String> delimiter, Optional<String> decimalMark) {
    return new CsvHints(
        encoding.map(CsvHints::charset),
        delimiter.map(CsvHints::character),
        decimalMark.map(CsvHints::mark));
  }

  private static Charset charset(String name) {
    try {
      Charset charset = Charset.forName(name);
      if (charset.canEncode()) {
        return charset;
      }
    } catch (IllegalArgumentException unknown) {
      // Refused below.
    }
    throw new RefusalException(
        "--encoding " + Words.quote(name) + " is not known. Try utf-8 or windows-1252.");
  }

  private static Character character(String text) {
    if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
      return '\t';
    }
    if (text.length() != 1 || "\"\r\n#".contains(text)) {
      throw new RefusalException(
          "--delimiter must be one character, such as ; or |, or the word tab.");
    }
    return text.charAt(0);
  }

  private static DecimalMark mark(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "point", "." -> DecimalMark.POINT;
      case "comma", "," -> DecimalMark.COMMA;
      default -> throw new RefusalException("--decimal-mark must be point or comma.");
    };
  }
}
