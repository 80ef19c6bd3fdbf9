package org.wearout.core.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Families fitted to the same samples, each sample with parameters of its own, and compared by AICc
 * = -2 log-likelihood + 2kn / (n - k - 1), for k parameters and n units. The criterion is that of
 * Hurvich and Tsai (1989), Biometrika 76.
 *
 * @param entries best first; those without an AICc come last
 */
public record Ranking(List<Entry> entries) {
  /** The data cannot tell apart families whose AICc differ by less than this. */
  public static final double CLOSE = 4;

  /** A family of more than two parameters is chosen only with so many failures for each. */
  private static final int FAILURES_PER_PARAMETER = 5;

  /** A family that puts more than this share of lives below age 0 is not chosen. */
  private static final double NEGATIVE_LIVES = 0.001;

  /**
   * One family.
   *
   * @param fits one for each sample; none if the likelihood of any has no maximum
   * @param aicc NaN without fits, or with too few units
   */
  public record Entry(LifeFamily family, List<LifeFit> fits, double logLikelihood, double aicc) {
    /** The entry of these fits, one for each sample. */
    public static Entry of(LifeFamily family, List<LifeFit> fits) {
      double sum = fits.stream().mapToDouble(LifeFit::logLikelihood).sum();
      double k = fits.stream().mapToInt(LifeFit::estimated).sum();
      double n = fits.stream().mapToDouble(fit -> fit.sample().units()).sum();
      return new Entry(
          family,
          fits,
          fits.isEmpty() ? Double.NaN : sum,
          n > k + 1 ? -2 * sum + 2 * k * n / (n - k - 1) : Double.NaN);
    }

    public boolean fitted() {
      return !fits.isEmpty();
    }
  }

  public static Ranking of(List<LifeSample> samples, List<LifeFamily> families, Progress progress) {
    List<LifeFitter> fitters = samples.stream().map(s -> new LifeFitter(s, progress)).toList();
    return new Ranking(
        Parallel.map(families.size(), progress, i -> entry(fitters, families.get(i))).stream()
            .sorted(Comparator.comparingDouble(Entry::aicc))
            .toList());
  }

  private static Entry entry(List<LifeFitter> fitters, LifeFamily family) {
    List<LifeFit> fits = new ArrayList<>();
    for (LifeFitter fitter : fitters) {
      Optional<LifeFit> fit = fitter.fit(family);
      if (fit.isEmpty()) {
        return Entry.of(family, List.of());
      }
      fits.add(fit.get());
    }
    return Entry.of(family, List.copyOf(fits));
  }

  public Optional<Entry> entry(LifeFamily family) {
    return entries.stream().filter(entry -> entry.family() == family).findFirst();
  }

  /**
   * The Weibull, unless the data speak against it; then the simplest family, and the first in their
   * declared order, that the best does not clearly beat. Against the Weibull a parameter beyond two
   * counts double, since such families often fit noise. The exponential is never chosen: the
   * Weibull holds it, and has limits that allow for doubt about the shape.
   */
  public Optional<Entry> preferred() {
    List<Entry> eligible = entries.stream().filter(Ranking::eligible).toList();
    return eligible.stream()
        .filter(entry -> entry.family() == LifeFamily.WEIBULL)
        .filter(
            weibull -> eligible.stream().noneMatch(other -> score(other) <= weibull.aicc() - CLOSE))
        .findFirst()
        .or(
            () ->
                eligible.stream()
                    .filter(entry -> !(entry.aicc() >= eligible.get(0).aicc() + CLOSE))
                    .min(
                        Comparator.comparingInt((Entry e) -> e.family().size())
                            .thenComparing(Entry::family)));
  }

  /** The other families that fit about as well as the given one, or better. */
  public List<Entry> rivals(Entry chosen) {
    return entries.stream()
        .filter(entry -> entry.family() != chosen.family() && entry.aicc() < chosen.aicc() + CLOSE)
        .toList();
  }

  private static double score(Entry entry) {
    return entry.aicc() + 2.0 * entry.fits().size() * (entry.family().size() - 2);
  }

  private static boolean eligible(Entry entry) {
    int size = entry.family().size();
    return entry.fitted()
        && entry.family() != LifeFamily.EXPONENTIAL
        && entry.fits().stream()
            .allMatch(
                fit ->
                    (size == 2 || fit.sample().failures() >= FAILURES_PER_PARAMETER * size)
                        && -fit.life().logSurvival(Double.MIN_NORMAL) < NEGATIVE_LIVES);
  }
}
