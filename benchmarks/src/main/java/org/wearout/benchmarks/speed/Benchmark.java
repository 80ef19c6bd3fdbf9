package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wearout.benchmarks.validation.Sheet;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Parallel;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;

/**
 * Runs the named jobs, or all of them. The exit status is 1 if a goal is missed or an answer
 * differs from R's, and 2 if a job cannot be run.
 */
public final class Benchmark {
  private static final String COMMANDS = "commands";
  private static final String SCALING = "scaling";
  private static final String CANCEL = "cancel";
  private static final String HEAP = "heap";
  private static final String RENEWAL = "renewal";
  private static final String PLANNING = "planning";
  private static final String TRIAL = "--trial";
  private static final String PATIENT = "--patient";

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.awt.headless", "true");
    List<String> known =
        Stream.concat(
                Races.all().stream().map(Race::id),
                Stream.of(COMMANDS, SCALING, CANCEL, HEAP, RENEWAL, PLANNING))
            .toList();
    // A step without an input has no size to grow.
    List<String> stepIds =
        Steps.all().stream().filter(step -> !step.inputs().isEmpty()).map(Step::id).toList();
    List<String> words = new ArrayList<>(List.of(arguments));
    boolean trial = words.remove(TRIAL);
    boolean patient = words.remove(PATIENT);
    List<String> nodes = stepIds.stream().filter(id -> words.remove("--node=" + id)).toList();
    if (!known.containsAll(words)) {
      System.err.println("wearout benchmark [JOB]... [--node=STEP]... [--patient] [--trial]");
      System.err.println("  JOB          " + String.join(", ", known));
      System.err.println("  --node=STEP  scaling and cancel take only the steps named");
      System.err.println("  --patient    they give the slower nodes ten times the rows");
      System.err.println("  --trial      every size is a twentieth, to see that all runs");
      System.exit(2);
    }
    Sheet sheet = new Sheet(System.out);
    try (Workbench bench = new Workbench(trial ? 0.05 : 1)) {
      run(
          words.isEmpty() ? known : words,
          nodes.isEmpty() ? stepIds : nodes,
          patient,
          bench,
          sheet);
    } catch (RefusalException e) {
      System.err.println("wearout: " + e.getMessage());
      System.exit(2);
    }
    sheet.note(
        (sheet.checks() - sheet.misses())
            + " passed, "
            + sheet.misses()
            + " failed"
            + (trial ? ", on trial sizes, for which the goals are not meant" : ""));
    System.exit(sheet.misses() == 0 ? 0 : 1);
  }

  private static void run(
      List<String> jobs, List<String> nodes, boolean patient, Workbench bench, Sheet sheet)
      throws IOException {
    sheet.note(machine());
    List<Race> races = Races.all().stream().filter(race -> jobs.contains(race.id())).toList();
    if (!races.isEmpty()) {
      RaceTable.run(races, bench, sheet);
    }
    if (jobs.contains(COMMANDS)) {
      WholeCommands.run(bench, sheet);
    }
    if (jobs.contains(SCALING) || jobs.contains(CANCEL)) {
      NodeTables tables = new NodeTables(nodes, patient, bench, sheet);
      if (jobs.contains(SCALING)) {
        tables.scaling(sheet);
      }
      if (jobs.contains(CANCEL)) {
        tables.cancel(sheet);
      }
    }
    if (jobs.contains(PLANNING)) {
      PlanningNodes.run(bench, sheet);
    }
    if (jobs.contains(RENEWAL)) {
      LargeRenewal.run(bench, sheet);
    }
    if (jobs.contains(HEAP)) {
      SmallHeap.run(bench, sheet);
    }
  }

  private static String machine() {
    return String.format(
        Locale.ROOT,
        "Java %s on %s %s, %d threads, load average %.1f. All data are simulated.",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Parallel.threads(),
        java.lang.management.ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }
}
