package org.wearout.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;

/**
 * The node and command reference under {@code docs/reference}, made from what the steps declare.
 */
public final class ReferencePages {
  private ReferencePages() {}

  /** Rewrites the pages. */
  public static void main(String[] arguments) throws IOException {
    for (Step step : Steps.all()) {
      Files.createDirectories(file(step).getParent());
      Files.writeString(file(step), page(step));
    }
  }

  static Path file(Step step) {
    return Project.root().resolve("docs/reference/" + step.id() + ".md");
  }

  static String page(Step step) {
    StringBuilder page =
        new StringBuilder("<!-- Made from the step's own help: see ../extending.md. -->\n");
    page.append(
            "# "
                + step.name()
                + "\n\n"
                + step.purpose()
                + "\n\n"
                + step.help()
                + "\n\n## Example\n\n")
        .append(example(step));
    page.append("\n## Inputs\n\n| port | flag | holds |\n|---|---|---|\n");
    step.inputs()
        .forEach(
            port ->
                page.append(
                    row(
                        port.label() + (port.optional() ? " (optional)" : ""),
                        "`--" + port.name() + "`",
                        port.help())));
    page.append(
        "\n## Options\n\n| in the dialog | flag, settings key | meaning |\n|---|---|---|\n");
    step.options()
        .forEach(
            option ->
                page.append(
                    row(
                        option.label(),
                        "`" + option.flag() + "`, `" + option.key() + "`",
                        StepFlags.describe(option))));
    page.append("\n## Outputs\n\n| port | file | holds |\n|---|---|---|\n");
    Trial trial = Examples.trial(step.id());
    Plan plan =
        Runner.plan(
            step, new Call(trial.settings(), trial.tables(), trial.models(), Progress.NONE));
    for (Port port : step.outputs()) {
      String columns =
          port.kind() != Port.Kind.TABLE
              ? ""
              : plan.schema(port).names().stream()
                  .collect(
                      Collectors.joining(
                          "`, `", port.source() == null ? "\nColumns: `" : "\nAdds: `", "`."));
      page.append(row(port.label(), "`" + Job.fileName(port) + "`", port.help() + columns));
    }
    return page.append("\nThe columns listed are those of the example.\n").toString();
  }

  /** The command, with the examples that it builds on as folders under {@code out}. */
  private static String example(Step step) {
    List<String> lines =
        new ArrayList<>(List.of("    ./wearout " + step.id() + " --out out/" + step.id()));
    Set<String> earlier = new TreeSet<>();
    Examples.flags(step.id())
        .forEach(
            (flag, value) -> {
              boolean input =
                  step.inputs().stream().anyMatch(port -> flag.equals("--" + port.name()));
              if (input && value.startsWith("@")) {
                String source = value.substring(1).split("/", 2)[0];
                earlier.add("[" + Steps.byId(source).name() + "](" + source + ".md)");
                lines.add(
                    flag
                        + " out/"
                        + value.substring(1)
                        + (value.contains("/") ? ".csv" : "/model.json"));
              } else {
                lines.add(
                    flag
                        + " "
                        + (input
                            ? "examples/" + value
                            : value.matches("[\\w.,=-]+") ? value : "'" + value + "'"));
              }
            });
    return "On simulated data"
        + (earlier.isEmpty() ? "" : ", after the example of " + String.join(" and of ", earlier))
        + ":\n\n"
        + String.join(" \\\n      ", lines)
        + "\n";
  }

  private static String row(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.replace("|", "\\|").replace("\n", "<br>"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
