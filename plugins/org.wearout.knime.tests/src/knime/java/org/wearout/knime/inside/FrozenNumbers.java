package org.wearout.knime.inside;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.wearout.steps.Port;
import org.wearout.steps.Step;

/** The first rows of every numeric column that a workflow's steps make, by "step/port/column". */
record FrozenNumbers(Map<String, double[]> columns) {
  private static final int ROWS = 5;
  private static final double TOLERANCE = 1e-6;

  static FrozenNumbers of(Flow flow) {
    Map<String, double[]> columns = new TreeMap<>();
    for (FlowNode node : flow.nodes()) {
      for (Port port : node.step().map(Step::outputs).orElse(List.of())) {
        if (node.result(port.name()) instanceof BufferedDataTable table) {
          int passed =
              port.source() == null
                  ? 0
                  : ((BufferedDataTable) node.inputs()[node.input(port.source().name()) - 1])
                      .getSpec()
                      .getNumColumns();
          table.getSpec().stream()
              .skip(passed)
              .filter(column -> column.getType().isCompatible(DoubleValue.class))
              .map(DataColumnSpec::getName)
              .forEach(
                  name ->
                      columns.put(
                          node.step().orElseThrow().id() + "/" + port.name() + "/" + name,
                          Arrays.stream(Tables.numbers(table, name)).limit(ROWS).toArray()));
        }
      }
    }
    return new FrozenNumbers(columns);
  }

  static FrozenNumbers parse(List<String> lines) {
    return new FrozenNumbers(
        lines.stream()
            .map(line -> List.of(line.split("\t", -1)))
            .collect(
                Collectors.toMap(
                    cells -> cells.get(0),
                    cells -> cells.stream().skip(1).mapToDouble(Double::parseDouble).toArray())));
  }

  List<String> lines() {
    return columns.keySet().stream()
        .map(
            name ->
                name
                    + Arrays.stream(columns.get(name))
                        .mapToObj(value -> "\t" + value)
                        .collect(Collectors.joining()))
        .toList();
  }

  /** The columns that a later run lacks or has other numbers in. It may have more. */
  List<String> changedIn(FrozenNumbers later) {
    return columns.keySet().stream()
        .filter(
            name ->
                !later.columns.containsKey(name)
                    || !same(columns.get(name), later.columns.get(name)))
        .sorted()
        .toList();
  }

  private static boolean same(double[] saved, double[] now) {
    return saved.length == now.length
        && IntStream.range(0, saved.length)
            .allMatch(
                i ->
                    Double.isFinite(saved[i])
                        ? Math.abs(saved[i] - now[i])
                            <= TOLERANCE * Math.max(1e-3, Math.abs(saved[i]))
                        : Double.compare(saved[i], now[i]) == 0);
  }
}
