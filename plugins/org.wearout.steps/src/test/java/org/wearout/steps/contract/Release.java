package org.wearout.steps.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Examples;
import org.wearout.steps.testing.Frames;
import org.wearout.steps.testing.Project;
import org.wearout.steps.testing.Trial;
import org.wearout.steps.warning.WarningCode;

/**
 * What has been released and must keep working: a model file of every kind with its predictions,
 * and the names of the steps, ports, options, choices and columns.
 */
public final class Release {
  static final Path FOLDER =
      Project.root().resolve("plugins/org.wearout.steps/src/test/resources/released");
  static final Path NAMES = FOLDER.resolve("names.txt");

  private Release() {}

  /** Adds what is new. It never changes or removes what is already there. */
  public static void main(String[] arguments) throws IOException {
    Path current = Files.createDirectories(FOLDER.resolve("format-" + ModelFile.VERSION));
    for (Subject subject : Subject.learners()) {
      Path file = current.resolve(subject.name().replace(' ', '-') + ".json");
      if (!Files.exists(file)) {
        SurvivalModel model = subject.plain().model();
        Files.write(file, ModelFile.write(model));
        Frame units = subject.units(5);
        Files.writeString(
            predictions(file),
            Frames.text(answers(model, units.load(model.coding().names(), Progress.NONE))));
      }
    }
    Set<String> names = new TreeSet<>(names());
    if (Files.exists(NAMES)) {
      names.addAll(Files.readAllLines(NAMES));
    }
    Files.writeString(NAMES, String.join("\n", names) + "\n");
  }

  static Path predictions(Path modelFile) {
    return modelFile.resolveSibling(modelFile.getFileName().toString().replace(".json", ".csv"));
  }

  /** The units beside the numbers that the predictor gives for them. */
  static Frame answers(SurvivalModel model, Frame units) {
    Frame all = Subject.predictor(model, units).run().table("predictions");
    return new Frame(
        all.rows(),
        all.columns().stream()
            .filter(column -> !List.of("extrapolated", "prediction_note").contains(column.name()))
            .toList());
  }

  /** One line for each name that a script or a saved workflow can depend on. */
  static Set<String> names() {
    Set<String> names = new TreeSet<>();
    for (Step step : Steps.all()) {
      Trial trial = Examples.trial(step.id());
      Plan plan = Runner.plan(step, Subject.call(trial));
      IntStream.range(0, step.inputs().size())
          .forEach(i -> names.add(step.id() + " input " + i + " " + step.inputs().get(i).name()));
      for (Port port : step.outputs()) {
        names.add(step.id() + " output " + step.outputs().indexOf(port) + " " + port.name());
        if (port.kind() == Port.Kind.TABLE) {
          plan.schema(port)
              .fields()
              .forEach(
                  field ->
                      names.add(
                          step.id()
                              + " column "
                              + port.name()
                              + "."
                              + field.name()
                              + " "
                              + field.type()));
        }
      }
      for (Option<?> option : step.options()) {
        names.add(
            (step.id()
                    + " option "
                    + option.key()
                    + " "
                    + option.widget().getClass().getSimpleName()
                    + " "
                    + String.join(",", option.fallback()))
                .strip());
        if (option.widget() instanceof Widget.Choices choices) {
          choices
              .choices()
              .forEach(
                  choice -> names.add(step.id() + " choice " + option.key() + " " + choice.id()));
        }
      }
    }
    for (WarningCode code : WarningCode.values()) {
      names.add("warning " + code.id() + " " + code.severity().id());
    }
    return names;
  }
}
