package org.wearout.steps.prediction;

import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * Something to say about one row's prediction. Rows with the same remark are counted together.
 *
 * @param text the row's note, in a few words
 */
record Remark(Kind kind, String text) {
  /** How a remark is reported. */
  enum Kind {
    /** In the row's note only; it is expected, or has a warning of its own. */
    NOTE,
    /** The row is marked as extrapolated, and a warning counts such rows. */
    EXTRAPOLATION,
    /** A warning counts such rows. */
    DOUBT,

    /** The same, for a figure that rests on the last few units. */
    THIN,

    /** The same, for a figure that coarse ages can move. */
    COARSE
  }

  WarningCode code() {
    return switch (kind) {
      case EXTRAPOLATION -> WarningCode.EXTRAPOLATION;
      case THIN -> WarningCode.THIN_RISK_SET;
      case COARSE -> WarningCode.COARSE_AGES;
      case NOTE, DOUBT -> WarningCode.MODEL_DOUBTFUL;
    };
  }

  String warning(long rows) {
    return (kind == Kind.EXTRAPOLATION ? "Extrapolated for " : "For ")
        + Words.count(rows, "row")
        + ": "
        + text
        + ".";
  }
}
