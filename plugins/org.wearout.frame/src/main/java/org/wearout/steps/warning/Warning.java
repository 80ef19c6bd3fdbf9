package org.wearout.steps.warning;

/**
 * One warning of a run.
 *
 * @param text whole plain sentences, which may change between releases
 */
public record Warning(WarningCode code, String text) {
  public Severity severity() {
    return code.severity();
  }
}
