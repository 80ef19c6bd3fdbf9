package org.wearout.steps.testing;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;
import org.wearout.steps.table.Frame;

/** A step with its inputs and options, as a user would give them on the command line. Immutable. */
public record Trial(
    Step step,
    Map<String, Frame> tables,
    Map<String, SurvivalModel> models,
    Map<String, List<String>> values) {
  public static Trial of(String stepId, Frame table) {
    return new Trial(Steps.byId(stepId), Map.of(Ports.TABLE.name(), table), Map.of(), Map.of());
  }

  public Trial table(String port, Frame table) {
    return new Trial(step, put(tables, port, table), models, values);
  }

  public Trial model(SurvivalModel model) {
    return new Trial(step, tables, put(models, Ports.MODEL.name(), model), values);
  }

  /** Sets flags, written as "--exit time --covariates a,b". A value runs to the next " --". */
  public Trial with(String flags) {
    Trial trial = this;
    for (String pair : (" " + flags.strip()).split(" (?=--)", -1)) {
      if (!pair.isBlank()) {
        String[] parts = pair.split(" ", 2);
        trial = trial.with(parts[0], parts[1].strip());
      }
    }
    return trial;
  }

  public Trial with(String flag, String value) {
    Option<?> option =
        step.options().stream()
            .filter(known -> known.flag().equals(flag))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(step.id() + " has no " + flag));
    boolean several = option.widget() instanceof Widget.Columns picker && picker.several();
    return new Trial(
        step,
        tables,
        models,
        put(values, option.key(), several ? List.of(value.split(",", -1)) : List.of(value)));
  }

  public Settings settings() {
    Set<String> ports = new HashSet<>(tables.keySet());
    ports.addAll(models.keySet());
    return Settings.typed(step.options(), values, ports);
  }

  public Outcome run() {
    return run(Progress.NONE);
  }

  public Outcome run(Progress progress) {
    return new Outcome(this, Runner.run(step, new Call(settings(), tables, models, progress)));
  }

  /** Asserts that the input is refused with a message that holds each fragment. */
  public void assertRefused(String... fragments) {
    String message = assertThrows(RefusalException.class, this::run).getMessage();
    for (String fragment : fragments) {
      assertTrue("No '" + fragment + "' in: " + message, message.contains(fragment));
    }
  }

  private static <T> Map<String, T> put(Map<String, T> map, String key, T value) {
    Map<String, T> longer = new LinkedHashMap<>(map);
    longer.put(key, value);
    return longer;
  }
}
