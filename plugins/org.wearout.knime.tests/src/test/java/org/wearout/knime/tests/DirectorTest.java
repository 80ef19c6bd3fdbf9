package org.wearout.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

/** Resolves the feature from the update site's zip with the p2 director of the real KNIME. */
public class DirectorTest {
  @Test
  public void theFeatureResolvesAgainstKnimesBundles() throws Exception {
    Knime knime = Knime.get();
    Path folder = Folders.fresh(Built.SCRATCH.resolve("director"));
    String platform = folder.resolve("platform").toUri().toString();
    Knime.Exit published =
        knime.run(
            "publisher",
            "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
            "-source",
            Installation.find().home().toString(),
            "-metadataRepository",
            platform,
            "-artifactRepository",
            platform);
    assertEquals(published.output(), 0, published.status());

    String site = "jar:" + Built.zip().toUri() + "!/," + javaRepository(folder.resolve("java"));
    Knime.Exit alone = verify(knime, site, folder.resolve("alone"));
    assertNotEquals("Without KNIME's bundles it must not resolve", 0, alone.status());
    assertTrue(alone.output(), alone.output().contains("Missing requirement: Wearout"));

    Knime.Exit resolved = verify(knime, site + "," + platform, folder.resolve("with-knime"));
    assertEquals(resolved.output(), 0, resolved.status());
    assertTrue(
        resolved.output(),
        resolved.output().contains("Installing org.wearout.feature.feature.group"));
  }

  private static Knime.Exit verify(Knime knime, String repositories, Path destination)
      throws Exception {
    return knime.run(
        "director",
        "org.eclipse.equinox.p2.director",
        "-artifactRepository",
        "jar:" + Built.zip().toUri() + "!/",
        "-metadataRepository",
        repositories,
        "-installIU",
        "org.wearout.feature.feature.group",
        "-destination",
        destination.toString(),
        "-profile",
        "test",
        "-verifyOnly");
  }

  /** A repository that stands for this Java, as the profile of an installation does. */
  private static URI javaRepository(Path folder) throws IOException {
    Stream<String> packages =
        ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getPackages().stream().filter(module::isExported))
            .map(
                name -> "<provided namespace='java.package' name='" + name + "' version='0.0.0'/>");
    Stream<String> levels =
        Stream.concat(
                IntStream.rangeClosed(0, 8).mapToObj(minor -> "1." + minor),
                IntStream.rangeClosed(9, Runtime.version().feature()).mapToObj(String::valueOf))
            .flatMap(
                level ->
                    Stream.of(
                            "JavaSE",
                            "JavaSE/compact1",
                            "JavaSE/compact2",
                            "JavaSE/compact3",
                            "OSGi/Minimum")
                        .map(
                            name ->
                                "<provided namespace='osgi.ee' name='"
                                    + name
                                    + "' version='"
                                    + level
                                    + "'/>"));
    Files.writeString(
        Files.createDirectories(folder).resolve("content.xml"),
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <?metadataRepository version='1.2.0'?>
        <repository name='Java' type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository' version='1'>
        <units><unit id='a.jre.javase' version='1.0.0'><provides>
        <provided namespace='org.eclipse.equinox.p2.iu' name='a.jre.javase' version='1.0.0'/>
        %s
        </provides></unit></units></repository>
        """
            .formatted(Stream.concat(packages, levels).collect(Collectors.joining("\n"))));
    return folder.toUri();
  }
}
