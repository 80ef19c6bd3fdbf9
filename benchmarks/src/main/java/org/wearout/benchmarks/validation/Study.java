package org.wearout.benchmarks.validation;

/**
 * One simulation study. It joins {@link Validate} by the annotation
 * {@code @AutoService(Study.class)}.
 */
public interface Study {
  /** The seed of every study, fixed before any was run. */
  long SEED = 1;

  /** Its name on the command line, in kebab case. */
  String id();

  void run(Sheet sheet);
}
