package org.wearout.steps.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.modes.Incidence;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;

/** The tables of Failure Modes. */
final class ModeTables {
  static final Port ESTIMATES =
      Estimate.PORT.described(
          "Estimates",
          "Each mode's life as if it were the only one; then the life of the system, under all modes; then that of the system without each mode.");

  static final Port INCIDENCE =
      Port.table(
          "incidence",
          "Cumulative incidence",
          "The share of units that each mode has claimed, at each of its failures and at the chosen ages. It assumes no distribution, nor that modes are independent.");

  static final Port TESTS =
      Port.table(
          "tests",
          "Tests of groups",
          "Gray's test that a mode claims the same share of units in every group.");

  /** Its distribution is blank for a system. */
  record Row(String mode, String distribution, Estimate estimate) {}

  record Step(
      String group,
      String mode,
      double time,
      double incidence,
      double stdError,
      Limits limits,
      double fitted) {}

  record Test(String mode, ChiSquare gray) {}

  static final Layout<Row> ROWS =
      Layout.<Row>of()
          .text("mode", Row::mode)
          .and(Estimate.LAYOUT, Row::estimate)
          .text("distribution", Row::distribution);

  static final Layout<Step> STEPS =
      Layout.<Step>of()
          .text("group", Step::group)
          .text("mode", Step::mode)
          .number("time", Step::time)
          .number("incidence", Step::incidence)
          .number("std_error", Step::stdError)
          .number("lower", step -> step.limits().lower())
          .number("upper", step -> step.limits().upper())
          .number("fitted_incidence", Step::fitted);

  static final Layout<Test> GRAY =
      Layout.<Test>of()
          .text("mode", Test::mode)
          .number("chi_square", test -> test.gray().statistic())
          .whole("df", test -> test.gray().degrees())
          .number("p_value", test -> test.gray().pValue());

  private ModeTables() {}

  static Frame estimates(List<GroupModes> groups, List<String> modeNames) {
    String system = modeNames.contains("system") ? "whole system" : "system";
    List<Row> rows = new ArrayList<>();
    for (GroupModes group : groups) {
      for (ModeFit mode : group.modes()) {
        String distribution = Distribution.of(mode.fitted().fit().family()).id();
        mode.estimates().forEach(row -> rows.add(new Row(mode.name(), distribution, row)));
      }
      group.estimates().forEach(row -> rows.add(new Row(system, "", row)));
      for (int m = 0; m < group.without().size(); m++) {
        String name = system + " without " + group.modes().get(m).name();
        group.without().get(m).forEach(row -> rows.add(new Row(name, "", row)));
      }
    }
    return ROWS.frame(rows);
  }

  /** The fitted incidence takes an integral, so it is given at the chosen ages only. */
  static Frame incidence(List<GroupModes> groups, LifeQuestions questions, Progress progress) {
    List<Step> steps = new ArrayList<>();
    double[] asked = Arrays.stream(questions.times()).sorted().toArray();
    for (GroupModes group : groups) {
      for (int m = 0; m < group.modes().size(); m++) {
        ModeFit mode = group.modes().get(m);
        Incidence curve = group.competing().incidence(mode.index());
        double[] own =
            Arrays.stream(curve.times())
                .filter(time -> Arrays.binarySearch(asked, time) < 0)
                .toArray();
        for (double time :
            DoubleStream.concat(Arrays.stream(own), Arrays.stream(asked)).sorted().toArray()) {
          progress.check();
          double fitted =
              Arrays.binarySearch(asked, time) < 0 ? Double.NaN : group.fittedIncidence(m, time);
          int at = curve.stepAt(time);
          boolean unseen =
              Ties.before(group.watched().last(), time)
                  && group.competing().all().survivalAt(time) > 0;
          double none = unseen ? Double.NaN : 0;
          steps.add(
              at < 0 || unseen
                  ? new Step(group.name(), mode.name(), time, none, none, Limits.NONE, fitted)
                  : new Step(
                      group.name(),
                      mode.name(),
                      time,
                      curve.incidence()[at],
                      curve.stdError()[at],
                      curve.limits(at, questions.level()),
                      fitted));
        }
      }
    }
    return STEPS.frame(steps);
  }
}
