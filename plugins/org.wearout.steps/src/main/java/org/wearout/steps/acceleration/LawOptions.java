package org.wearout.steps.acceleration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.acceleration.AccelerationRequest;
import org.wearout.core.acceleration.TemperatureUnit;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.TermOptions;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Shown;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Numbers;

/** The options of the Acceleration Test, and their reading. */
final class LawOptions {
  private static final String LAW = "Acceleration law";
  private static final String SMOOTH = "L2 test, for many stress levels";

  /** The laws, named as {@link AccelerationLaw.Form}. */
  enum Law implements Choice {
    @Shown(
        label = "Log-linear",
        help = "Each equal step in stress divides life by the same factor.")
    LOG_LINEAR,
    @Shown(
        label = "Inverse power",
        help =
            "Life goes as a power of the stress, as is usual for voltage, load and pressure. The stress must be above 0.")
    INVERSE_POWER,
    @Shown(
        label = "Arrhenius",
        help =
            "For temperature: log life is linear in one over the absolute temperature. The slope is the activation energy in electronvolts.")
    ARRHENIUS,
    @Shown(
        label = "Eyring",
        help =
            "For temperature: the Arrhenius life divided by the absolute temperature. The slope is the activation energy in electronvolts.")
    EYRING
  }

  /** The units, named as {@link TemperatureUnit}. */
  enum Degrees implements Choice {
    CELSIUS("degrees Celsius"),
    KELVIN("kelvin"),
    FAHRENHEIT("degrees Fahrenheit");

    private final String words;

    Degrees(String words) {
      this.words = words;
    }

    String words() {
      return words;
    }

    @Override
    public String label() {
      return name().charAt(0) + id().substring(1);
    }

    @Override
    public String help() {
      return "The stress column, the use stress and the bandwidth are in " + words + ".";
    }
  }

  /** The baselines, named as {@link LifeDistribution} but for the last. */
  enum Baseline implements Choice {
    @Shown(
        label = "Weibull",
        help =
            "The usual choice for insulation, bearings and other parts that fail at their weakest point.")
    WEIBULL,
    @Shown(
        label = "Lognormal",
        help =
            "The usual choice for fatigue and chemical decay. With no survivors it adds an exact F test.")
    LOGNORMAL,
    @Shown(
        label = "Log-logistic",
        help = "Like the lognormal, with more very short and very long lives.")
    LOGLOGISTIC,
    @Shown(label = "Exponential", help = "A failure rate that does not change with age.")
    EXPONENTIAL,
    @Shown(
        label = "Unspecified",
        help =
            "Assumes no distribution: least squares on log life, allowing for survivors. Every unit must be watched from new, and failure ages must be exact.")
    UNSPECIFIED
  }

