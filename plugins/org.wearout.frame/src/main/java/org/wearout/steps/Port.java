package org.wearout.steps;

import org.jspecify.annotations.Nullable;

/**
 * An input or output of a step. On the command line an input is the flag {@code --name}, and an
 * output is a file called after its name.
 *
 * @param optional whether an input may be left unconnected
 * @param source for an output that adds columns to an input table, that input
 */
public record Port(
    String name, Kind kind, String label, String help, boolean optional, @Nullable Port source) {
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
    return new Port(name, kind, label, help, true, source);
  }

  /** This output, as chosen rows of an input with columns added. The input's own are not loaded. */
  public Port extending(Port input) {
    return new Port(name, kind, label, help, optional, input);
  }

  /** The same port in one step's own words. Ports are matched by name. */
  public Port described(String newLabel, String newHelp) {
    return new Port(name, kind, newLabel, newHelp, optional, source);
  }
}
