package org.wearout.steps.register;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.table.Column;

/** The register's ways with ids and dates, for a step that reads a log of its own. */
public final class UnitLog {
  private final UnitIds ids;

  /** Takes the column that identifies the units. */
  public UnitLog(Column ids) {
    this.ids = new UnitIds(ids);
  }

  /** The units whose id is also another's. */
  public BitSet duplicates() {
    return ids.duplicates();
  }

  /** For each of a log's ids the row of its unit, or a negative number. */
  public int[] units(Column log, Progress progress) {
    return ids.find(log, progress);
  }

  /**
   * A column of dates as days since 1970-01-01, by the step's date options. A bare year is its
   * middle; no date is NaN.
   */
  public static double[] days(Call call, Column column) {
    int centuryEnd = call.get(RegisterOptions.CENTURY_END).orElse(Days.year(Window.today()));
    Dates dates =
        new DateColumnReader(column, call.get(RegisterOptions.DATE_FORMAT), centuryEnd, call::warn)
            .read(call.progress());
    return IntStream.range(0, dates.size())
        .mapToDouble(
            row -> dates.known(row) ? (dates.earliest(row) + dates.latest(row)) / 2.0 : Double.NaN)
        .toArray();
  }
}
