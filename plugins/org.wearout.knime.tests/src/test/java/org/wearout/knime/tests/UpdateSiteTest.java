package org.wearout.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.Test;
import org.wearout.steps.Steps;
import org.wearout.steps.testing.Project;

/** What the update site holds. It needs no KNIME. */
public class UpdateSiteTest {
  @Test
  public void bundlesHoldOnlyWearoutsClassesAndNeitherExportNorImportALibrary() throws IOException {
    assertEquals(3, Built.bundles().size());
    for (Path bundle : Built.bundles()) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        assertEquals(
            List.of(),
            jar.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.endsWith(".class") && !name.startsWith("org/wearout/"))
                .toList());
        assertTrue(jar.getEntry("META-INF/LICENSE") != null);
        for (String header : List.of("Export-Package", "Import-Package")) {
          String packages = jar.getManifest().getMainAttributes().getValue(header);
          assertFalse(
              packages, packages != null && packages.matches(".*(jfree|math3|fasterxml).*"));
        }
      }
    }
  }

  @Test
  public void theFeatureStandsInACategory() throws IOException {
    Path site = Folders.unzip(Built.zip(), Built.SCRATCH.resolve("site"));
    String content =
        Files.readString(
            Folders.unzip(site.resolve("content.jar"), site.resolve("content"))
                .resolve("content.xml"));
    assertTrue(
        content.matches(
            "(?s).*<unit id='org.wearout.category'((?!</unit>).)*type.category' value='true'((?!</unit>).)*name='org.wearout.feature.feature.group'.*"));
    assertFalse(content.contains(Project.root().toString()));
  }

  @Test
  public void iconsAreSmallAndDistinct() throws IOException {
    Set<String> seen = new HashSet<>();
    for (Path icon : Folders.files(Built.NODES.resolve("src/main/resources"), ".png")) {
      java.awt.image.BufferedImage image = javax.imageio.ImageIO.read(icon.toFile());
      assertEquals(icon.toString(), List.of(16, 16), List.of(image.getWidth(), image.getHeight()));
      assertTrue(
          icon.toString(), seen.add(Arrays.toString(image.getRGB(0, 0, 16, 16, null, 0, 16))));
    }
    assertTrue(seen.size() > Steps.all().size());
  }
}
