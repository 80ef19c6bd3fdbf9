package org.wearout.benchmarks.speed;

import org.wearout.core.run.Progress;

/** Finds the longest wait for a check for cancelling in a run on one thread, and where it ended. */
final class CheckGaps implements Progress {
  private long last = System.nanoTime();
  private long longest;
  private String place = "";

  @Override
  public void check() {
    long gap = System.nanoTime() - last;
    if (gap > longest) {
      longest = gap;
      place =
          StackWalker.getInstance()
              .walk(
                  frames ->
                      frames
                          .map(StackWalker.StackFrame::getClassName)
                          .filter(
                              name -> name.matches("org\\.wearout\\.(core|steps)\\.(?!run\\.).*"))
                          .map(name -> name.replaceAll(".*\\.|\\$.*", ""))
                          .findFirst()
                          .orElse("the end"));
    }
    last = System.nanoTime();
  }

  double longestSeconds() {
    return longest / 1e9;
  }

  /** The class whose check ended the longest wait. */
  String place() {
    return place;
  }
}
