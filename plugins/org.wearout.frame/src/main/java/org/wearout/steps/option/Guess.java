package org.wearout.steps.option;

import java.util.List;
import java.util.Optional;
import org.wearout.steps.table.Field;

/**
 * Proposes an option's value for a node that has not been configured yet. The node shows what it
 * guessed. The command line never guesses.
 */
@FunctionalInterface
public interface Guess {
  /**
   * The value as it is stored, if the columns suggest one. A column option is given the columns of
   * its table that fit it and that no earlier option has taken; any other option, all columns of
   * the main table.
   */
  Optional<String> from(List<Field> columns);

  /** This guess or, where it has none, another. */
  default Guess or(Guess other) {
    return columns -> from(columns).or(() -> other.from(columns));
  }
}
