package org.wearout.knime.node;

import java.util.Map;
import org.wearout.knime.dialog.Form;
import org.wearout.knime.dialog.OfferedChoices;
import org.wearout.steps.Step;

/** What a dialog outside Wearout offers for an option, without regard to its other fields. */
public abstract class OptionChoices extends OfferedChoices {
  protected OptionChoices(Step step, String key) {
    super(new Form(step, Map.of()), key);
  }
}
