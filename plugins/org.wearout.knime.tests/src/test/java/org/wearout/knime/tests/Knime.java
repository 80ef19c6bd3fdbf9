package org.wearout.knime.tests;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wearout.steps.testing.Project;

/** Runs KNIME with the update site's bundles, from a configuration and workspace of its own. */
final class Knime {
  static final String BATCH = "org.knime.product.KNIME_BATCH_APPLICATION";

  /**
   * With assertions KNIME logs coding problems as errors. Short runs are faster without the second
   * compiler.
   */
  private static final List<String> FOR_TESTS = List.of("-ea", "-Xmx2g", "-XX:TieredStopAtLevel=1");

  private static final int MINUTES = 40;
  private static @Nullable Knime shared;

  private final Installation installation = Installation.find();
  private final Path configuration;

  /** How a launch ended, and all that it printed. */
  record Exit(int status, String output) {}

  private Knime(String folder, List<Path> wearout) throws IOException {
    configuration = Folders.fresh(Built.SCRATCH.resolve(folder));
    List<Installation.Bundle> bundles = new ArrayList<>(installation.bundles());
    for (Path jar : wearout) {
      String[] name = jar.getFileName().toString().replace(".jar", "").split("_", 2);
      bundles.add(new Installation.Bundle(name[0], name[1], jar, "4,false"));
    }
    bundles.add(TestBundle.build());
    Path list =
        Files.write(
            configuration.resolve("bundles.info"),
            Stream.concat(
                    Stream.of("#encoding=UTF-8", "#version=1"),
                    bundles.stream().map(Installation.Bundle::line))
                .toList());
    Properties config = new Properties();
    config.put("osgi.framework", "file:" + installation.bundle("org.eclipse.osgi"));
    config.put(
        "osgi.bundles",
        "reference:file:"
            + installation.bundle("org.eclipse.equinox.simpleconfigurator")
            + "@1:start");
    config.put(
        "osgi.framework.extensions",
        "reference:file:" + installation.bundle("org.eclipse.osgi.compatibility.state"));
    config.put("osgi.bundles.defaultStartLevel", "4");
    config.put("osgi.configuration.cascaded", "false");
    config.put("org.eclipse.equinox.simpleconfigurator.configUrl", list.toUri().toString());
    config.put("eclipse.p2.data.area", configuration.resolve("p2").toUri().toString());
    try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
      config.store(out, null);
    }
  }

  /** Skips the test if there is no KNIME. */
  static Knime get() throws IOException {
    if (shared == null) {
      shared = new Knime("configuration", Built.bundles());
    }
    return shared;
  }

  /** A KNIME with the bundles of another unpacked update site in place of this build's. */
  static Knime with(Path site) throws IOException {
    return new Knime("other-configuration", Folders.files(site.resolve("plugins"), ".jar"));
  }

  /**
   * Runs an application in a new JVM. Its output stays in the scratch folder under the given name.
   */
  Exit run(String name, String application, String... arguments)
      throws IOException, InterruptedException {
    return run(name, FOR_TESTS, application, arguments);
  }

  Exit run(String name, List<String> javaOptions, String application, String... arguments)
      throws IOException, InterruptedException {
    Path folder = Folders.fresh(Built.SCRATCH.resolve("launches").resolve(name));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Dknime.sendAnonymousStatistics=false",
                // KNIME writes the user's name into each workflow that it saves.
                "-Duser.name=wearout",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                "-Dwearout.root=" + Project.root(),
                "-Dwearout.scratch=" + Built.SCRATCH));
    command.addAll(javaOptions);
    command.addAll(installation.moduleOptions());
    command.addAll(
        List.of(
            "-jar",
            installation.bundle("org.eclipse.equinox.launcher").toString(),
            "-nosplash",
            "-consoleLog",
            "-install",
            installation.home().toString(),
            "-configuration",
            configuration.toString(),
            "-data",
            workspace(folder).toString(),
            "-application",
            application));
    command.addAll(List.of(arguments));
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertTrue("KNIME did not end. See " + output, process.waitFor(MINUTES, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    return new Exit(
        process.exitValue(), new String(Files.readAllBytes(output), Charset.defaultCharset()));
  }

  /** A workspace that forbids usage statistics: KNIME 5.8 reads that switch only from there. */
  private static Path workspace(Path folder) throws IOException {
    Path workspace = folder.resolve("workspace");
    Path preferences =
        Files.createDirectories(
            workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings"));
    Files.write(
        preferences.resolve("org.knime.workbench.core.prefs"),
        List.of(
            "eclipse.preferences.version=1",
            "knime.askedToSendStatistics=true",
            "knime.sendAnonymousStatistics=false"));
    return workspace;
  }
}
