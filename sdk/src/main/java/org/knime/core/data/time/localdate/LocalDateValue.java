package org.knime.core.data.time.localdate;

import java.time.LocalDate;
import org.knime.core.data.DataValue;

/** Signatures only. */
public interface LocalDateValue extends DataValue {
  LocalDate getLocalDate();
}
