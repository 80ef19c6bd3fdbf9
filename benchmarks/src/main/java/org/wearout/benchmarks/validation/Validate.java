package org.wearout.benchmarks.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.TreeMap;

/**
 * Runs the named studies, or all of them. The exit status is 1 if a figure misses its tolerance.
 * Explained departures from a paper are listed apart, and miss only if they move.
 */
public final class Validate {
  private Validate() {}

  public static void main(String[] names) {
    Map<String, Study> studies = new TreeMap<>();
    ServiceLoader.load(Study.class).forEach(study -> studies.put(study.id(), study));
    if (!studies.keySet().containsAll(List.of(names))) {
      System.err.println("The studies are: " + String.join(", ", studies.keySet()));
      System.exit(2);
    }
    Sheet sheet = new Sheet(System.out);
    for (String name : names.length == 0 ? List.copyOf(studies.keySet()) : List.of(names)) {
      sheet.note("## " + name);
      Objects.requireNonNull(studies.get(name)).run(sheet);
    }
    sheet.listDepartures();
    sheet.note((sheet.checks() - sheet.misses()) + " passed, " + sheet.misses() + " failed");
    System.exit(sheet.misses() == 0 ? 0 : 1);
  }
}
