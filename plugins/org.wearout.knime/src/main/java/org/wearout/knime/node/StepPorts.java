package org.wearout.knime.node;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Aside;
import org.wearout.core.run.Progress;
import org.wearout.knime.port.SurvivalModelPortObject;
import org.wearout.knime.port.SurvivalModelPortObjectSpec;
import org.wearout.knime.table.InputTable;
import org.wearout.knime.table.Specs;
import org.wearout.knime.table.TableWriter;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Step;
import org.wearout.steps.chart.Png;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.node.Wording;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Table;
import org.wearout.steps.table.TextColumn;

/**
 * Translates between KNIME's numbered ports and a step's named ones.
 *
 * @param shown the outputs that the node has, in order
 */
record StepPorts(Step step, List<Port> shown) {
  int index(Port input) {
    return step.inputs().stream().map(Port::name).toList().indexOf(input.name());
  }

  BufferedDataTable table(Port input, @Nullable PortObject[] inputs) {
    return (BufferedDataTable) Objects.requireNonNull(inputs[index(input)]);
  }

  static @Nullable PortObjectSpec[] specs(@Nullable PortObject[] inputs) {
    return Arrays.stream(inputs)
        .map(input -> input == null ? null : input.getSpec())
        .toArray(PortObjectSpec[]::new);
  }

  /** Why a model among the inputs is empty, if one is. */
  static Optional<String> emptyModel(@Nullable PortObject[] inputs) {
    return Arrays.stream(inputs)
        .filter(SurvivalModelPortObject.class::isInstance)
        .flatMap(model -> ((SurvivalModelPortObject) model).whyEmpty().stream())
        .findFirst();
  }

  /** A call for the shown outputs, on the given inputs and on further tables by port name. */
  Call call(
      Settings settings,
      @Nullable PortObject[] inputs,
      Map<String, Table> further,
      Progress progress) {
    Map<String, Table> tables = new HashMap<>(further);
    Map<String, SurvivalModel> models = new HashMap<>();
    for (Port port : step.inputs()) {
      PortObject input = inputs[index(port)];
      if (input instanceof BufferedDataTable table) {
        tables.put(port.name(), new InputTable(table));
      } else if (input instanceof SurvivalModelPortObject model) {
        models.put(port.name(), model.model());
      }
    }
    return new Call(
        settings, tables, models, progress, shown.stream().map(Port::name).toList()::contains);
  }

  PortObjectSpec[] specs(NodeSetup node) {
    return shown.stream()
        .map(port -> spec(port, node.plan(), node.inputs()))
        .toArray(PortObjectSpec[]::new);
  }

  private PortObjectSpec spec(Port port, Plan plan, @Nullable PortObjectSpec[] inputs) {
    return switch (port.kind()) {
      case MODEL -> new SurvivalModelPortObjectSpec(plan.modelSpec(port));
      case CHART -> imageSpec();
      case TABLE -> {
        Port source = port.source();
        DataTableSpec own = Specs.of(plan.schema(port));
        yield source == null ? own : new DataTableSpec((DataTableSpec) inputs[index(source)], own);
      }
    };
  }

  /** Sets the outputs from a given one on. Charts are drawn while the others are written. */
  void fill(
      PortObject[] outputs,
      int first,
      Result result,
      @Nullable PortObject[] inputs,
      TableWriter writer)
      throws CanceledExecutionException {
    int[] charts =
        IntStream.range(first, outputs.length)
            .filter(i -> shown.get(i).kind() == Port.Kind.CHART)
            .toArray();
    try (Aside<List<byte[]>> drawing =
        Aside.of(
            () ->
                IntStream.of(charts).mapToObj(i -> Png.of(result.chart(shown.get(i)))).toList())) {
      for (int i = first; i < outputs.length; i++) {
        Port port = shown.get(i);
        if (port.kind() == Port.Kind.MODEL) {
          outputs[i] = new SurvivalModelPortObject(result.model(port));
        } else if (port.kind() == Port.Kind.TABLE) {
          outputs[i] = table(port, result, inputs, writer);
        }
      }
      List<byte[]> images = drawing.get();
      for (int k = 0; k < charts.length; k++) {
        outputs[charts[k]] = image(images.get(k));
      }
    }
  }

  private BufferedDataTable table(
      Port port, Result result, @Nullable PortObject[] inputs, TableWriter writer)
      throws CanceledExecutionException {
    Port units = port.units();
    Frame frame = result.table(port);
    if (units == null) {
      return writer.write(port.name().equals(Ports.SUMMARY.name()) ? summary(result) : frame);
    }
    BufferedDataTable input = table(units, inputs);
    if (port.source() == null) {
      return writer.list(input, result.listed(port), frame);
    }
    Optional<int[]> selection = result.selection(port).filter(rows -> !everyRow(rows, input));
    return selection.isPresent()
        ? writer.select(input, selection.get(), frame)
        : writer.extend(input, frame);
  }

  private static boolean everyRow(int[] rows, BufferedDataTable table) {
    return rows.length == table.size()
        && IntStream.range(0, rows.length).allMatch(i -> rows[i] == i);
  }

  /** The outputs of a result that holds only a summary. */
  PortObject[] empty(NodeSetup node, Result result, String reason, TableWriter writer) {
    return shown.stream()
        .map(
            port ->
                result.has(port)
                    ? writer.write(summary(result))
                    : empty(spec(port, node.plan(), node.inputs()), reason, writer))
        .toArray(PortObject[]::new);
  }

  private static PortObject empty(PortObjectSpec spec, String reason, TableWriter writer) {
    if (spec instanceof DataTableSpec table) {
      return writer.empty(table);
    }
    return spec instanceof SurvivalModelPortObjectSpec model
        ? SurvivalModelPortObject.empty(model.modelSpec(), reason)
        : image(Png.of(new XyChart("No result", Scale.linear(""), Scale.linear(""))));
  }

  /** The summary, with its warnings in KNIME's words. */
  Frame summary(Result result) {
    Frame summary = result.table(Ports.SUMMARY);
    return new Frame(summary.rows(), summary.columns().stream().map(this::worded).toList());
  }

  private Column worded(Column column) {
    return column instanceof TextColumn texts && column.name().equals("warnings")
        ? new TextColumn(
            texts.name(),
            texts.codes(),
            texts.levels().stream().map(new Wording(step)::plain).toList())
        : column;
  }

  private static ImagePortObject image(byte[] png) {
    return new ImagePortObject(new PNGImageContent(png), imageSpec());
  }

  private static ImagePortObjectSpec imageSpec() {
    return new ImagePortObjectSpec(PNGImageContent.TYPE);
  }
}
