package org.wearout.steps.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.design.Covariate;
import org.wearout.core.recurrent.Stock;
import org.wearout.core.renewal.Programme;
import org.wearout.steps.Port;
import org.wearout.steps.Setup;
import org.wearout.steps.plan.RenewalWords;
import org.wearout.steps.register.Days;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.TextColumn;

/** The jobs of the scenarios, each with its reason, and the year of each unit. */
final class JobList {
  static final Port PROGRAMME =
      Port.table(
          "programme",
          "Programme",
          "A row for each job of each budget, by year and then by merit: its length, cost and number of units, the failures that it avoids up to the horizon, its benefit, and the reason for it."
              + " The benefit is the present value of the failure costs avoided; with no cost of a failure, it is the failures avoided, weighted by consequence.");
  static final Layout<Line> LAYOUT =
      Layout.<Line>of()
          .number("budget", line -> line.scenario.budget())
          .whole("year", Line::year)
          .text("project", Line::project)
          .number("length", Line::length)
          .number("cost", Line::cost)
          .whole("units", line -> line.list.units.jobs().size(line.job()))
          .number("failures_avoided", Line::avoided)
          .number("benefit", Line::benefit)
          .text("reason", Line::reason);
  static final Port UNITS =
      Port.table(
              "units",
              "Units",
              "The ranking's rows with all their columns, geometry too, and for each budget above 0 the year in which the unit is first renewed; blank for never. Map nodes can colour by it.")
          .extending(ScenarioOptions.RANKING);

  /** A factor is worth naming from this size on. */
  private static final double NOTABLE = 1.5;

  private final Comparison all;
  private final RankedUnits units;
  private final int[] years;
  private final int[] kinds;
  private final @Nullable String[] reasons;

  /** One renewal of a scenario. */
  record Line(JobList list, Scenario scenario, int renewal) {
    int job() {
      return scenario.programme().job()[renewal];
    }

    int year() {
      return list.years[scenario.programme().year()[renewal]];
    }

    String project() {
      return list.units.names().apply(job());
    }

    double length() {
      return list.units.length(job());
    }

    double cost() {
      return list.units.jobs().cost()[job()];
    }

    double avoided() {
      return list.all.scheduler().failuresAvoided(scenario.programme(), renewal);
    }

    double benefit() {
      return list.all.scheduler().harmAvoided(scenario.programme(), renewal)
          * (list.all.pricesFailures() ? list.all.settings().get(ScenarioOptions.FAILURE_COST) : 1);
    }

    String reason() {
      int previous = scenario.programme().previous()[renewal];
      return previous == Programme.NEVER
          ? list.reason(job())
          : "renewed in " + list.years[previous] + ", and worn again";
    }
  }

  JobList(Comparison all) {
    this.all = all;
    units = all.units();
    years = all.nothing().years().stream().mapToInt(Scenario.Year::year).toArray();
    List<Covariate> covariates = units.model().coding().covariates();
    kinds =
        IntStream.range(0, covariates.size())
            .filter(c -> covariates.get(c).kind() == Covariate.Kind.CATEGORICAL)
            .toArray();
    reasons = new String[units.jobs().count()];
  }

  Stream<Line> lines(Scenario scenario) {
    return IntStream.range(0, scenario.programme().size())
        .mapToObj(renewal -> new Line(this, scenario, renewal));
  }

  private String reason(int job) {
    String known = reasons[job];
    if (known == null) {
      known = explain(job);
      reasons[job] = known;
    }
    return known;
  }

  /** "CI of 1951, 5 failures, 4 times its like". The kind and year are of its worst unit. */
  private String explain(int job) {
    Stock stock = units.stock();
    int worst =
        units.jobs().leader(job, unit -> stock.expected()[unit] * units.consequence()[unit]);
    StringBuilder words =
        new StringBuilder(kinds.length == 0 ? "installed in " : kind(0, worst) + " of ");
    words.append(
        Days.year(
            units.model().ranking().eve() - (int) Math.round(stock.age()[worst] * Days.PER_YEAR)));
    for (int k = 1; k < kinds.length; k++) {
      words
          .append(", ")
          .append(units.model().coding().covariates().get(kinds[k]).name())
          .append(' ')
          .append(kind(k, worst));
    }
    long past = Math.round(units.jobs().sum(job, unit -> stock.past()[unit]));
    words.append(
        past == 0 ? ", no failure recorded" : ", " + past + (past == 1 ? " failure" : " failures"));
    double like =
        units.expected(job)
            / units.jobs().sum(job, unit -> stock.expected()[unit] / stock.frailty()[unit]);
    if (like >= NOTABLE) {
      words.append(", ").append(times(like)).append(" its like");
    }
    if (units.consequence(job) >= NOTABLE) {
      words.append(", ").append(times(units.consequence(job))).append(" the usual consequence");
    }
    return words.toString();
  }

  private String kind(int k, int unit) {
    return units
        .model()
        .coding()
        .covariates()
        .get(kinds[k])
        .levels()
        .get((int) units.stock().covariates().values()[kinds[k]][unit]);
  }

  private static String times(double factor) {
    return Numbers.text(RenewalWords.round(factor, factor < 3 ? 1 : 0)) + " times";
  }

  /** The columns for {@link #UNITS}. */
  static Schema columns(Setup setup) {
    return new Schema(
        Stream.concat(
                Stream.of(new Field("job", ColumnType.TEXT)),
                Arrays.stream(setup.get(ScenarioOptions.BUDGETS))
                    .skip(1)
                    .mapToObj(budget -> new Field(column(budget), ColumnType.WHOLE)))
            .toList());
  }

  private static String column(double budget) {
    return "renewal_year_" + Numbers.text(budget);
  }

  Frame byUnit() {
    List<Column> columns = new ArrayList<>();
    columns.add(TextColumn.of("job", Arrays.stream(units.job()).mapToObj(units.names()).toList()));
    for (Scenario one : all.scenarios().subList(1, all.scenarios().size())) {
      columns.add(
          new NumberColumn(
              column(one.budget()),
              ColumnType.WHOLE,
              Arrays.stream(one.programme().firstYears())
                  .mapToDouble(year -> year < years.length ? years[year] : Double.NaN)
                  .toArray()));
    }
    return new Frame(units.rows().length, columns);
  }
}
