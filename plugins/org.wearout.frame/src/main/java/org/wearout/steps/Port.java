package org.wearout.steps;

import org.jspecify.annotations.Nullable;

/**
 * An input or output of a step. On the command line an input is the flag {@code --name}, and an
 * output is a file called after its name.
 *
 * @param optional whether an input may be left unconnected
 * @param source for an output that adds columns to an input table, that input
 * @param units for an output whose rows are rows of an input table, that input. KNIME gives such
 *     rows the input's row IDs, so that selecting one selects the same unit everywhere
 */
public record Port(
    String name,
    Kind kind,
    String label,
    String help,
    boolean optional,
    @Nullable Port source,
    @Nullable Port units) {
  /** A port whose rows are an input's only if it adds columns to that input. */
  public Port(
      String name, Kind kind, String label, String help, boolean optional, @Nullable Port source) {
    this(name, kind, label, help, optional, source, source);
  }

  /** What a port carries. */
  public enum Kind {
    TABLE,
    MODEL,
    CHART
  }

  public static Port table(String name, String label, String help) {
    return new Port(name, Kind.TABLE, label, help, false, null);
  }

  public static Port chart(String name, String label, String help) {
    return new Port(name, Kind.CHART, label, help, false, null);
  }

  /** This input, made optional. */
  public Port asOptional() {
    return new Port(name, kind, label, help, true, source, units);
  }

  /** This output, as chosen rows of an input with columns added. The input's own are not loaded. */
  public Port extending(Port input) {
    return new Port(name, kind, label, help, optional, input);
  }

  /**
   * This output, as a list of an input's rows in any order, each at most once, with columns of its
   * own only. {@link Result#listed} says which rows.
   */
  public Port listing(Port input) {
    return new Port(name, kind, label, help, optional, null, input);
  }

  /** The same port in one step's own words. Ports are matched by name. */
  public Port described(String newLabel, String newHelp) {
    return new Port(name, kind, newLabel, newHelp, optional, source, units);
  }
}
