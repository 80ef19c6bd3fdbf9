package org.wearout.knime.table;

import java.util.BitSet;
import org.knime.core.data.DataTableDomainCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;

/** Has KNIME find the bounds and values of a frame's columns from the few rows that set them. */
final class Domains {
  private Domains() {}

  static DataTableSpec of(Frame frame, Cells cells) {
    BitSet rows = new BitSet();
    for (Column column : frame.columns()) {
      if (column instanceof NumberColumn numbers) {
        markExtremes(numbers.values(), rows);
      } else {
        markFirsts(column.asText(), rows);
      }
    }
    DataTableDomainCreator domains = new DataTableDomainCreator(Specs.of(frame.schema()), false);
    RowKey any = RowKey.createRowKey(0L);
    rows.stream().forEach(row -> domains.updateDomain(cells.row(any, row)));
    return domains.createSpec();
  }

  private static void markExtremes(double[] values, BitSet rows) {
    int least = -1;
    int most = -1;
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        least = least < 0 || values[row] < values[least] ? row : least;
        most = most < 0 || values[row] > values[most] ? row : most;
      }
    }
    if (least >= 0) {
      rows.set(least);
      rows.set(most);
    }
  }

  /** One value more than KNIME keeps makes it drop the list. */
  private static void markFirsts(TextColumn text, BitSet rows) {
    boolean[] seen = new boolean[text.levels().size()];
    int found = 0;
    for (int row = 0;
        row < text.size() && found <= DataContainerSettings.MAX_POSSIBLE_VALUES;
        row++) {
      if (!text.missing(row) && !seen[text.codes()[row]]) {
        seen[text.codes()[row]] = true;
        found++;
        rows.set(row);
      }
    }
  }
}
