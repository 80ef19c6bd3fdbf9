package org.wearout.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.wearout.core.run.Progress;

/** One line on a terminal that says what a long command is doing. A short one never shows it. */
final class StatusLine implements AutoCloseable {
  /** Whether standard error is a terminal. The launcher knows that, and Java does not. */
  private static final String PROPERTY = "wearout.progress";

  private static final int QUIET_MILLIS = 1500;
  private static final int PERIOD_MILLIS = 250;

  /** So that the line fits a narrow terminal, where a wrapped one could not be written over. */
  private static final int LONGEST_TASK = 50;

  private final PrintWriter err;
  private final long started = System.nanoTime();
  private Stage stage = new Stage("Starting");
  private @Nullable Timer timer;
  private int shown;
  private boolean closed;

  /** Work whose share done never falls, whichever thread reports it. */
  private static final class Stage implements Progress {
    private final String task;
    private final AtomicInteger percent = new AtomicInteger();

    Stage(String task) {
      this.task = task.length() > LONGEST_TASK ? task.substring(0, LONGEST_TASK - 3) + "..." : task;
    }

    @Override
    public void check() {}

    @Override
    public void report(double fraction) {
      int done = (int) Math.min(99, 100 * fraction);
      if (done > percent.get()) {
        percent.accumulateAndGet(done, Math::max);
      }
    }
  }

  /** A line that is drawn only by {@link #draw}. */
  StatusLine(PrintWriter err) {
    this.err = err;
  }

  /** A line that draws itself if there is a terminal. */
  static StatusLine start(PrintWriter err) {
    StatusLine line = new StatusLine(err);
    String told = System.getProperty(PROPERTY);
    if (told == null ? hasConsole() : Boolean.parseBoolean(told)) {
      line.timer = new Timer("wearout-status", true);
      line.timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              line.draw((System.nanoTime() - line.started) / 1_000_000_000);
            }
          },
          QUIET_MILLIS,
          PERIOD_MILLIS);
    }
    return line;
  }

  /** Java 22 to 24 have a console even where the streams lead to files. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }

  /** Names the work that begins now, and gives the place for its reports. */
  synchronized Progress begin(String task) {
    stage = new Stage(task);
    return stage;
  }

  synchronized void draw(long seconds) {
    int percent = stage.percent.get();
    if (!closed) {
      overwrite(
          String.format(
              Locale.ROOT,
              "%s%s (%d:%02d)",
              stage.task,
              percent == 0 ? "" : ", " + percent + "%",
              seconds / 60,
              seconds % 60));
    }
  }

  private void overwrite(String text) {
    if (shown > 0 || !text.isEmpty()) {
      err.print("\r" + text + " ".repeat(Math.max(0, shown - text.length())) + "\r");
      err.flush();
    }
    shown = text.length();
  }

  /** Prints a message that stays. */
  synchronized void println(String message) {
    overwrite("");
    err.println(message);
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    overwrite("");
  }
}
