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
 */
record RSide(double fit, RaceAnswer answer) {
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
        start(bench, job, own.toString(), String.valueOf(replicates), checked.toString()).output();
    return new RSide(
        values(output, "fit")[0],
        new RaceAnswer(values(output, "estimate"), values(output, "error")));
  }

  /** The seconds of a process that reads the file and makes one fit. */
  static double once(String job, Path file, Workbench bench) throws IOException {
    return start(bench, job, file.toString()).seconds();
  }

  private static Workbench.Ended start(Workbench bench, String... arguments) throws IOException {
    Stream<String> script =
        Stream.of(RSCRIPT, "--vanilla", bench.unpack("speed/race.R").toString());
    return bench.start(Stream.concat(script, Stream.of(arguments)).toList()).requireSuccess();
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