  static final Option<String> STRESS =
      Options.column(
              "stress",
              "Stress",
              "The stress that each unit, or each of its steps, ran at, such as its temperature or voltage. A second stress goes under the covariates.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in(LAW)
          .guessing(
              ColumnGuess.named("stress", "temp*", "volt*", "kv", "load", "pressure", "humidity")
                  .numeric());
  static final Option<Law> FUNCTION =
      Options.choice(
              "function", "Law", "How life is supposed to depend on the stress.", Law.LOG_LINEAR)
          .in(LAW);
  static final Option<Degrees> UNIT =
      Options.choice(
              "temperatureUnit",
              "Temperature unit",
              "The unit of the stress column. The law works on absolute temperature, so a wrong unit gives a wrong activation energy and wrong factors.",
              Degrees.CELSIUS)
          .in(LAW)
          .when(FUNCTION, Law.ARRHENIUS, Law.EYRING);
  static final Option<OptionalDouble> USE =
      Options.parsed(
              "useStress",
              "Use stress",
              "The stress in service, in the unit of the stress column. Acceleration factors refer to it. If blank, it is the lowest stress tested.",
              LawOptions::numberOrBlank,
              "")
          .in(LAW);
  static final Option<Baseline> METHOD =
      Options.choice(
              "method",
              "Baseline",
              "The distribution of life at a given stress. The law stretches it and leaves its shape alone.",
              Baseline.WEIBULL)
          .in(LAW);
  static final Option<Double> NULL_SLOPE =
      Options.decimal(
              "nullSlope",
              "Slope to test",
              "The value that the tests of the law's slope try, such as a handbook's activation energy. 0 asks whether the stress matters at all. The slope is that of log life, so it is -3 if life goes as one over the cube of the stress.",
              -1e12,
              1e12,
              0)
          .in(LAW);
  static final Option<OptionalDouble> BANDWIDTH =
      Options.positiveOrAuto(
              "bandwidth",
              "Bandwidth",
              "The standard deviation of the smoothing kernel, in the unit of the stress: at least a hundredth of its range. If blank, it is chosen from the spread of the stresses. Giving one adds the L2 tests even where the levels are few.")
          .in(SMOOTH)
          .asAdvanced();
  static final Option<Double> TRIM =
      Options.decimal(
              "trim",
              "Trimming",
              "The share of the range of stress that the L2 distance leaves out at each end, where smoothing is least sure.",
              0,
              0.45,
              0.125)
          .in(SMOOTH)
          .asAdvanced();
  static final Option<Boolean> CASES =
      Options.toggle(
              "l2Cases",
              "Also resample cases",
              "Adds the L2 tests by resampled cases, for comparison with the literature. They almost never reject, even a wrong law, and never decide the verdict.",
              false)
          .in(SMOOTH)
          .asAdvanced();
  static final Option<Integer> REPLICATES = Inference.replicates(999);

  static final Option<LimitChoice> LIMITS =
      LimitChoice.option(
              List.of(LimitChoice.AUTO, LimitChoice.LIKELIHOOD_RATIO, LimitChoice.WALD),
              LimitChoice.AUTO)
          .described("Limits", "How the limits of the estimates at use conditions are found.")
          .when(
              METHOD,
              Baseline.WEIBULL,
              Baseline.LOGNORMAL,
              Baseline.LOGLOGISTIC,
              Baseline.EXPONENTIAL);

  static final List<Option<?>> ALL =
      Options.join(
          List.of(
              List.of(STRESS, FUNCTION, UNIT, USE, METHOD, NULL_SLOPE),
              LifetimeOptions.ANY,
              TermOptions.WITH_COVARIATES,
              List.of(UseCondition.OPTION, LifeQuestions.B_LIVES, LifeQuestions.TIMES),
              List.of(
                  BANDWIDTH, TRIM, CASES, REPLICATES, LIMITS, Inference.LEVEL, Inference.SEED)));

  private LawOptions() {}

  private static OptionalDouble numberOrBlank(String text) {
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (!Double.isFinite(Numbers.parse(text))) {
      throw Options.expected("a number, or blank");
    }
    return OptionalDouble.of(Numbers.parse(text));
  }

  static AccelerationLaw law(Settings settings) {
    return new AccelerationLaw(
        AccelerationLaw.Form.valueOf(settings.get(FUNCTION).name()),
        TemperatureUnit.valueOf(settings.get(UNIT).name()));
  }

  /** What is wrong with a stress that the law does not allow; it completes "... is". */
  static String fault(Settings settings) {
    return law(settings).form().thermal()
        ? "at or below absolute zero, read as " + settings.get(UNIT).words()
        : "0 or less, where the inverse power law is not defined";
  }

  static AccelerationRequest request(Setup setup) {
    Baseline baseline = setup.get(METHOD);
    return new AccelerationRequest(
        baseline == Baseline.UNSPECIFIED
            ? Optional.empty()
            : Optional.of(LifeDistribution.valueOf(baseline.name())),
        setup.get(NULL_SLOPE),
        setup.get(Inference.LEVEL),
        setup.get(BANDWIDTH),
        setup.get(TRIM),
        setup.get(CASES),
        setup.get(REPLICATES),
        setup.get(Inference.SEED));
  }
}
