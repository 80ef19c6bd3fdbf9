package org.wearout.steps.life;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.wearout.core.RefusalException;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.estimate.Quantity;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.Life;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * What the user asks of a fitted life.
 *
 * @param percents those of the B-lives
 * @param lowerOnly whether only a lower limit is given, with the whole confidence
 */
public record LifeQuestions(double[] percents, double[] times, double level, boolean lowerOnly) {
  private static final String SECTION = "Results";
  private static final int MOST_QUESTIONS = 100;

  /** Which limits are given. */
  public enum Sides implements Choice {
    @Shown(label = "Both", help = "A lower and an upper limit, which share the risk of a miss.")
    BOTH,
    @Shown(label = "Lower only", help = "A one-sided lower limit, as a specification asks for.")
    LOWER
  }

  public static final Option<double[]> B_LIVES =
      bLives(
              "Gives the age by which each percentage has failed: 10 gives the B10 life. Divide several by commas.",
              "10, 50")
          .in(SECTION);

  public static final Option<double[]> TIMES =
      Options.numbers(
              "times",
              "Survival at ages",
              "Gives the chance that a new unit reaches each of these ages (its reliability), such as 500, 1000.",
              0,
              Double.MAX_VALUE,
              "")
          .in(SECTION);

  public static final Option<Sides> SIDES =
      Options.choice("sides", "Sides", "Which confidence limits are given.", Sides.BOTH)
          .in(Inference.LEVEL.section())
          .asAdvanced();

  /** A step that has no choice of sides gives both. */
  public static LifeQuestions of(Setup setup) {
    double[] percents = Arrays.stream(setup.get(B_LIVES)).distinct().toArray();
    double[] times = Arrays.stream(setup.get(TIMES)).distinct().toArray();
    requireFew(percents.length + times.length);
    return new LifeQuestions(
        percents, times, setup.get(Inference.LEVEL), setup.get(SIDES) == Sides.LOWER);
  }

  /** The option of B-lives, with a step's own help and default. */
  public static Option<double[]> bLives(String help, String usual) {
    return Options.numbers(
        "lifePercentiles", "B-lives (percent failed)", help, 1e-6, 99.9999, usual);
  }

  /** Refuses too many B-lives and survivals. */
  public static void requireFew(int questions) {
    if (questions > MOST_QUESTIONS) {
      throw new RefusalException(
          "Ask for at most "
              + MOST_QUESTIONS
              + " values under "
              + B_LIVES.cite()
              + " and "
              + TIMES.cite()
              + ".");
    }
  }

  public static String bLifeName(double percent) {
    return "b" + plain(percent) + "_life";
  }

  public static String survivalName(double time) {
    return "survival_at_" + plain(time);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** The level of the two-sided limits whose lower one is asked for. */
  public double twoSided() {
    return lowerOnly ? 2 * level - 1 : level;
  }

  /** "95% limits", or "95% lower limits". */
  public String limitWords() {
    return Words.percent(level) + (lowerOnly ? " lower limits" : " limits");
  }

  /** A fit's parameters, then the {@link #answers}. A parameter that was given has no limits. */
  public List<Estimate> all(
      String group, FittedLife fitted, EstimatedLife life, AgeRange watched, Progress progress) {
    List<Estimate> rows = new ArrayList<>();
    for (Quantity quantity : Quantity.parameters(fitted.fit().family())) {
      progress.check();
      rows.add(
          fitted.fit().fixedScale() && quantity.kind() == Quantity.Kind.SCALE
              ? new Estimate(group, quantity.name(), life.estimate(quantity), Limits.NONE, false)
              : row(group, life, quantity, value -> false));
    }
    rows.addAll(answers(group, life, watched, progress));
    return rows;
  }

  /** The mean life, the B-lives, and the survival at each age. */
  public List<Estimate> answers(
      String group, EstimatedLife life, AgeRange watched, Progress progress) {
    DoublePredicate outside = age -> age > watched.last() || age < watched.first();
    Life kind = life.life();
    List<Estimate> rows = new ArrayList<>(List.of(row(group, life, Quantity.mean(kind), outside)));
    for (double percent : percents) {
      progress.check();
      rows.add(
          row(group, life, Quantity.quantile(bLifeName(percent), percent / 100, kind), outside));
    }
    for (double time : times) {
      progress.check();
      rows.add(
          time == 0
              ? new Estimate(group, survivalName(time), 1, new Limits(1, 1), false)
              : row(
                  group,
                  life,
                  Quantity.survival(survivalName(time), time, kind),
                  v -> outside.test(time)));
    }
    return rows;
  }

  /** The B-lives and the survivals of any model's curve. */
  public List<Estimate> answersOf(String group, LifeCurve curve, AgeRange watched) {
    List<Estimate> rows = new ArrayList<>();
    for (double percent : percents) {
      double age = curve.quantile(percent / 100);
      rows.add(
          new Estimate(
              group,
              bLifeName(percent),
              age,
              curve.quantileLimits(percent / 100, level),
              age > watched.last()));
    }
    for (double time : times) {
      rows.add(
          new Estimate(
              group,
              survivalName(time),
              curve.survival(time),
              curve.survivalLimits(time, level),
              time > watched.last()));
    }
    return rows;
  }

  /** One quantity with its limits. Without a failure there is no estimate, only a bound. */
  public Estimate row(
      String group, EstimatedLife life, Quantity quantity, DoublePredicate extrapolated) {
    double value = life.estimate(quantity);
    Limits limits = life.limits(quantity, twoSided());
    return new Estimate(
        group,
        quantity.name(),
        life.bound() ? Double.NaN : value,
        lowerOnly ? new Limits(limits.lower(), Double.NaN) : limits,
        extrapolated.test(life.bound() ? limits.lower() : value));
  }

  /**
   * Warns if a survival, or even the earliest B-life, lies outside the ages watched. The mean and
   * the later B-lives do so in most tests, and are only marked.
   */
  public void warnOfExtrapolation(
      Call call, List<Estimate> rows, AgeRange watched, String subject) {
    String earliest = bLifeName(Arrays.stream(percents).min().orElse(0));
    List<String> beyond =
        rows.stream()
            .filter(Estimate::extrapolated)
            .filter(row -> row.quantity().equals(earliest) || row.quantity().startsWith("survival"))
            .map(Estimate::label)
            .limit(3)
            .toList();
    if (!beyond.isEmpty()) {
      call.warn(
          WarningCode.EXTRAPOLATION,
          "The "
              + Prose.and(beyond)
              + subject
              + (beyond.size() == 1 ? " lies" : " lie")
              + " outside the ages watched ("
              + Words.number(watched.first())
              + " to "
              + Words.number(watched.last())
              + "), where the distribution cannot be checked. The limits assume that it holds there.");
    }
  }
}
