package org.knime.core.data.time.zoneddatetime;

import java.time.ZonedDateTime;
import org.knime.core.data.DataValue;

/** Signatures only. */
public interface ZonedDateTimeValue extends DataValue {
  ZonedDateTime getZonedDateTime();
}
