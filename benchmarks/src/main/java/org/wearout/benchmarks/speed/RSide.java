package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.steps.table.Numbers;

/**
 * R's result in a race.
 *
 * @param fit the seconds of the fastest fit
 * @param process the seconds from R's start until it had read the file and made its first fit
 */
record RSide(double fit, double process, RaceAnswer answer) {
  private static final String RSCRIPT = "Rscript";
  private static final String VERSIONS =
      "cat(R.version.string, 'with survival', format(packageVersion('survival')), 'reads its files with',"
          + " if (requireNamespace('data.table', quietly = TRUE)) 'fread.' else 'read.csv.')";

  /** A sentence on the R that will run; refused if there is none. */
  static String describe(Workbench bench) {
    String advice =
        " Install R with its survival package (on Debian: r-cran-survival), or name only jobs that need no R: scaling, cancel, heap.";
    try {
      Workbench.Ended ended = bench.start(List.of(RSCRIPT, "-e", VERSIONS));
      if (ended.status() != 0) {
        throw new RefusalException("R cannot find the survival package." + advice);
      }
      return ended.output().strip();
    } catch (IOException e) {
      throw new RefusalException(RSCRIPT + " was not found." + advice, e);
    }
  }

  /** Runs a job on R's own file. It checks Wearout's answer on the second, where the two differ. */
  static RSide run(String job, Path own, Path checked, int replicates, Workbench bench)
      throws IOException {
    String output =
        bench
            .start(
                List.of(
                    RSCRIPT,
                    "--vanilla",
                    bench.unpack("speed/race.R").toString(),
                    job,
                    own.toString(),
                    String.valueOf(replicates),
                    checked.toString()))
            .requireSuccess()
            .output();
    return new RSide(
        values(output, "fit")[0],
        values(output, "process")[0],
        new RaceAnswer(values(output, "estimate"), values(output, "error")));
  }

  private static double[] values(String output, String name) {
    String line =
        output
            .lines()
            .filter(text -> text.startsWith(name + " "))
            .findFirst()
            .orElseThrow(() -> new RefusalException("R gave no " + name + ":\n" + output));
    return Stream.of(line.strip().split(" ", -1)).skip(1).mapToDouble(Numbers::parse).toArray();
  }
}
