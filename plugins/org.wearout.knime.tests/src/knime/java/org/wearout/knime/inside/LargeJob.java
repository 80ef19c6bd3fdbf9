package org.wearout.knime.inside;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.wearout.steps.Steps;

/**
 * Executes nodes on a large simulated table, and prints "time|NODE|SECONDS" for each. It knows
 * ports by number, so that it also runs with the bundles of release 1.0.
 */
final class LargeJob {
  private static final String SOURCE = "source";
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
      FlowNode build =
          job.add(
              "ltrc-builder",
              Map.of(
                  "installed",
                  "installed",
                  "failed",
                  "failed",
                  "windowStart",
                  "2005-01-01",
                  "windowEnd",
                  LAST_DAY),
              flow.add(
                  SOURCE, GivenTable.of("installed,failed,a,b,c,d,e,f,g", rows, LargeJob::unit)));
      FlowNode fit = job.add("aft-regression", COVARIATES, build);
      job.add("c-index", Map.of(), job.add("survival-predictor", Map.of(), fit, build));
      job.execute();
      flow.manager().resetAndConfigureNode(build.container().getID());
      job.execute();
    }
  }

  /** A Cox model, begun while KNIME still holds the new table in the heap. */
  static void cox(int rows, boolean everyOutput) throws Exception {
    try (Flow flow = Flow.create(Flow.newPlace().resolve("cox"))) {
      LargeJob job = new LargeJob(flow, everyOutput);
      GivenTable table = GivenTable.of("entry,exit,event,a,b,c,d,e,f,g", rows, LargeJob::lifetime);
      job.add("cox-regression", COVARIATES, flow.add(SOURCE, table));
      job.execute();
    }
  }

  /** A unit with a Weibull life and seven covariates. Its failure may lie outside the window. */
  private static DataCell[] unit(int row) {
    SplittableRandom random = new SplittableRandom(row);
    LocalDate installed = LAST_DAY.minusDays(1 + random.nextInt(80 * 365));
    double[] covariates = random.doubles(7).toArray();
    double years = scale(covariates) * Math.sqrt(random.nextExponential());
    return cells(
        Stream.of(installed, installed.plusDays(1 + (long) (years * 365.25)))
            .map(LocalDateCellFactory::create),
        covariates);
  }

  /** Such a unit, watched for 20 years from an age of up to 60. No two ages are tied. */
  private static DataCell[] lifetime(int row) {
    SplittableRandom random = new SplittableRandom(row);
    double entry = random.nextDouble(60);
    double[] covariates = random.doubles(7).toArray();
    double life = Math.hypot(entry, scale(covariates) * Math.sqrt(random.nextExponential()));
    double exit = Math.min(life, entry + 20);
    return cells(
        Stream.of(new DoubleCell(entry), new DoubleCell(exit), new IntCell(life <= exit ? 1 : 0)),
        covariates);
  }

  private static double scale(double[] covariates) {
    return 100 * Math.exp(covariates[0] - covariates[1]);
  }

  private static DataCell[] cells(Stream<DataCell> first, double[] covariates) {
    return Stream.concat(first, Arrays.stream(covariates).mapToObj(DoubleCell::new))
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
    seconds(flow.node(SOURCE));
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
