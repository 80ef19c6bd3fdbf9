package org.wearout.steps.builder;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wearout.steps.Setup;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;

/** The column that tells which units are left, added last if removal dates are given. */
final class InServiceColumn {
  static final String HELP =
      " With removal dates, in_service is false for a unit removed by the window's end.";

  private static final Field FIELD = new Field("in_service", ColumnType.BOOLEAN);

  private InServiceColumn() {}

  static Schema after(List<Field> added, Setup setup) {
    return new Schema(
        wanted(setup) ? Stream.concat(added.stream(), Stream.of(FIELD)).toList() : added);
  }

  static Frame after(Frame added, Setup setup, Register register, int[] units) {
    if (!wanted(setup)) {
      return added;
    }
    double[] serving =
        Arrays.stream(units).mapToDouble(unit -> register.removed(unit) ? 0 : 1).toArray();
    return added.beside(Frame.of(new NumberColumn(FIELD.name(), FIELD.type(), serving)));
  }

  private static boolean wanted(Setup setup) {
    return !setup.get(RegisterOptions.REMOVED).isEmpty();
  }
}
