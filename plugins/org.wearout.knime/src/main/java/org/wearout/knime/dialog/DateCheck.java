package org.wearout.knime.dialog;

import org.knime.node.parameters.widget.text.TextInputWidgetValidation;

/** Checks a date as it is typed. A picker would not do, since a year and "today" are dates too. */
public final class DateCheck extends TextInputWidgetValidation.PatternValidation {
  private static final String MONTH_AND_DAY =
      "(0[1-9]|1[0-2])-(0[1-9]|1\\d|2\\d)|(0[13-9]|1[0-2])-30|(0[13578]|1[02])-31";

  @Override
  public String getErrorMessage() {
    return "Write a date such as 2020-04-03, a year such as 2020, or today.";
  }

  @Override
  protected String getPattern() {
    return "\\s*([Tt]oday|TODAY|[12]\\d{3}(-(" + MONTH_AND_DAY + "))?)?\\s*";
  }
}
