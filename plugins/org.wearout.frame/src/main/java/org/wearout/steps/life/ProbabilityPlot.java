package org.wearout.steps.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.AgeCounts;
import org.wearout.core.life.Life;
import org.wearout.core.life.Paper;
import org.wearout.core.life.PlottingPositions;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Progress;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;

/** Failures, suspensions, fitted lines and their bands on probability paper. */
public final class ProbabilityPlot {
  private static final int LINE_POINTS = 120;
  private static final int BAND_POINTS = 17;

  /** The most suspensions that are drawn for one sample. */
  private static final int MOST_SUSPENSIONS = 200;

  /** The axis follows a line at most this factor beyond the ages in the data. */
  private static final double REACH = 10;

  private static final double[] BOTTOMS = {0.01, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-9};

  private final Paper paper;
  private final List<Track> tracks = new ArrayList<>();

  /**
   * One line with what belongs to it.
   *
   * @param band the limits of survival at an age, if it has a band
   */
  public record Track(
      String name,
      int colour,
      Life life,
      PlottingPositions points,
      double[] suspensions,
      Optional<DoubleFunction<Limits>> band) {

    /** A line alone. */
    public static Track line(String name, int colour, Life life) {
      double[] none = {};
      return new Track(
          name, colour, life, new PlottingPositions(none, none, none), none, Optional.empty());
    }

    /** The line of any model's curve. */
    public static Track of(String name, int colour, LifeCurve curve) {
      return line(name, colour, new Drawn(curve));
    }

    /** The same with a sample's failures. Those before any unit was watched are the line's. */
    public Track with(PlottingPositions failures, AgeRange watched) {

      return new Track(name, colour, life, failures.after(life, watched), suspensions, band);
    }

    public Track suspended(AgeCounts survivors) {
      int every = survivors.size() / MOST_SUSPENSIONS + 1;
      double[] ages =
          IntStream.range(0, survivors.size())
              .filter(i -> (survivors.size() - 1 - i) % every == 0)
              .mapToDouble(i -> survivors.ages()[i])
              .toArray();
      return new Track(name, colour, life, points, ages, band);
    }

    public Track banded(LifeCurve curve, double level) {
      return new Track(
          name,
          colour,
          life,
          points,
          suspensions,
          Optional.of(age -> curve.survivalLimits(age, level)));
    }
  }

  /** As much of a life as a plot reads. A curve has no density, and may not reach a share. */
  private record Drawn(LifeCurve curve) implements Life {
    @Override
    public double logSurvival(double age) {
      return curve.logSurvival(age);
    }

    @Override
    public double logDensity(double age) {
      return Double.NaN;
    }

    @Override
    public double quantile(double share) {
      double age = curve.quantile(share);
      return Double.isNaN(age) ? Double.POSITIVE_INFINITY : age;
    }
  }

  public ProbabilityPlot(Paper paper) {
    this.paper = paper;
  }

  public ProbabilityPlot add(Track track) {
    tracks.add(track);
    return this;
  }

