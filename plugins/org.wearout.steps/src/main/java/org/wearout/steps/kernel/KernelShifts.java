package org.wearout.steps.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.kernel.KernelAxis;
import org.wearout.core.kernel.KernelCurve;
import org.wearout.core.kernel.KernelInfluence;
import org.wearout.core.kernel.Neighbourhood;
import org.wearout.core.run.Parallel;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Result;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/** The typical unit's curve with one covariate at a time moved by several amounts. */
final class KernelShifts {
  private static final int MOST_PANELS = 6;

  static final Port TABLE =
      Port.table(
          "shifts",
          "Areas by shift",
          "A row for each covariate and shift, or level of a category: the area between that curve and the typical unit's, in units of age,"
              + " and survival at the age of the profiles.");
  static final Port CHART =
      Port.chart(
          "shift-chart",
          "Curves by shift",
          "The typical unit's curve, and those with one covariate shifted, for the most influential covariates, six at most. The wider the fan, the more that covariate matters.");

  /** The shift is NaN for a level of a category. */
  record Move(KernelAxis axis, int covariate, double shift, double value) {}

  record Row(Move move, double area, double survival, double size, String note, CurveSketch line) {}

  static final Layout<Row> COLUMNS =
      Layout.<Row>of()
          .text("covariate", row -> row.move.axis.covariate().name())
          .number("shift", row -> row.move.shift)
          .number("value", row -> row.move.axis.categorical() ? Double.NaN : row.move.value)
          .text("level", row -> row.move.axis.categorical() ? words(row.move) : "")
          .number("area", Row::area)
          .number("survival", Row::survival)
          .number("effective_size", Row::size)
          .text("note", Row::note);

  private KernelShifts() {}

  static void fill(Call call, KernelRun run, Result result) {
    if (!call.wants(TABLE) && !call.wants(CHART)) {
      return;
    }
    double[] shifts = Arrays.stream(call.get(KernelOptions.SHIFTS)).sorted().distinct().toArray();
    List<Move> moves = new ArrayList<>();
    for (KernelInfluence.Area area : run.areas()) {
      int c = area.covariate();
      KernelAxis axis = run.fit().data().axes().get(c);
      double typical = run.reference()[c];
      if (axis.categorical()) {
        IntStream.range(0, axis.covariate().levels().size())
            .filter(level -> level != typical)
            .forEach(level -> moves.add(new Move(axis, c, Double.NaN, level)));
      } else {
        Arrays.stream(shifts)
            .forEach(shift -> moves.add(new Move(axis, c, shift, axis.shifted(typical, shift))));
      }
    }
    KernelCurve centre = run.model().curve(run.reference());
    List<Row> rows =
        Parallel.map(moves.size(), call.progress().silent(), m -> row(run, centre, moves.get(m)));
    result.table(TABLE, COLUMNS.frame(rows));
    if (call.wants(CHART)) {
      result.chart(CHART, chart(run, CurveSketch.of(centre, run.model()), rows));
    }
  }

  private static Row row(KernelRun run, KernelCurve centre, Move move) {
    double[] point = run.reference().clone();
    point[move.covariate] = move.value;
    KernelCurve curve = run.model().curve(point);
    Neighbourhood near = curve.neighbourhood();
    double horizon = run.model().horizon();
    return new Row(
        move,
        curve.areaTo(centre, horizon),
        curve.survival(run.profileAge()),
        near.size(),
        run.model().ignores(move.covariate)
            ? "ignored"
            : KernelTables.note(near, curve.outside(), !curve.reaches(horizon)),
        CurveSketch.of(curve, run.model()));
  }

  private static String words(Move move) {
    return KernelPoint.words(move.axis.covariate(), move.value);
  }

  private static Chart chart(KernelRun run, CurveSketch typical, List<Row> rows) {
    List<Integer> used =
        run.areas().stream()
            .map(KernelInfluence.Area::covariate)
            .filter(c -> !run.model().ignores(c))
            .limit(MOST_PANELS)
            .toList();
    List<Integer> shown = used.isEmpty() ? List.of(run.areas().get(0).covariate()) : used;
    List<List<Row>> drawn =
        shown.stream()
            .map(
                c ->
                    rows.stream()
                        .filter(row -> row.move.covariate == c && !Double.isNaN(row.area))
                        .sorted(Comparator.comparingDouble(row -> -row.size))
                        .limit(KernelPoint.MAX_DRAWN - 1)
                        .sorted(Comparator.comparingDouble(row -> row.move.value))
                        .toList())
            .toList();
    double lowest =
        drawn.stream()
            .flatMap(List::stream)
            .mapToDouble(row -> row.line.lowest())
            .reduce(typical.lowest(), Math::min);
    List<Chart> panels = new ArrayList<>();
    for (int p = 0; p < shown.size(); p++) {
      int c = shown.get(p);
      XyChart panel =
          CurveSketch.axes(run.covariate(c).name(), run, lowest)
              .add(
                  typical.series(
                      KernelPoint.words(run.covariate(c), run.reference()[c]) + " (typical)",
                      Style.GREY));
      int colour = 0;
      for (Row row : drawn.get(p)) {
        double shift = row.move.shift;
        String moved =
            Double.isNaN(shift) ? "" : " (" + (shift > 0 ? "+" : "") + Words.number(shift) + " SD)";
        String doubt = row.note.isEmpty() || used.isEmpty() ? "" : ", rough";
        panel.add(row.line.series(words(row.move) + moved + doubt, colour++));
      }
      panels.add(panel);
    }
    return new Panels(Math.min(2, panels.size()), panels);
  }
}
