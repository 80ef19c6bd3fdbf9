package org.wearout.knime.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Times nodes in newly started KNIMEs, taking the cases in turn, and prints a Markdown table. */
final class Timings {
  /** What is compared: a KNIME, and whether its nodes are "new" or have "every" output. */
  private record Case(String title, Knime knime, String outputs) {}

  private Timings() {}

  /** Also times the unpacked update site at WEAROUT_EARLIER, if that is set. */
  static void weibull(int rounds, int rows) throws IOException, InterruptedException {
    List<Case> cases = new ArrayList<>(cases());
    String earlier = System.getenv("WEAROUT_EARLIER");
    if (earlier != null) {
      cases.add(new Case("earlier release", Knime.with(Path.of(earlier)), "new"));
    }
    print(cases, rounds, "-Xmx4g", "weibull", rows);
  }

  static void cox(int rounds, int rows) throws IOException, InterruptedException {
    print(cases(), rounds, "-Xmx2g", "cox", rows);
  }

  private static List<Case> cases() throws IOException {
    return List.of(
        new Case("new node", Knime.get(), "new"), new Case("every output", Knime.get(), "every"));
  }

  private static void print(List<Case> cases, int rounds, String heap, String job, int rows)
      throws IOException, InterruptedException {
    Map<String, Map<String, List<Double>>> seconds = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Case one : cases) {
        List<String> seen = new ArrayList<>();
        for (String line : Task.run(one.knime(), heap, job, String.valueOf(rows), one.outputs())) {
          String[] parts = line.split("\\|", -1);
          if (parts[0].equals("time")) {
            seconds
                .computeIfAbsent(
                    parts[1] + (seen.contains(parts[1]) ? ", again" : ""),
                    node -> new LinkedHashMap<>())
                .computeIfAbsent(one.title(), title -> new ArrayList<>())
                .add(Double.valueOf(parts[2]));
            seen.add(parts[1]);
          }
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "Seconds on %,d rows with %s: median (least to most) of %d%n%n| node | %s |%n|---|%s%n",
        rows,
        heap,
        rounds,
        cases.stream().map(Case::title).collect(Collectors.joining(" | ")),
        "---|".repeat(cases.size()));
    seconds.forEach(
        (node, byCase) ->
            System.out.println(
                byCase.values().stream()
                    .map(Timings::summary)
                    .collect(Collectors.joining(" | ", "| " + node + " | ", " |"))));
  }

  private static String summary(List<Double> seconds) {
    List<Double> sorted = seconds.stream().sorted().toList();
    int last = sorted.size() - 1;
    return String.format(
        Locale.ROOT,
        last == 0 ? "%.2f" : "%.2f (%.2f to %.2f)",
        (sorted.get(last / 2) + sorted.get(last - last / 2)) / 2,
        sorted.get(0),
        sorted.get(last));
  }
}
