package org.wearout.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.model.SchemaPage;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.Severity;
import org.wearout.steps.warning.WarningCode;

/** The manual's pages that are made from the code: each node, the warnings and the model file. */
public final class ReferencePages {
  private ReferencePages() {}

  /** Rewrites the pages. */
  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<Path, String> page : pages().entrySet()) {
      Files.writeString(page.getKey(), page.getValue());
    }
  }

  /** Every page that is made from the code, by its file. */
  static Map<Path, String> pages() {
    Path docs = Project.root().resolve("docs");
    Map<Path, String> pages = new TreeMap<>();
    Steps.all()
        .forEach(step -> pages.put(docs.resolve("reference/" + step.id() + ".md"), page(step)));
    pages.put(docs.resolve("model-files.md"), SchemaPage.text());
    pages.put(docs.resolve("warnings.md"), warnings());
    return pages;
  }

  private static String warnings() {
    StringBuilder page =
        new StringBuilder(
            """
            <!-- Made from WarningCode: see extending.md. -->
            # Warnings

            Every summary ends with four columns, on which a workflow or a script can branch.

            | column | holds |
            |---|---|
            | `warning_count` | How many warnings there are |
            | `warnings` | Their texts, divided by a vertical bar. The wording may change between releases |
            | `warning_codes` | Their codes, each once, divided by commas. A code never changes, and none is part of another |
            | `warning_severity` | The gravest among them: `serious`, `doubt`, `note` or `none` |
            """);
    for (Severity severity : List.of(Severity.SERIOUS, Severity.DOUBT, Severity.NOTE)) {
      page.append("\n## `" + severity.id() + "`\n\n" + severity.meaning() + "\n\n")
          .append("| code | means | what to do |\n|---|---|---|\n");
      Arrays.stream(WarningCode.values())
          .filter(code -> code.severity() == severity)
          .sorted(Comparator.comparing(WarningCode::id))
          .forEach(code -> page.append(row("`" + code.id() + "`", code.meaning(), code.remedy())));
    }
    return page.toString();
  }

  private static String page(Step step) {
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
