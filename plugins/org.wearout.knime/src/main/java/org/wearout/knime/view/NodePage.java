package org.wearout.knime.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.Result;
import org.wearout.steps.Step;
import org.wearout.steps.View;
import org.wearout.steps.report.Report;

/**
 * What a node keeps for its view, and saves with the workflow.
 *
 * @param input the input port whose rows can be selected on the page, counted from 0
 * @param rowIds the row ID of each such row, by the number that the page knows it by
 */
public record NodePage(String html, int input, Map<String, String> rowIds) {
  private static final String PAGE_FILE = "report.html";
  private static final String ROWS_FILE = "rows.properties";
  private static final String INPUT_KEY = "input";
  private static final int ROWS_PER_CHECK = 4096;

  public static NodePage unexecuted(Step step) {
    Report report = new Report().paragraph("Execute the node to see its report.");
    return new NodePage(report.html(step.name(), List.of()), 0, Map.of());
  }

  /**
   * The page of a finished run.
   *
   * @param inputs the node's inputs, null where one is unconnected or was streamed
   * @param wording puts a sentence into KNIME's words
   */
  public static NodePage of(
      Step step,
      Result result,
      @Nullable PortObject[] inputs,
      UnaryOperator<String> wording,
      Progress progress) {
    View view = View.of(step, result);
    String html = worded(view.html(), wording);
    if (view.units().isEmpty()) {
      return new NodePage(html, 0, Map.of());
    }
    Report.Units units = view.units().get();
    int input = step.inputs().stream().map(Port::name).toList().indexOf(units.input());
    return new NodePage(
        html,
        input,
        inputs[input] instanceof BufferedDataTable table
            ? rowIds(table, units.rows(), progress)
            : Map.of());
  }

  /** The script is left alone, since the browser runs it only if it is unchanged. */
  private static String worded(String html, UnaryOperator<String> wording) {
    int end = html.lastIndexOf("<script>");
    return wording.apply(html.substring(0, end)) + html.substring(end);
  }

  private static Map<String, String> rowIds(
      BufferedDataTable table, int[] rows, Progress progress) {
    Map<String, String> ids = new HashMap<>();
    try (CloseableRowIterator all = table.filter(TableFilter.materializeCols()).iterator()) {
      for (int row = 0; ids.size() < rows.length; row++) {
        if (row % ROWS_PER_CHECK == 0) {
          progress.check();
        }
        String id = all.next().getKey().getString();
        if (row == rows[ids.size()]) {
          ids.put(Integer.toString(row), id);
        }
      }
    }
    return ids;
  }

  /**
   * Whether the page answers KNIME. One that the first release saved has no script, and does not.
   */
  boolean live() {
    return html.contains("<script>");
  }

  public void save(Path folder) throws IOException {
    // Files.writeString would throw on a broken character, and saving must not fail.
    Files.write(folder.resolve(PAGE_FILE), html.getBytes(StandardCharsets.UTF_8));
    if (!rowIds.isEmpty()) {
      Properties rows = new Properties();
      rows.putAll(rowIds);
      rows.setProperty(INPUT_KEY, Integer.toString(input));
      try (OutputStream out = Files.newOutputStream(folder.resolve(ROWS_FILE))) {
        rows.store(out, null);
      }
    }
  }

  public static NodePage load(Path folder) throws IOException {
    Properties rows = new Properties();
    if (Files.exists(folder.resolve(ROWS_FILE))) {
      try (InputStream in = Files.newInputStream(folder.resolve(ROWS_FILE))) {
        rows.load(in);
      }
    }
    Map<String, String> ids = new HashMap<>();
    rows.stringPropertyNames().forEach(row -> ids.put(row, rows.getProperty(row)));
    ids.remove(INPUT_KEY);
    int input = Integer.parseInt(rows.getProperty(INPUT_KEY, "0"));
    return new NodePage(Files.readString(folder.resolve(PAGE_FILE)), input, ids);
  }
}
