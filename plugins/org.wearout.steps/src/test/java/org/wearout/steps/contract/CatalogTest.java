package org.wearout.steps.contract;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Condition;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Trial;

/** What every step declares is complete, and fits both front ends. */
@RunWith(Parameterized.class)
public class CatalogTest {
  @Parameterized.Parameter public String id;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> steps() {
    return Steps.all().stream().map(Step::id).toList();
  }

  private static void assertHelp(String what, String label, String help) {
    assertTrue(
        what + " needs a label and a sentence of help",
        !label.isBlank() && help.length() > 10 && help.matches("(?s).*[.?]\"?"));
  }

  @Test
  public void everythingHasHelp() {
    Step step = Steps.byId(id);
    assertHelp(id, step.name(), step.purpose());
    assertHelp(id, step.name(), step.help());
    Stream.concat(step.inputs().stream(), step.outputs().stream())
        .forEach(port -> assertHelp(port.name(), port.label(), port.help()));
    for (Option<?> option : step.options()) {
      assertHelp(option.key(), option.label(), option.help());
      if (option.widget() instanceof Widget.Choices choices) {
        choices.choices().forEach(choice -> assertHelp(choice.id(), choice.label(), choice.help()));
      }
    }
  }

  @Test
  public void flagsAndFilesAreUniqueAndConditionsLookBack() {
    Step step = Steps.byId(id);
    Set<String> flags =
        new HashSet<>(
            List.of("--out", "--outputs", "--help", "--encoding", "--delimiter", "--decimal-mark"));
    step.inputs().forEach(port -> assertTrue(port.name(), flags.add("--" + port.name())));
    for (Option<?> option : step.options()) {
      for (Condition condition : option.conditions()) {
        assertTrue(
            option.key(),
            !(condition instanceof Condition.OneOf need) || flags.contains(need.option().flag()));
      }
      assertTrue(
          option.key(), option.key().matches("[a-z][a-zA-Z0-9]*") && flags.add(option.flag()));
    }
    assertEquals(step.outputs().size(), step.outputs().stream().map(Port::name).distinct().count());
  }

  @Test
  public void theExampleGivesTheFixedColumns() {
    Trial trial = Examples.trial(id);
    Plan plan = Runner.plan(trial.step(), Subject.call(trial));
    List<String> summary = plan.schema(Ports.SUMMARY).names();
    boolean reads = trial.tables().containsKey(Ports.TABLE.name());
    assertTrue(
        summary.toString(), summary.contains("warnings") && summary.contains("rows") == reads);
    assertTrue(
        summary.toString(), !reads || !trial.models().isEmpty() || summary.contains("events"));
    Map<String, List<String>> fixed =
        Map.of(
            "coefficients", List.of("term", "estimate", "std_error", "lower", "upper", "p_value"),
            "curve", List.of("time", "survival", "lower", "upper"),
            "excluded", List.of("reason"));
    trial.step().outputs().stream()
        .filter(port -> fixed.containsKey(port.name()))
        .forEach(
            port ->
                assertTrue(
                    port.name(), plan.schema(port).names().containsAll(fixed.get(port.name()))));
  }
}
