package org.wearout.steps.input;

import java.util.Set;
import org.wearout.steps.Setup;

/**
 * What an axis of age is called: as the user's column is. A builder's columns are not the user's
 * words and do not tell their unit, so there it is "Age".
 */
public record AgeName(String label) {
  private static final String PLAIN = "Age";
  private static final Set<String> BUILT = Set.of("exit", "lower", "upper");

  public static AgeName of(Sample sample) {
    return of(sample.rows().setup());
  }

  public static AgeName of(Setup setup) {
    LifetimeColumns columns = LifetimeColumns.of(setup);
    if (!columns.intervals()) {
      return ofColumn(columns.exit());
    }
    boolean built = BUILT.contains(columns.lower()) && BUILT.contains(columns.upper());
    return new AgeName(built ? PLAIN : columns.lower() + " to " + columns.upper());
  }

  /** After one column of ages; the name is blank if there is none. */
  public static AgeName ofColumn(String name) {
    return new AgeName(name.isEmpty() || BUILT.contains(name) ? PLAIN : name);
  }

  /** The unit, if the column is named after one. */
  public UnitOfAge unit() {
    return UnitOfAge.ofColumn(label);
  }

  /** An age within a sentence: "age 50", or "hours = 50". */
  public String at(String value) {
    return label.equals(PLAIN) ? "age " + value : label + " = " + value;
  }

  /** The label of another quantity in the same unit: "Life (hours)". */
  public String unitOf(String quantity) {
    return label.equals(PLAIN) ? quantity : quantity + " (" + label + ")";
  }
}
