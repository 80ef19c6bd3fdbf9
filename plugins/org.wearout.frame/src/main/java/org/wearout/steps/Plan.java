package org.wearout.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.Schema;

/** The outputs' shapes, stated before a step runs. */
public final class Plan {
  private final Setup setup;
  private final Map<String, Schema> schemas = new HashMap<>();
  private final Map<String, ModelSpec> models = new HashMap<>();

  Plan(Setup setup) {
    this.setup = setup;
  }

  /** States a table's columns; for a port that extends an input, only the added ones. */
  public Plan table(Port port, Schema schema) {
    Port source = port.source();
    List<Field> fields = new ArrayList<>(schema.fields());
    if (port.name().equals(Ports.SUMMARY.name())) {
      fields.addAll(Runner.WARNINGS.schema().fields());
    }
    schemas.put(
        port.name(),
        Schema.unique(fields, source == null ? List.of() : setup.schema(source).names()));
    return this;
  }

  public Plan table(Port port, Layout<?> layout) {
    return table(port, layout.schema());
  }

  public Plan model(Port port, ModelSpec spec) {
    models.put(port.name(), spec);
    return this;
  }

  /** A table's columns (or the added ones) under their final, unique names. */
  public Schema schema(Port port) {
    return Objects.requireNonNull(schemas.get(port.name()), () -> "No plan for " + port.name());
  }

  public ModelSpec modelSpec(Port port) {
    return Objects.requireNonNull(models.get(port.name()), () -> "No plan for " + port.name());
  }
}
