package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;

import java.io.StringWriter;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.NodeLoggerConfig;

/** The errors in KNIME's log and the platform's. KNIME logs many faults and then carries on. */
final class LoggedErrors {
  private static final StringWriter LOG = new StringWriter();

  private LoggedErrors() {}

  static void listen() {
    NodeLoggerConfig.addKNIMEConsoleWriter(LOG, NodeLogger.LEVEL.ERROR, NodeLogger.LEVEL.FATAL);
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            LOG.write(status + "\n");
          }
        });
  }

  /** What was logged since the last call. */
  static String take() {
    synchronized (LOG.getBuffer()) {
      String logged = LOG.toString();
      LOG.getBuffer().setLength(0);
      return logged;
    }
  }

  static void assertNone() {
    assertEquals("KNIME logged errors", "", take());
  }
}
