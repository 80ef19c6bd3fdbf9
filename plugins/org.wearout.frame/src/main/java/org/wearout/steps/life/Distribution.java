package org.wearout.steps.life;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearout.core.life.LifeFamily;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;

/** The choice of a distribution of life. */
public enum Distribution implements Choice {
  @Shown(
      label = "Automatic",
      help = "The Weibull, unless another fits clearly better; then the simplest that does.")
  AUTO,
  @Shown(label = "Weibull", help = "A failure rate that rises or falls as a power of age.")
  WEIBULL,
  @Shown(label = "Lognormal", help = "The logarithm of life is normal, as is usual for fatigue.")
  LOGNORMAL,
  @Shown(label = "Log-logistic", help = "Like the lognormal, with longer tails.")
  LOGLOGISTIC,
  @Shown(label = "Exponential", help = "The same failure rate at every age.")
  EXPONENTIAL,
  @Shown(label = "Normal", help = "Lives spread evenly around their mean.")
  NORMAL,
  @Shown(label = "Extreme value", help = "The smallest extreme value, with a long early tail.")
  EXTREME_VALUE,
  @Shown(label = "Gamma", help = "A failure rate that levels off with age.")
  GAMMA,
  @Shown(
      label = "Gompertz",
      help = "A failure rate that grows by a fixed share in each unit of time.")
  GOMPERTZ,
  @Shown(label = "Weibull with threshold", help = "Nothing fails before a certain age.")
  WEIBULL_THRESHOLD,
  @Shown(label = "Weibull mixture", help = "Two populations, such as a weak and a sound one.")
  WEIBULL_MIXTURE,
  @Shown(label = "Weibull, limited population", help = "Only a share of the units can fail.")
  WEIBULL_LIMITED;

  /** The families of at most two parameters, in their order of preference. */
  public static final List<LifeFamily> SIMPLE =
      Stream.of(LifeFamily.values()).filter(family -> family.size() == 2).toList();

  public static Distribution of(LifeFamily family) {
    return valueOf(family.name());
  }

  /** Empty for the automatic choice. */
  public Optional<LifeFamily> family() {
    return this == AUTO ? Optional.empty() : Optional.of(LifeFamily.valueOf(name()));
  }

  /** The option that offers these families, and by default chooses among them. */
  public static Option<Distribution> option(List<LifeFamily> families) {
    return Options.choice(
            "distribution",
            "Distribution",
            "The distribution of life that is fitted.",
            Stream.concat(Stream.of(AUTO), families.stream().map(Distribution::of)).toList(),
            AUTO)
        .in("Model");
  }

  /** A family's name within a sentence. */
  public static String noun(LifeFamily family) {
    return switch (family) {
      case WEIBULL_THRESHOLD -> "three-parameter Weibull";
      case WEIBULL_LIMITED -> "limited-population Weibull";
      case WEIBULL, WEIBULL_MIXTURE, GOMPERTZ -> of(family).label();
      default -> of(family).label().toLowerCase(Locale.ROOT);
    };
  }

  /** Why the likelihood of a family may have no maximum, as a clause. */
  public static String noMaximum(LifeFamily family) {
    return "the likelihood has no maximum"
        + switch (family) {
          case WEIBULL_THRESHOLD -> ": it only rises as the threshold nears the first failure";
          case WEIBULL_MIXTURE ->
              " with two distinct populations, other than a spike on a few failures";
          case WEIBULL_LIMITED -> " at which some units never fail";
          case GOMPERTZ -> " at which the failure rate rises with age";
          default -> "";
        };
  }
}
