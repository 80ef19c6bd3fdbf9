package org.wearout.steps;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;

/** The catalog of steps. */
public final class Steps {
  private static final List<Step> ALL =
      ServiceLoader.load(Step.class, Step.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(Step::id))
          .toList();

  private Steps() {}

  /** Every step, in order of id. */
  public static List<Step> all() {
    return ALL;
  }

  public static Step byId(String id) {
    return ALL.stream()
        .filter(step -> step.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new RefusalException("There is no step named " + Words.quote(id) + "."));
  }
}
