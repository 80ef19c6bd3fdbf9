package org.wearout.steps;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.wearout.core.RefusalException;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Schema;

/** What is known before a step runs: its settings and the shape of its connected inputs. */
public class Setup {
  private final Settings settings;
  private final Map<String, Schema> schemas;
  private final Map<String, ModelSpec> models;

  /** The maps are keyed by port name and hold the connected inputs only. */
  public Setup(Settings settings, Map<String, Schema> schemas, Map<String, ModelSpec> models) {
    this.schemas = Map.copyOf(schemas);
    this.models = Map.copyOf(models);
    Set<String> connected = new HashSet<>(schemas.keySet());
    connected.addAll(models.keySet());
    this.settings = settings.connected(connected).over(schemas);
  }

  public final Settings settings() {
    return settings;
  }

  /** An option's value, or its default while it does not apply. */
  public final <T> T get(Option<T> option) {
    return settings.get(option);
  }

  public final boolean connected(Port port) {
    return schemas.containsKey(port.name()) || models.containsKey(port.name());
  }

  public final Schema schema(Port port) {
    return input(schemas, port);
  }

  public final ModelSpec modelSpec(Port port) {
    return input(models, port);
  }

  /**
   * The column that an option names; refused if none is chosen. The runner has checked its type.
   */
  public final String column(Option<String> option) {
    String name = get(option);
    if (name.isEmpty()) {
      throw new RefusalException("Choose a column for " + option.cite() + ".");
    }
    return name;
  }

  static <T> T input(Map<String, T> inputs, Port port) {
    T input = inputs.get(port.name());
    if (input == null) {
      throw new RefusalException(
          "The input " + Words.quote(port.label()) + " (--" + port.name() + ") is missing.");
    }
    return input;
  }
}
