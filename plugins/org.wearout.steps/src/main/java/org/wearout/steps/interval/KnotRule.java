package org.wearout.steps.interval;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.wearout.core.interval.Farrington;
import org.wearout.core.interval.KnotSelection;
import org.wearout.core.run.Progress;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;

/**
 * How the knots of the baseline are chosen.
 *
 * @param ages the user's own knots; otherwise empty
 */
record KnotRule(Kind kind, double[] ages) {
  static final Option<KnotRule> OPTION =
      Options.parsed(
              "knots",
              "Knots",
              "The ages at which the baseline may step. \"all\" uses every age that can improve the fit, and is the safe choice. \"minimal\" uses the fewest that explain every row."
                  + " \"forward\" starts from those and adds, one at a time, up to "
                  + KnotSelection.MOST_ADDED
                  + " that improve the fit significantly. Or list up to "
                  + Options.MAX_LIST
                  + " ages, divided by commas.",
              KnotRule::parse,
              "all")
          .in("Model");

  /** The rules. */
  enum Kind {
    ALL,
    MINIMAL,
    FORWARD,
    GIVEN;

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static KnotRule parse(String text) {
    for (Kind kind : List.of(Kind.ALL, Kind.MINIMAL, Kind.FORWARD)) {
      if (kind.id().equalsIgnoreCase(text)) {
        return new KnotRule(kind, new double[0]);
      }
    }
    double[] ages =
        Options.numberList(
            text.isEmpty() || Character.isLetter(text.charAt(0)) ? "" : text,
            -Double.MAX_VALUE,
            Double.MAX_VALUE);
    if (ages.length == 0 || Arrays.stream(ages).anyMatch(age -> age <= 0)) {
      throw Options.expected("all, minimal, forward, or ages above 0 divided by commas");
    }
    return new KnotRule(Kind.GIVEN, ages);
  }

  /** The fit. Its trace is empty unless knots are selected. */
  KnotSelection fit(Farrington data, Progress progress) {
    return switch (kind) {
      case ALL -> new KnotSelection(data.allKnots(progress), List.of(), true);
      case MINIMAL -> new KnotSelection(data.minimalKnots(progress), List.of(), true);
      case GIVEN -> new KnotSelection(data.givenKnots(ages, progress), List.of(), true);
      case FORWARD -> KnotSelection.forward(data, progress);
    };
  }
}
