package org.wearout.steps.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wearout.core.kernel.KernelFit;
import org.wearout.core.kernel.KernelMethod;
import org.wearout.core.kernel.KernelModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.XyChart;

/** One point's curve by each estimator, and at other bandwidths. */
final class KernelComparison {
  static final Port CHART =
      Port.chart(
          "comparison-chart",
          "Estimators and bandwidths",
          "The first point's curve. Left: by each estimator; where they part, trust Beran's. Right: with the numeric covariates' bandwidths"
              + " halved and doubled; where these agree, the choice of bandwidth does not matter.");

  private KernelComparison() {}

  static Chart of(KernelRun run, Progress progress) {
    double[] point =
        run.points().stream()
            .filter(one -> !one.neighbourhood().empty())
            .map(KernelPoint::values)
            .findFirst()
            .orElse(run.reference());
    KernelModel chosen = run.model();
    Map<String, CurveSketch> estimators = new LinkedHashMap<>();
    KernelFit fit = run.fit();
    for (KernelMethod method : KernelMethod.values()) {
      if (method != KernelMethod.GEBAUER_RECIPROCAL || method == chosen.method()) {
        fit = fit.by(method, progress);
        estimators.put(
            name(method) + (fit.model().sound() ? "" : " (biased here)"),
            CurveSketch.of(fit.model().curve(point), chosen));
      }
    }
    Map<String, CurveSketch> widths = new LinkedHashMap<>();
    widths.put("As used", CurveSketch.of(chosen.curve(point), chosen));
    progress.check();
    widths.put("Halved", CurveSketch.of(chosen.widened(0.5).curve(point), chosen));
    progress.check();
    widths.put("Doubled", CurveSketch.of(chosen.widened(2).curve(point), chosen));
    return new Panels(
        2,
        List.of(
            panel("Estimators", run, estimators)
                .subtitle(
                    "At "
                        + KernelPoint.describe(chosen.coding(), point, c -> !chosen.ignores(c))
                        + "."),
            panel("Bandwidths", run, widths).subtitle("By " + name(chosen.method()) + ".")));
  }

  private static String name(KernelMethod method) {
    return switch (method) {
      case BERAN -> "Beran";
      case IGLESIAS_PEREZ -> "Iglesias-Pérez";
      case GEBAUER -> "Gebauer";
      case GEBAUER_RECIPROCAL -> "Gebauer, reciprocal weights";
    };
  }

  private static XyChart panel(String title, KernelRun run, Map<String, CurveSketch> curves) {
    XyChart chart =
        CurveSketch.axes(
            title, run, curves.values().stream().mapToDouble(CurveSketch::lowest).min().orElse(1));
    int colour = 0;
    for (Map.Entry<String, CurveSketch> curve : curves.entrySet()) {
      chart.add(curve.getValue().series(curve.getKey(), colour++));
    }
    return chart;
  }
}
