package org.wearout.steps.timescale;

import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.timescale.ScaleForm;
import org.wearout.core.timescale.ScaleRequest;
import org.wearout.core.timescale.ScaleSample;
import org.wearout.core.timescale.ScaleTerm;
import org.wearout.core.timescale.TimeScaleFit;
import org.wearout.core.timescale.TimeScaleSearch;
import org.wearout.core.timescale.UsagePaths;
import org.wearout.steps.Call;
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

  static ScaleRun of(
      Call call, UsageColumns columns, Sample sample, UsagePaths paths, Progress progress) {
    ScaleRequest request = TimeScaleOptions.request(call);
    ScaleSample usage =
        new ScaleSample(
            sample.effective().lifetimes(),
            paths,
            ScaleForm.valueOf(call.get(TimeScaleOptions.SCALE).name()));
    TimeScaleFit fit = TimeScaleSearch.fit(usage, request, progress);
    return new ScaleRun(
        sample,
        columns.measures(),
        usage,
        request,
        call.get(TimeScaleOptions.TIME_UNIT),
        fit,
        usage.on(fit.weights()));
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

  /** A measure's share of the wear, with the error that the width of its limits implies. */
  Coefficient share(int measure) {
    ScaleTerm.Estimate share = term(measure).share();
    return Coefficient.of(
        measures.get(measure),
        share.value(),
        (share.limits().upper() - share.limits().lower()) / (2 * Normal.critical(request.level())));
  }

  IntStream indices() {
    return IntStream.range(0, measures.size());
  }

  String termName(int measure) {
    return measures.size() == 1 ? "eta" : "eta(" + measures.get(measure) + ")";
  }
}
