package org.wearout.steps.roc;

import org.wearout.core.roc.RocCurve;
import org.wearout.steps.Port;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.score.RocFindings;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.Schema;

/**
 * A ROC curve as a table, a chart and words. The nodes use the frame's own; this one serves
 * programs outside.
 */
public record RocOutputs(RocCurve curve, double sign, double level) {
  public static final Port PORT = RocFindings.PORT;
  public static final Schema COLUMNS = RocFindings.COLUMNS;
  public static final Layout<RocOutputs> SUMMARY =
      Layout.<RocOutputs>of().and(RocFindings.SUMMARY, RocOutputs::findings);

  public Frame table() {
    return findings().table();
  }

  public Chart chart(String scoreName) {
    return findings().chart(scoreName);
  }

  public String words(String scoreName) {
    return findings().words(scoreName);
  }

  private RocFindings findings() {
    return new RocFindings(curve, sign, level);
  }
}
