package org.wearout.cli.csv;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file of delimited text: the user's own, or a temporary one made from a workbook's sheet.
 *
 * @param label what messages call it
 * @param sheetWidth the number of a sheet's columns; 0 for the user's own file
 * @param notes how a sheet was read, where that is not obvious
 * @param warnings faults of a sheet that may change a result
 */
record CsvSource(
    Path file, String label, int sheetWidth, List<String> notes, List<String> warnings) {
  static CsvSource of(Path file) {
    return new CsvSource(file, file.toString(), 0, List.of(), List.of());
  }

  CsvSource noting(String note) {
    return new CsvSource(
        file, label, sheetWidth, Stream.concat(Stream.of(note), notes.stream()).toList(), warnings);
  }

  boolean isSheet() {
    return sheetWidth > 0;
  }

  /** The label without the folders. */
  String shortLabel() {
    return isSheet() ? label : String.valueOf(file.getFileName());
  }
}