  public XyChart chart(String title, String ageLabel, Progress progress) {
    DoubleSummaryStatistics shares = all(track -> track.points().shares());
    double bottom =
        Arrays.stream(BOTTOMS)
            .filter(share -> share < 0.7 * shares.getMin())
            .findFirst()
            .orElse(1e-12);
    double top =
        shares.getMax() > 0.98
            ? 0.9999
            : shares.getMax() > 0.05 || shares.getCount() == 0 ? 0.99 : 0.5;
    double[] span = span(bottom, top);
    XyChart chart =
        new XyChart(
            title,
            Scale.of(ageLabel, paper.logarithmic() ? Scale.Kind.LOG : Scale.Kind.LINEAR)
                .from(span[0])
                .to(span[1]),
            Scale.probability("Share failed", paper.law()::quantile).from(bottom).to(top));
    for (Track track : tracks) {
      track.band().ifPresent(band -> chart.add(band(track, band, span, bottom, top, progress)));
    }
    double low = paper.law().quantile(bottom);
    double floor =
        -Math.expm1(paper.law().logSurvival(low + 0.015 * (paper.law().quantile(top) - low)));
    boolean alone = tracks.size() == 1;
    for (Track track : tracks) {
      double[] ages = grid(span, LINE_POINTS);
      double[] failed =
          Arrays.stream(ages).map(age -> -Math.expm1(track.life().logSurvival(age))).toArray();
      chart.add(Series.of(track.name(), Series.Mark.LINE, track.colour(), ages, failed));
      PlottingPositions points = track.points();
      if (points.ages().length > 0) {
        chart.add(
            Series.of(
                alone ? "Failures" : "",
                Series.Mark.POINTS,
                track.colour(),
                points.ages(),
                points.shares()));
      }
    }
    double[] suspensions =
        tracks.stream().flatMapToDouble(t -> Arrays.stream(t.suspensions())).sorted().toArray();
    if (suspensions.length > 0) {
      double[] level = Arrays.stream(suspensions).map(age -> floor).toArray();
      chart.add(
          Series.of(
              "Suspensions (along the foot)", Series.Mark.RUG, Style.GREY, suspensions, level));
    }
    return chart;
  }

  private DoubleSummaryStatistics all(Function<Track, double[]> part) {
    return tracks.stream()
        .flatMapToDouble(track -> Arrays.stream(part.apply(track)))
        .summaryStatistics();
  }

  /** The ages in the data, widened to where the lines leave the paper. */
  private double[] span(double bottom, double top) {
    DoubleSummaryStatistics data = all(track -> track.points().ages());
    DoubleSummaryStatistics suspended = all(Track::suspensions);
    // A line without data of its own is what the plot is for, so its middle must show.
    data.combine(
        all(
            t ->
                t.points().ages().length > 0
                    ? new double[0]
                    : Arrays.stream(new double[] {t.life().quantile(0.1), t.life().quantile(0.5)})
                        .filter(age -> age > 0 && Double.isFinite(age))
                        .toArray()));
    if (data.getCount() == 0) {
      data.accept(Math.max(1, suspended.getMax()));
    }
    double last = Math.max(data.getMax(), suspended.getMax());
    double start = all(track -> new double[] {track.life().quantile(bottom)}).getMin();
    double end = all(track -> new double[] {track.life().quantile(top)}).getMax();
    double from =
        paper.place(
            Math.min(data.getMin(), start > data.getMin() / REACH ? start : data.getMin() / REACH));
    double reach = paper.logarithmic() && Double.isFinite(end) ? REACH : 2;
    double to = paper.place(Math.max(last, end < last * reach ? end : last * reach));
    double margin = 0.04 * (to - from);
    return new double[] {
      Math.max(paper.age(from - margin), paper.age(from) / REACH), paper.age(to + margin)
    };
  }

  private double[] grid(double[] span, int points) {
    return Arrays.stream(Series.grid(paper.place(span[0]), paper.place(span[1]), points))
        .map(paper::age)
        .toArray();
  }

  private Series band(
      Track track,
      DoubleFunction<Limits> band,
      double[] span,
      double bottom,
      double top,
      Progress progress) {
    double[] ages = grid(span, BAND_POINTS);
    double[] lower = new double[ages.length];
    double[] upper = new double[ages.length];
    DoubleUnaryOperator shown =
        share -> Math.max(1e-6 * bottom, Math.min(1 - 1e-11 * (1 - top), share));
    for (int i = 0; i < ages.length; i++) {
      progress.check();
      Limits survival = band.apply(ages[i]);
      lower[i] = shown.applyAsDouble(1 - survival.upper());
      upper[i] = shown.applyAsDouble(1 - survival.lower());
    }
    return Series.band("", Series.Mark.BAND, track.colour(), ages, lower, upper);
  }
}
