package org.wearout.steps.timescale;

import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.timescale.ScaleForm;
import org.wearout.core.timescale.ScaleRequest;
import org.wearout.core.timescale.ScaleSample;
import org.wearout.core.timescale.ScaleTerm;
import org.wearout.core.timescale.TimeScaleFit;
import org.wearout.steps.input.Sample;

/**
 * One fit, with all that its tables, charts and findings are made from.
 *
 * @param onScale the lifetimes measured on the estimated scale
 */
record ScaleRun(
    Sample sample,
    List<String> measures,
    ScaleSample usage,
    ScaleRequest request,
    TimeScaleOptions.AgesIn unit,
    TimeScaleFit fit,
    Lifetimes onScale) {
  /** What the tests show that units wear by. */
  enum Conclusion {
    AGE,
    USAGE,
    BOTH,
    UNIDENTIFIED
  }

  Conclusion conclusion() {
    boolean usageMatters = fit.ageAlone() < 1 - request.level();
    if (fit.usageAlone() < 1 - request.level()) {
      return usageMatters ? Conclusion.BOTH : Conclusion.AGE;
    }
    return usageMatters ? Conclusion.USAGE : Conclusion.UNIDENTIFIED;
  }

  boolean linear() {
    return usage.form() == ScaleForm.LINEAR;
  }

  ScaleTerm term(int measure) {
    return fit.terms().get(measure);
  }

  IntStream indices() {
    return IntStream.range(0, measures.size());
  }

  String termName(int measure) {
    return measures.size() == 1 ? "eta" : "eta(" + measures.get(measure) + ")";
  }
}
