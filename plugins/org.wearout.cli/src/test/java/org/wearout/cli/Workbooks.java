package org.wearout.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes small .xlsx files. A cell that looks like a number or an ISO date becomes one; a cell that
 * begins with a space is the markup that follows the cell's address.
 */
final class Workbooks {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** Style 1 is a built-in date, 2 a custom one, 3 a duration and 4 a number with a unit. */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]dd\\.mm\\.yyyy;@"/>
      <numFmt numFmtId="165" formatCode="[Red]General&quot; days&quot;"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="46"/>
      <xf numFmtId="165"/></cellXfs></styleSheet>""";

  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final boolean from1904;

  Workbooks(boolean from1904) {
    this.from1904 = from1904;
  }

  /** A name that begins with a dot makes a hidden sheet. */
  Workbooks sheet(String name, List<List<String>> rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int r = 0; r < rows.size(); r++) {
      xml.append("<row r=\"").append(r + 1).append("\">");
      for (int c = 0; c < rows.get(r).size(); c++) {
        String cell = rows.get(r).get(c);
        if (!cell.isEmpty()) {
          xml.append("<c r=\"" + (char) ('A' + c) + (r + 1) + "\"" + markup(cell, r) + "</c>");
        }
      }
      xml.append("</row>");
    }
    sheets.put(name, xml + "</sheetData></worksheet>");
    return this;
  }

  Workbooks sheet(String name, String csv) {
    return sheet(name, csv.lines().map(line -> List.of(line.split(",", -1))).toList());
  }

  private String markup(String cell, int row) {
    if (cell.startsWith(" ")) {
      return cell;
    }
    if (cell.matches("-?\\d+(\\.\\d+)?")) {
      return "><v>" + cell + "</v>";
    }
    if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
      LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      return " s=\""
          + (1 + row % 2)
          + "\"><v>"
          + ChronoUnit.DAYS.between(zero, LocalDate.parse(cell))
          + "</v>";
    }
    texts.add("<si><t>" + cell + "</t></si>");
    return " t=\"s\"><v>" + (texts.size() - 1) + "</v>";
  }

  Path write(Path file) throws IOException {
    return write(file, "", "", 0);
  }

  /** With a further part, which is a text repeated. */
  Path write(Path file, String part, String text, int times) throws IOException {
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(Deflater.BEST_SPEED);
      int number = 0;
      for (Map.Entry<String, String> sheet : sheets.entrySet()) {
        number++;
        list.append(
            "<sheet name=\""
                + sheet.getKey()
                + "\" sheetId=\""
                + number
                + "\" r:id=\"r"
                + number
                + "\""
                + (sheet.getKey().startsWith(".") ? " state=\"hidden\"/>" : "/>"));
        links.append("<Relationship Id=\"r" + number + "\" Target=\"sheet" + number + ".xml\"/>");
        put(zip, "xl/sheet" + number + ".xml", sheet.getValue(), 1);
      }
      put(
          zip,
          "[Content_Types].xml",
          "<Types>"
              + type("workbook", "sheet.main")
              + type("styles", "styles")
              + type("sharedStrings", "sharedStrings")
              + "</Types>",
          1);
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r=\""
              + SCHEMAS
              + "officeDocument/2006/relationships\"><workbookPr date1904=\""
              + from1904
              + "\"/><sheets>"
              + list
              + "</sheets></workbook>",
          1);
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>", 1);
      put(zip, "xl/styles.xml", STYLES, 1);
      put(zip, "xl/sharedStrings.xml", "<sst>" + String.join("", texts) + "</sst>", 1);
      if (times > 0) {
        put(zip, part, text, times);
      }
    }
    return file;
  }

  private static String type(String part, String type) {
    return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
  }

  private static void put(ZipOutputStream zip, String name, String text, int times)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < times; i++) {
      zip.write(bytes);
    }
    zip.closeEntry();
  }
}
