package org.wearout.steps.builder;

import java.util.Arrays;
import java.util.BitSet;
import org.wearout.steps.Call;
import org.wearout.steps.register.Dates;
import org.wearout.steps.register.Register;

/** The inspection dates as they were written, by row of the log or of the register. */
record InspectionRecords(Register.Log log, Dates good, Dates bad) {
  static InspectionRecords read(Call call, Register register) {
    Register.Log log = register.log(Inspections.DATES);
    return new InspectionRecords(
        log,
        Dates.read(call, log.rows().column(call.get(Inspections.LAST_WORKING)), register.window()),
        Dates.readEnds(
            call,
            log.rows().column(call.get(Inspections.FIRST_FAILED)),
            register.window(),
            "failure"));
  }

  /**
   * Whether they list every inspection and not only the last: most units seen working were so on
   * several days.
   */
  boolean listEveryVisit() {
    BitSet once = new BitSet();
    BitSet again = new BitSet();
    int[] units = log.units();
    int[] day = new int[Arrays.stream(units).max().orElse(-1) + 1];
    for (int row = 0; row < units.length; row++) {
      int unit = units[row];
      if (unit >= 0 && good.known(row)) {
        if (once.get(unit) && day[unit] != good.latest(row)) {
          again.set(unit);
        }
        once.set(unit);
        day[unit] = good.latest(row);
      }
    }
    return 2L * again.cardinality() > once.cardinality();
  }

  /** The dates after a day. */
  int after(int day) {
    return good.countAfter(day) + bad.countAfter(day);
  }
}
