package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.node.port.PortObject;
import org.wearout.steps.Steps;

/** What a workflow meets when nobody watches: loops, branches, repetition and cancelling. */
public class UnattendedTest extends InKnime {
  private static final long MEGABYTE = 1 << 20;

  private Flow lifetimesAnd(String yaml) throws Exception {
    Flow flow = closing(Maker.make(Recipe.ofExample(Steps.byId("ltrc-builder"))));
    Maker.extend(flow, Recipe.parse(yaml));
    return flow;
  }

  @Test
  public void aLoopGivesWhatParallelBranchesGive() throws Exception {
    List<String> soils = List.of("clay", "sand");
    Flow flow =
        lifetimesAnd(
            """
        nodes:
          start: {node: group-loop-start, in: {1: ltrc-builder}, set: {categoryColumns/manualFilter/manuallySelected: [soil]}}
          fit: {node: aft-regression, in: {table: start}, set: {covariates: length, log: length}}
          predict: {node: survival-predictor, in: {model: fit, table: start}}
          score: {node: c-index, in: {table: predict}, set: {score: risk_score}}
          end: {node: loop-end, in: {1: score/summary}}
        """);
    for (String soil : soils) {
      Maker.extend(
          flow,
          Recipe.parse(
              """
          nodes:
            SOIL: {node: nominal-value-row-filter, in: {1: ltrc-builder}, set: {selected_column: soil, filter config/included_names: [SOIL]}}
            fit SOIL: {node: aft-regression, in: {table: SOIL}, set: {covariates: length, log: length}}
            predict SOIL: {node: survival-predictor, in: {model: fit SOIL, table: SOIL}}
            score SOIL: {node: c-index, in: {table: predict SOIL}, set: {score: risk_score}}
          """
                  .replace("SOIL", soil)));
    }
    List<List<DataCell>> looped =
        Tables.rows(flow.execute().table("end/1")).stream()
            .map(row -> row.stream().limit(row.getNumCells() - 1).toList())
            .toList();
    for (String soil : soils) {
      List<DataCell> branch =
          Tables.rows(flow.table("score " + soil + "/summary")).get(0).stream().toList();
      assertEquals(branch + " in " + looped, 1, Collections.frequency(looped, branch));
    }
    assertNotEquals(
        "Each node has its own view", flow.node("fit clay").view(), flow.node("fit sand").view());
  }

  @Test
  public void aCancelledNodeStopsAndRunsAgain() throws Exception {
    Flow flow =
        closing(Maker.make(Recipe.ofExample(Steps.byId("aft-regression")))).executeSources();
    FlowNode learner = flow.node("aft-regression");
    // So many resamples take far longer than this test waits.
    learner.set(Map.of("method", "stute", "replicates", 100_000));
    flow.manager().executeAll();
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    while (Objects.requireNonNullElse(learner.container().getProgressMonitor().getProgress(), 0.0)
        < 0.25) {
      assertTrue(
          learner.message(),
          System.nanoTime() < deadline
              && flow.manager().getNodeContainerState().isExecutionInProgress());
      Thread.sleep(5);
    }
    long cancelled = System.nanoTime();
    flow.manager().cancelExecution(learner.container());
    assertTrue(flow.manager().waitWhileInExecution(2, TimeUnit.MINUTES));
    System.out.println(
        "Stopped "
            + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - cancelled)
            + " ms after cancelling");
    assertTrue(
        learner.message(),
        learner.state().isConfigured() && learner.message().contains("canceled"));

    learner.set(Map.of("method", "weibull"));
    flow.execute();
    Outputs.assertEqualCommandLine(learner);
  }

  @Test
  public void theBatchApplicationsVariableTypesReachEveryKindOfSetting() throws Exception {
    Flow flow =
        closing(Maker.make(Recipe.ofExample(Steps.byId("aft-regression")))).executeSources();
    flow.variables(Map.of("year", 2019, "no", "false", "column", "length"));
    FlowNode builder = flow.node("ltrc-builder");
    builder.bind(Map.of("windowEnd", "year", "failureCounts", "no"));
    flow.node("aft-regression").bind(Map.of("log", "column"));
    flow.execute();
    assertEquals("2019", builder.effective().getString("windowEnd"));
    assertFalse(builder.effective().getBoolean("failureCounts"));
    assertEquals(
        List.of("length"), List.of(flow.node("aft-regression").effective().getStringArray("log")));
  }

  private record Usage(long threads, long openFiles, long temporaryFiles, long heap) {
    static Usage now() throws Exception {
      // Idle workers end after a second, and KNIME deletes files in the background.
      Thread.sleep(1500);
      System.gc();
      try (Stream<Path> files = Files.walk(Path.of(System.getProperty("java.io.tmpdir")))) {
        return new Usage(
            ManagementFactory.getThreadMXBean().getThreadCount(),
            ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                ? unix.getOpenFileDescriptorCount()
                : 0,
            files.count(),
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
      }
    }
  }

  @Test
  public void twoHundredExecutionsLeakNothing() throws Exception {
    Flow flow = closing(Maker.make(Recipe.ofExample(Steps.byId("survival-predictor")))).execute();
    FlowNode learner = flow.node("aft-regression");
    WeakReference<PortObject> firstModel = new WeakReference<>(learner.result("model"));
    Usage before = Usage.now();
    for (int run = 0; run < 200; run++) {
      flow.manager().resetAndConfigureNode(learner.container().getID());
      flow.execute();
    }
    Usage after = Usage.now();
    String both = before + " then " + after;
    System.out.println(both);
    // A leak of one thing for each execution would pass these margins many times over.
    assertTrue(
        both,
        after.threads() <= before.threads() + 10
            && after.openFiles() <= before.openFiles() + 10
            && after.temporaryFiles() <= before.temporaryFiles() + 10);
    assertTrue(both, after.heap() <= before.heap() + 8 * MEGABYTE);
    assertNull(firstModel.get());
    Outputs.assertEqualCommandLine(flow.node("survival-predictor"));
  }
}
