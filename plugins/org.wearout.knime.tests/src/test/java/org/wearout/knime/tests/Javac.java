package org.wearout.knime.tests;

import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles sources against the real KNIME. */
final class Javac {
  private Javac() {}

  static void compile(List<Path> sources, List<Path> libraries, Path out) throws IOException {
    List<Path> classPath = new ArrayList<>(libraries);
    classPath.add(Built.holding(Nullable.class));
    classPath.addAll(Installation.find().classPath(Built.SCRATCH.resolve("unpacked")));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-g",
                "--release",
                "17",
                "-proc:none",
                "-implicit:none",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-d",
                out.toString(),
                "-classpath"));
    arguments.add(
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    for (Path folder : sources) {
      Folders.files(folder, ".java").forEach(file -> arguments.add(file.toString()));
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertEquals(messages.toString(Charset.defaultCharset()), 0, status);
  }
}
