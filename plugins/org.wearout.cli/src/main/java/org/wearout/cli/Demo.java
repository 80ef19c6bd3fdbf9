package org.wearout.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The main job, from register to renewal programme, on the simulated network inside the jar. */
final class Demo {
  static final String NAME = "demo";

  private static final String REGISTER =
      "--table @pipes.csv --failures @breaks.csv --id pipe_id --failure-id pipe_id --installed installed"
          + " --failed break_date --window-start 2005-01-01 --window-end 2024-12-31";
  private static final String COVARIATES =
      "--covariates material,diameter,length,soil --log diameter,length";

  /** A word after @ is a file in the demo's folder. */
  private static final List<String> COMMANDS =
      List.of(
          "ltrc-builder " + REGISTER,
          "aft-regression --table @ltrc-builder/lifetimes.csv " + COVARIATES,
          "survival-predictor --table @ltrc-builder/lifetimes.csv --model @aft-regression/model.json --horizon 5 --median false",
          "c-index --table @survival-predictor/predictions.csv --score risk_score --higher-score-means risk",
          "renewal-planner "
              + REGISTER
              + " "
              + COVARIATES
              + " --length length --length-unit m --horizon 5 --budget 15000 --renew-as material=PVC"
              + " --group material --backtest-from 2020 --consequence customers",
          "renewal-scenarios --model @renewal-planner/model.json --table @renewal-planner/ranking.csv"
              + " --budgets 0,500000,1000000,2000000,4000000 --horizon 50 --cost-per-length 600"
              + " --job-cost 10000 --failure-cost 20000");

  private Demo() {}

  static CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().name(NAME);
    spec.usageMessage()
        .description("Runs the main job on a simulated water network and leaves its reports.");
    return spec.addOption(
            StepFlags.flag(
                    StepFlags.OUT, "DIR", "The folder for the outputs. Default: demo-output.")
                .build())
        .addOption(StepFlags.help());
  }

  static void run(ParseResult parsed, PrintWriter out, PrintWriter err) throws IOException {
    Path folder = StepFlags.path(StepFlags.value(parsed, StepFlags.OUT).orElse("demo-output"));
    unpack(folder.resolve("data"));
    out.println("The data are simulated: " + folder.resolve("data"));
    Path report = folder;
    for (String command : COMMANDS) {
      List<String> words = new ArrayList<>();
      for (String word : command.split(" ", -1)) {
        words.add(
            word.startsWith("@")
                ? folder
                    .resolve(word.contains("/") ? "" : "data")
                    .resolve(word.substring(1))
                    .toString()
                : word);
      }
      words.addAll(List.of(StepFlags.OUT, folder.resolve(words.get(0)).toString()));
      out.println("\nwearout " + String.join(" ", words));
      Step step = Steps.byId(words.get(0));
      Job job =
          StepFlags.job(
              step,
              new picocli.CommandLine(StepFlags.spec(step))
                  .setExpandAtFiles(false)
                  .parseArgs(words.stream().skip(1).toArray(String[]::new)));
      job.run(err);
      report = job.out().resolve(Job.REPORT);
    }
    try (OutputFolder top = OutputFolder.open(folder)) {
      Files.copy(report, top.stage(Job.REPORT));
      top.publish();
    }
    out.println(
        "\nOpen "
            + folder.resolve(Job.REPORT)
            + ". Each step's folder holds its own report and tables.");
  }

  private static void unpack(Path folder) throws IOException {
    try (OutputFolder data = OutputFolder.open(folder)) {
      for (String name : List.of("pipes.csv", "breaks.csv")) {
        try (InputStream in =
            Objects.requireNonNull(Demo.class.getResourceAsStream("/demo/" + name))) {
          Files.copy(in, data.stage(name));
        }
      }
      data.publish();
    }
  }
}
