package org.wearout.knime.node;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.wearout.core.run.Progress;
import org.wearout.knime.port.SurvivalModelPortObject;
import org.wearout.knime.port.SurvivalModelPortObjectSpec;
import org.wearout.knime.table.InputTable;
import org.wearout.knime.table.Specs;
import org.wearout.knime.table.TableWriter;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.chart.Png;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.Table;

/** Translates between KNIME's numbered ports and a step's named ones. */
record StepPorts(Step step) {
  int index(Port input) {
    return step.inputs().stream().map(Port::name).toList().indexOf(input.name());
  }

  BufferedDataTable table(Port input, @Nullable PortObject[] inputs) {
    return (BufferedDataTable) Objects.requireNonNull(inputs[index(input)]);
  }

  Setup setup(Settings settings, @Nullable PortObjectSpec[] inputs) {
    Map<String, Schema> schemas = new HashMap<>();
    Map<String, ModelSpec> models = new HashMap<>();
    for (Port port : step.inputs()) {
      PortObjectSpec input = inputs[index(port)];
      if (input instanceof DataTableSpec table) {
        schemas.put(port.name(), Specs.schema(table));
      } else if (input instanceof SurvivalModelPortObjectSpec model) {
        models.put(port.name(), model.modelSpec());
      }
    }
    return new Setup(settings, schemas, models);
  }

  /** A call on the given inputs, and on further tables by port name. */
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
    return new Call(settings, tables, models, progress);
  }

  PortObjectSpec[] specs(Plan plan, @Nullable PortObjectSpec[] inputs) {
    return step.outputs().stream()
        .map(port -> spec(port, plan, inputs))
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

  PortObject output(Port port, Result result, @Nullable PortObject[] inputs, TableWriter writer)
      throws CanceledExecutionException {
    return switch (port.kind()) {
      case MODEL -> new SurvivalModelPortObject(result.model(port));
      case CHART ->
          new ImagePortObject(new PNGImageContent(Png.of(result.chart(port))), imageSpec());
      case TABLE -> {
        Port source = port.source();
        Frame frame = result.table(port);
        Optional<int[]> selection = result.selection(port);
        if (source == null) {
          yield writer.write(frame);
        }
        yield selection.isPresent()
            ? writer.select(table(source, inputs), selection.get(), frame)
            : writer.extend(table(source, inputs), frame);
      }
    };
  }

  private static ImagePortObjectSpec imageSpec() {
    return new ImagePortObjectSpec(PNGImageContent.TYPE);
  }
}
