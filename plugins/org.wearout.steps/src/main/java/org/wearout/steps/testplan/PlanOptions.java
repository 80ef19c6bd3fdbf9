package org.wearout.steps.testplan;

import java.util.List;
import java.util.OptionalDouble;
import org.wearout.core.demonstration.Demonstration;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;

/** The options of the Test Planner. */
final class PlanOptions {
  private static final String GOAL = "What to show";
  private static final String TEST = "The test";

  /** The one of the three that is not given. */
  enum Unknown implements Choice {
    @Shown(label = "Units", help = "How many units must run for the given time.")
    UNITS,
    @Shown(label = "Test time", help = "How long the given units must run.")
    TEST_TIME,
    @Shown(label = "Reliability", help = "What a passed test of the given size shows.")
    RELIABILITY
  }

  static final Option<Unknown> SOLVE_FOR =
      Options.choice(
              "solveFor",
              "Solve for",
              "What the plan works out from the other settings.",
              Unknown.UNITS)
          .in(GOAL);

  static final Option<Double> RELIABILITY =
      Options.decimal(
              "reliability",
              "Reliability",
              "The share of units that must outlive the mission: 0.9 shows a B10 life as long as the mission.",
              1e-6,
              0.999999999,
              0.9)
          .in(GOAL)
          .when(SOLVE_FOR, Unknown.UNITS, Unknown.TEST_TIME);

  static final Option<OptionalDouble> MISSION =
      Options.positiveOrAuto(
              "mission",
              "Mission",
              "The age at which the reliability is to hold, in hours, cycles or any unit. Blank for 1, so that times count in missions.")
          .in(GOAL);

  static final Option<Double> CONFIDENCE =
      Options.decimal(
              "confidence",
              "Confidence level",
              "How sure a passed test makes you, as a share. A product of just that reliability fails the test with this chance.",
              0.5,
              0.9999,
              0.9)
          .in(GOAL);

  static final Option<Integer> UNITS =
      Options.whole("units", "Units", "How many units are tested.", 1, Demonstration.MOST_UNITS, 10)
          .in(TEST)
          .when(SOLVE_FOR, Unknown.TEST_TIME, Unknown.RELIABILITY);

  static final Option<OptionalDouble> TEST_TIME =
      Options.positiveOrAuto(
              "testTime",
              "Test time",
              "How long each unit runs, in the mission's unit. Blank for one mission.")
          .in(TEST)
          .when(SOLVE_FOR, Unknown.UNITS, Unknown.RELIABILITY);

  static final Option<Integer> FAILURES =
      Options.whole(
              "failuresAllowed",
              "Failures allowed",
              "The test is passed with at most so many failures. Allowing some needs more units, but a good product passes more often.",
              0,
              1000,
              0)
          .in(TEST);

  static final Option<OptionalDouble> SHAPE =
      Options.positiveOrAuto(
              "shape",
              "Known Weibull shape",
              "The shape (beta) from earlier tests, which trades test time for units. Blank for 1. It has no effect on a test of one mission.")
          .in(TEST);

  static final Option<OptionalDouble> TRUE_LIFE =
      Options.positiveOrAuto(
              "trueLife",
              "True mean life",
              "Gives the chance that a product with this mean life passes the test. Blank for none.")
          .in(TEST);

  static final List<Option<?>> ALL =
      List.of(
          SOLVE_FOR,
          RELIABILITY,
          MISSION,
          CONFIDENCE,
          UNITS,
          TEST_TIME,
          FAILURES,
          SHAPE,
          TRUE_LIFE);

  private PlanOptions() {}
}
