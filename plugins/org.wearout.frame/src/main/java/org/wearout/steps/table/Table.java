package org.wearout.steps.table;

import java.util.List;
import org.wearout.core.run.Progress;

/** An input table. Only the columns that a step asks for are loaded. */
public interface Table {
  Schema schema();

  /**
   * Reads the named columns, which exist and differ, in one pass. With none, it counts the rows.
   */
  Frame load(List<String> names, Progress progress);

  /** As {@link #load}, for columns that the step does not use: no doubt about one refuses it. */
  default Frame look(List<String> names, Progress progress) {
    return load(names, progress);
  }
}
