package org.wearout.core.run;

/** Progress and cancelling. Implementations may be called from several threads. */
public interface Progress {
  /** Reports to nobody and never cancels. */
  Progress NONE = () -> {};

  /**
   * Throws {@link java.util.concurrent.CancellationException} if the user has cancelled. Long work
   * calls this several times a second.
   */
  void check();

  /** Reports the share of the work done, from 0 to 1, and checks for cancelling. */
  default void report(double fraction) {
    check();
  }

  /** The progress of a stage that spans the given shares of this one. */
  default Progress part(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void check() {
        whole.check();
      }

      @Override
      public void report(double fraction) {
        whole.report(from + (to - from) * fraction);
      }
    };
  }

  /** The same cancelling with no reports, for work that is repeated inside a stage. */
  default Progress silent() {
    return () -> check();
  }
}
