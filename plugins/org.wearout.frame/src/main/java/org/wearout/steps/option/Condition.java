package org.wearout.steps.option;

import java.util.List;
import org.wearout.steps.Port;

/** When an option applies. */
public sealed interface Condition {
  /** While a choice or a toggle has one of these stored values. */
  record OneOf(Option<?> option, List<String> values) implements Condition {}

  /** While an optional input is, or is not, connected. */
  record Connected(Port port, boolean connected) implements Condition {}
}
