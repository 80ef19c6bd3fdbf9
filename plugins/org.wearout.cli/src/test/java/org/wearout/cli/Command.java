package org.wearout.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A finished run of the command line in this JVM. */
record Command(int status, String out, String err) {
  /** Each part is a path, taken whole, or text, cut at its spaces. */
  static Command run(Object... parts) {
    return run(
        Arrays.stream(parts)
            .flatMap(
                part ->
                    part instanceof Path
                        ? Stream.of(part.toString())
                        : Arrays.stream(part.toString().split(" ")))
            .toList());
  }

  static Command run(List<String> words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Command(status, out.toString(), err.toString());
  }

  Command assertPassed() {
    assertEquals(err, 0, status);
    return this;
  }

  void assertRefused(String fragment) {
    assertEquals(err, Main.REFUSED, status);
    assertTrue(err, err.contains(fragment));
    assertFalse(err, err.contains("Exception") || err.contains("\tat "));
  }
}
