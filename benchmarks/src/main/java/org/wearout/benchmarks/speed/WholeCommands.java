package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.benchmarks.speed.RaceData.Watching;
import org.wearout.benchmarks.validation.Sheet;

/** Times commands as users meet them, from the start of the process to its end, beside Rscript. */
final class WholeCommands {
  private static final int ROUNDS = 5;
  private static final String COVARIATES = " --covariates x1,x2,x3,x4,x5,x6,x7";
  private static final String FIT = "model,coefficients,summary";

  /**
   * A command, and the job of {@code race.R} that it is held against.
   *
   * @param few the outputs that correspond to R's answer
   * @param goal how many times faster it is to be with every output
   * @param fewGoal the same with the few
   */
  private record Command(
      String job, Race.Input input, String words, String few, double goal, double fewGoal) {}

  private WholeCommands() {}

  private static List<Command> commands() {
    Race.Input inspected = new Race.Input(Watching.INSPECTED, Races.MILLION);
    String knots =
        IntStream.rangeClosed(1, RaceData.LAST_AGE)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(","));
    return List.of(
        new Command("weibull", Races.NEW, "aft-regression" + COVARIATES, FIT, 2, 4),
        new Command("cox", Races.LATE, "cox-regression" + COVARIATES, FIT, 2, 4),
        new Command(
            "farrington", inspected, "farrington-model --knots " + knots + COVARIATES, FIT, 2, 4),
        new Command(
            "c-index", Races.LATE, "c-index --score x1 --higher-score-means life", "summary", 2, 4),
        new Command("curve", Races.LATE, "survival-curve", "model,summary", 1.5, 2.5),
        new Command(
            "weibull",
            new Race.Input(Watching.FROM_NEW, 70),
            "aft-regression" + COVARIATES,
            FIT,
            2,
            2));
  }

  static void run(Workbench bench, Sheet sheet) throws IOException {
    sheet.note(RSide.describe(bench));
    bench.prepareLauncher();
    sheet.table(
        "The whole process, from a CSV file: medians of " + ROUNDS + " runs, in seconds",
        "job",
        "rows",
        "Rscript",
        "every output",
        "times faster",
        "goal",
        "few outputs",
        "times faster",
        "goal");
    for (Command command : commands()) {
      row(command, bench, sheet);
    }
  }

  private static void row(Command command, Workbench bench, Sheet sheet) throws IOException {
    Path file = command.input.file(bench);
    List<String> every = new ArrayList<>(List.of(command.words.split(" ", -1)));
    every.addAll(List.of("--table", file.toString(), "--out", bench.file("out").toString()));
    List<String> few = new ArrayList<>(every);
    few.addAll(List.of("--outputs", command.few));
    double[][] seconds = new double[3][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      seconds[0][round] = RSide.once(command.job, file, bench);
      seconds[1][round] = bench.wearout("", every).requireSuccess().seconds();
      seconds[2][round] = bench.wearout("", few).requireSuccess().seconds();
    }
    double[] median = Arrays.stream(seconds).mapToDouble(WholeCommands::median).toArray();
    sheet.row(
        command.job,
        Workbench.count(command.input.size(bench)),
        Sheet.figure(median[0], 2),
        Sheet.figure(median[1], 2),
        sheet.held(median[0] / median[1], 2, command.goal, Double.POSITIVE_INFINITY),
        Sheet.figure(command.goal, 1),
        Sheet.figure(median[2], 2),
        sheet.held(median[0] / median[2], 2, command.fewGoal, Double.POSITIVE_INFINITY),
        Sheet.figure(command.fewGoal, 1));
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
