package org.wearout.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearout.core.RefusalException;
import org.wearout.steps.Port;
import org.wearout.steps.Step;
import org.wearout.steps.report.Words;

/**
 * The files that a command is to write.
 *
 * @param names those of output ports, and {@link #REPORT}
 */
record WantedFiles(List<String> names) {
  static final String FLAG = "--outputs";
  static final String REPORT = "report";

  /** All of a step's files, or those typed, with or without their endings. */
  static WantedFiles of(Step step, Optional<String> typed) {
    List<String> all = new ArrayList<>(step.outputs().stream().map(Port::name).toList());
    all.add(REPORT);
    List<String> names =
        typed.isEmpty()
            ? all
            : Arrays.stream(typed.get().split(",", -1))
                .map(name -> name.strip().replaceFirst("\\.(csv|json|png|html)$", ""))
                .toList();
    for (String name : names) {
      if (!all.contains(name)) {
        throw new RefusalException(
            FLAG
                + " names "
                + Words.quote(name)
                + ", but the outputs of "
                + step.id()
                + " are "
                + String.join(", ", all)
                + ".");
      }
    }
    return new WantedFiles(List.copyOf(names));
  }

  boolean has(String name) {
    return names.contains(name);
  }
}
