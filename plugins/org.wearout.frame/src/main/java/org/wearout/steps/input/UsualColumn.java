package org.wearout.steps.input;

import org.wearout.core.RefusalException;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Schema;

/**
 * Finds the column that an option names or, with none chosen, the one that an earlier step makes.
 */
public final class UsualColumn {
  private UsualColumn() {}

  /** The chosen column, else the usual one if the table has it, else blank. */
  public static String find(Setup setup, Option<String> option, String usual) {
    Schema schema = setup.schema(Ports.TABLE);
    if (!setup.get(option).isEmpty() || schema.find(usual).isEmpty()) {
      return setup.get(option);
    }
    String copy = Schema.copyName(schema.spelled(usual), 1);
    if (schema.has(copy)) {
      throw new RefusalException(
          "The table has both "
              + Words.quote(usual)
              + " and "
              + Words.quote(copy)
              + ". Say which to use under "
              + option.cite()
              + ".");
    }
    return schema.require(usual, ((Widget.Columns) option.widget()).types(), option.cite()).name();
  }

  /** As {@link #find}, but refuses where there is neither. */
  public static String require(Setup setup, Option<String> option, String usual) {
    String name = find(setup, option, usual);
    return name.isEmpty() ? setup.column(option) : name;
  }
}
