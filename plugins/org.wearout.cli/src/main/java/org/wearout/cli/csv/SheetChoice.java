package org.wearout.cli.csv;

import java.nio.file.Path;
import java.util.Optional;
import org.wearout.core.RefusalException;

/**
 * Which sheet of a workbook to read.
 *
 * @param flag the flag that chooses it, for messages
 * @param name its name, or its number from 1; empty to take the only sheet of data
 */
public record SheetChoice(String flag, Optional<String> name) {
  public static final SheetChoice NONE = new SheetChoice("--sheet", Optional.empty());

  /** Refuses a choice for a file that has no sheets. */
  void refuseFor(Path file) {
    if (name.isPresent()) {
      throw new RefusalException(
          flag + " applies only to a workbook, and " + file + " is not one.");
    }
  }
}
