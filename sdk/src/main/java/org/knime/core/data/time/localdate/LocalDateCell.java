package org.knime.core.data.time.localdate;

import java.time.LocalDate;
import org.knime.core.data.DataCell;

/** Signatures only. */
public final class LocalDateCell extends DataCell {
  private LocalDateCell() {}

  public native LocalDate getLocalDate();
}
