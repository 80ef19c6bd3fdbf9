package org.wearout.knime.inside;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.wearout.steps.Steps;

/**
 * Executes nodes on a large simulated register, and prints "time|NODE|SECONDS" for each. It knows
 * ports by number, so that it also runs with the bundles of release 1.0.
 */
final class LargeJob {
  private static final LocalDate FIRST_DAY = LocalDate.of(2005, 1, 1);
  private static final LocalDate LAST_DAY = LocalDate.of(2024, 12, 31);
  private static final Map<String, Object> COVARIATES =
      Map.of("covariates", List.of("a", "b", "c", "d", "e", "f", "g"));

  private final Flow flow;
  private final boolean everyOutput;
  private final List<FlowNode> nodes = new ArrayList<>();

  private LargeJob(Flow flow, boolean everyOutput) {
    this.flow = flow;
    this.everyOutput = everyOutput;
  }

  /** From the register to a Weibull model's C-index, twice. */
  static void weibull(int rows, boolean everyOutput) throws Exception {
    try (Flow flow = Flow.create(Flow.newPlace().resolve("weibull"))) {
      LargeJob job = new LargeJob(flow, everyOutput);
      FlowNode build = job.builder(rows, row -> unit(new SplittableRandom(row), LocalDate.MIN));
      FlowNode fit = job.add("aft-regression", COVARIATES, build);
      job.add("c-index", Map.of(), job.add("survival-predictor", Map.of(), fit, build));
      job.execute();
      flow.manager().resetAndConfigureNode(build.container().getID());
      job.execute();
    }
  }

  /** A Cox model of a register in which every unit has a lifetime. */
  static void cox(int rows, boolean everyOutput) throws Exception {
    try (Flow flow = Flow.create(Flow.newPlace().resolve("cox"))) {
      LargeJob job = new LargeJob(flow, everyOutput);
      job.add(
          "cox-regression",
          COVARIATES,
          job.builder(rows, row -> unit(new SplittableRandom(row), FIRST_DAY)));
      job.execute();
    }
  }

  private FlowNode builder(int rows, IntFunction<DataCell[]> unit) throws Exception {
    return add(
        "ltrc-builder",
        Map.of(
            "installed",
            "installed",
            "failed",
            "failed",
            "windowStart",
            FIRST_DAY,
            "windowEnd",
            LAST_DAY),
        flow.add("register", GivenTable.of("installed,failed,a,b,c,d,e,f,g", rows, unit)));
  }

  /** A unit with a Weibull life and seven covariates, which does not fail before the given day. */
  private static DataCell[] unit(SplittableRandom random, LocalDate earliest) {
    LocalDate installed = LAST_DAY.minusDays(1 + random.nextInt(80 * 365));
    double[] covariates = random.doubles(7).toArray();
    double years =
        100 * Math.exp(covariates[0] - covariates[1]) * Math.sqrt(random.nextExponential());
    LocalDate failed = installed.plusDays(1 + (long) (years * 365.25));
    return failed.isBefore(earliest)
        ? unit(random, earliest)
        : Stream.concat(
                Stream.of(installed, failed).map(LocalDateCellFactory::create),
                Arrays.stream(covariates).mapToObj(DoubleCell::new))
            .toArray(DataCell[]::new);
  }

  /** Adds a step's node, whose inputs are the first outputs of the sources. */
  private FlowNode add(String id, Map<String, Object> settings, FlowNode... sources)
      throws Exception {
    NodeFactory<?> factory = Factories.create(id);
    ModifiableNodeCreationConfiguration creation = everyOutput ? Factories.creation(factory) : null;
    if (everyOutput) {
      Steps.byId(id).outputs().forEach(port -> Factories.show(creation, port.name(), true));
    }
    FlowNode node = flow.add(id, factory, creation);
    for (int i = 0; i < sources.length; i++) {
      flow.manager()
          .addConnection(sources[i].container().getID(), 1, node.container().getID(), i + 1);
    }
    node.set(settings);
    nodes.add(node);
    return node;
  }

  private void execute() throws InterruptedException {
    seconds(flow.node("register"));
    for (FlowNode node : nodes) {
      double seconds = seconds(node);
      flow.assertExecuted(List.of(node));
      System.out.println("time|" + node.container().getName() + "|" + seconds);
    }
  }

  private double seconds(FlowNode node) throws InterruptedException {
    long start = System.nanoTime();
    flow.manager().executeUpToHere(node.container().getID());
    flow.manager().waitWhileInExecution(0, TimeUnit.SECONDS);
    return (System.nanoTime() - start) / 1e9;
  }
}
