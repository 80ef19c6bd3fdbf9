package org.wearout.steps.modes;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.estimate.LifeModel;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.modes.CompetingModes;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.ModeSample;
import org.wearout.steps.input.Sample;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.Groups;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.life.Prose;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Layout;
import org.wearout.steps.warning.WarningCode;

/** The Failure Modes step. */
@AutoService(Step.class)
public final class FailureModes implements Step {
  private static final int MOST_MODES = 20;

  /** Gray's test takes time in the cube of the groups. */
  private static final int MOST_GROUPS = 20;

  static final Option<Distribution> DISTRIBUTION =
      Distribution.option(Distribution.SIMPLE)
          .described(
              "Distribution",
              "The distribution of each mode. The automatic choice is made for each mode apart.");

  private static final Option<String> MODE =
      Options.column(
              "mode",
              "Failure mode",
              "How each unit failed, such as seal or bearing. A blank marks a survivor, so no event column is needed.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in(LifetimeOptions.FORM.section())
          .guessing(ColumnGuess.named("mode", "cause", "mechanism"))
          .asOutcome();

  private static final Port CHART =
      Ports.CHART.described(
          "Probability plot",
          "Each mode's failures and fitted line, with the line of all modes together.");

  private static final Port INCIDENCE_CHART =
      Port.chart(
          "incidence-chart",
          "Chart of incidence",
          "The share of units that each mode has claimed by each age.");

  private record Run(ModeSample data, List<GroupModes> groups, List<ModeTables.Test> tests) {
    Stream<ModeFit> fits() {
      return groups.stream().flatMap(group -> group.modes().stream());
    }

    /** The least of the modes' p-values, multiplied by their number. */
    double pValue() {
      double[] known =
          tests.stream().mapToDouble(test -> test.gray().pValue()).filter(p -> p >= 0).toArray();
      return Math.min(1, known.length * Arrays.stream(known).min().orElse(Double.NaN));
    }
  }

  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .and(Sample.COUNTS, run -> run.data().sample())
          .whole("modes", run -> run.data().names().size())
          .number(
              "log_likelihood",
              run -> run.fits().mapToDouble(mode -> mode.fitted().fit().logLikelihood()).sum())
          .number("p_value", Run::pValue);

  @Override
  public String name() {
    return "Failure Modes";
  }

  @Override
  public String purpose() {
    return "Separates the ways in which units fail, and shows what removing each would gain.";
  }

  @Override
  public String help() {
    return """
        Fits a distribution to each mode of failure, with the other modes' failures as suspensions, and multiplies them \
        into the life of the system. It also gives the system's life without each mode. Those figures assume that the \
        modes are independent.

        The cumulative incidence is the share of units that a mode has really claimed by each age. It assumes nothing, \
        and allows for late entry. With groups, Gray's test says whether that share differs between them.

        The model is the system's. Failure ages must be exact.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "competing risks",
        "cumulative incidence",
        "Aalen-Johansen",
        "Gray's test",
        "Weibull",
        "cause of failure");
  }

  @Override
  public Category category() {
    return Category.DESCRIBE;
  }

  @Override
  public List<Port> inputs() {
    return List.of(
        Ports.TABLE.described(
            "Lifetimes", "One row per unit, with its age and the mode of its failure."));
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Ports.MODEL,
        ModeTables.ESTIMATES,
        Ports.SUMMARY,
        CHART,
        ModeTables.INCIDENCE,
        INCIDENCE_CHART,
        ModeTables.TESTS);
  }

  @Override
  public List<Option<?>> options() {
    Option<String> event =
        LifetimeOptions.EVENT.described(
            "Event",
            "Says whether the unit failed, if survivors have a value under the mode too. With none chosen, a"
                + " column named event is used if there is one; otherwise a unit failed if it has a mode.");
    return Options.join(
        List.of(
            List.of(MODE),
            LifetimeOptions.EXACT.stream()
                .<Option<?>>map(option -> option.key().equals(event.key()) ? event : option)
                .toList(),
            List.of(
                DISTRIBUTION,
                Groups.OPTION,
                LifeQuestions.B_LIVES,
                LifeQuestions.TIMES,
                Inference.LEVEL,
                LifeQuestions.SIDES),
            LimitChoice.OPTIONS));
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("life-distributions", LifeModel.class);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    if (setup.column(MODE).equals(setup.get(Groups.OPTION))) {
      throw new RefusalException(
          "The mode is known only once a unit fails. Choose another column under "
              + Groups.OPTION.cite()
              + ".");
    }
    LifeQuestions.of(setup);
    plan.model(Ports.MODEL, Groups.check(setup))
        .table(ModeTables.ESTIMATES, ModeTables.ROWS)
        .table(Ports.SUMMARY, SUMMARY)
        .table(ModeTables.INCIDENCE, ModeTables.STEPS)
        .table(ModeTables.TESTS, ModeTables.GRAY);
  }

  @Override
  public void run(Call call, Result result) {
    ModeSample data =
        ModeSample.read(
            call,
            call.get(MODE),
            List.of(call.get(Groups.OPTION)),
            rows -> Groups.screen(call, rows));
    Groups groups = Groups.of(call, data.sample());
    requireFew(data.names().size(), MOST_MODES, MODE);
    requireFew(groups.size(), MOST_GROUPS, Groups.OPTION);
    Lifetimes all = Weights.effective(data.sample().lifetimes());
    List<GroupModes> fitted = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      call.progress().report(0.2 + 0.7 * g / groups.size());
      int[] modes = Arrays.stream(groups.rows(g)).map(row -> data.modes()[row]).toArray();
      fitted.add(
          GroupModes.of(call, groups.names().get(g), groups.select(all, g), modes, data.names()));
      warnOfThinStart(call, fitted.get(g));
    }
    List<ModeTables.Test> tests = new ArrayList<>();
    if (groups.size() > 1) {
      CompetingModes pooled = new CompetingModes(all, data.modes());
      for (int m = 0; m < data.names().size(); m++) {
        tests.add(
            new ModeTables.Test(
                data.names().get(m),
                pooled.gray(m, groups.codes(), groups.size(), call.progress())));
      }
    }
    LifeQuestions questions = LifeQuestions.of(call);
    List<List<FittedLife>> lives =
        fitted.stream().map(group -> group.modes().stream().map(ModeFit::fitted).toList()).toList();
    result
        .model(Ports.MODEL, new LifeModel(groups.coding(), lives, all.ages()))
        .table(ModeTables.ESTIMATES, ModeTables.estimates(fitted, data.names()))
        .table(Ports.SUMMARY, SUMMARY.row(new Run(data, fitted, tests)))
        .table(ModeTables.TESTS, ModeTables.GRAY.frame(tests));
    ModeReport.write(
        fitted,
        tests,
        questions,
        AgeName.of(call).unit(),
        result.report().routine(data.sample().sentence()));
    if (call.wants(ModeTables.INCIDENCE)) {
      result.table(ModeTables.INCIDENCE, ModeTables.incidence(fitted, questions, call.progress()));
    }
    if (call.wants(CHART)) {
      result.chart(CHART, ModeCharts.probability(call, fitted));
    }
    if (call.wants(INCIDENCE_CHART)) {
      result.chart(INCIDENCE_CHART, ModeCharts.incidence(call, fitted));
    }
  }

  private static void warnOfThinStart(Call call, GroupModes group) {
    ProductLimit all = group.competing().all();
    String subject = "cumulative incidence" + Prose.subject(group.name());
    double first = group.watched().first();
    if (all.times().length > 0 && ThinRisk.late(first, 0, all.times()[all.times().length / 2])) {
      call.warn(
          WarningCode.LATE_START,
          "No unit was watched before age "
              + Words.number(first, 4)
              + ", so the "
              + subject
              + " is that of units which reach this age.");
    }
    ThinRisk.lastThin(all.atRisk(), step -> true)
        .ifPresent(
            step ->
                call.warn(
                    WarningCode.THIN_RISK_SET,
                    "At age "
                        + Words.number(all.times()[step], 4)
                        + " the "
                        + subject
                        + " rests on only "
                        + Words.count(all.atRisk()[step], "unit")
                        + " at risk, although more come under watch later. It is unreliable from there on; go by the fitted distributions."));
  }

  private static void requireFew(int count, int most, Option<String> option) {
    if (count > most) {
      throw new RefusalException(
          "The column under "
              + option.cite()
              + " has "
              + count
              + " different values, and at most "
              + most
              + " can be analysed. Merge the rare ones.");
    }
  }
}
