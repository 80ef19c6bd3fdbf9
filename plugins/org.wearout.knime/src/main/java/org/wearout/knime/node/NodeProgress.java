package org.wearout.knime.node;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.wearout.core.run.Progress;

/** Shows a step's progress on its node, and passes on the node's cancelling. */
final class NodeProgress implements Progress {
  private static final int TICKS = 1000;

  private final ExecutionMonitor monitor;
  private final AtomicInteger shown = new AtomicInteger();

  NodeProgress(ExecutionMonitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public void check() {
    try {
      monitor.checkCanceled();
    } catch (CanceledExecutionException e) {
      throw new CancellationException();
    }
  }

  /** Threads report out of order, so the bar only ever moves forward. */
  @Override
  public void report(double fraction) {
    check();
    int tick = Math.min(TICKS, (int) (fraction * TICKS));
    if (tick > shown.getAndAccumulate(tick, Math::max)) {
      monitor.setProgress(tick / (double) TICKS);
    }
  }
}
