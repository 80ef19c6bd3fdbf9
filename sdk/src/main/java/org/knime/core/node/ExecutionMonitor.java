package org.knime.core.node;

/** Signatures only. */
public class ExecutionMonitor {
  public native void checkCanceled() throws CanceledExecutionException;

  public native void setProgress(double fraction);

  public native ExecutionMonitor createSilentSubProgress(double share);
}
