package org.wearout.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.junit.Test;
import org.wearout.steps.testing.Project;

/** THIRD-PARTY.md against what is shipped. */
public class NoticesTest {
  private static final Path PAGE = Project.root().resolve("THIRD-PARTY.md");
  private static final Path COMMAND_LINE =
      Project.root().resolve("plugins/org.wearout.cli/target/wearout.jar");
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  private static List<String> found(Pattern pattern, String text) {
    List<String> found = pattern.matcher(text).results().map(match -> match.group(1)).toList();
    assertFalse(found.isEmpty());
    return found;
  }

  /** The page without its last section, on data that are not shipped. */
  private static String libraries() throws IOException {
    String page = Files.readString(PAGE);
    return page.substring(0, page.indexOf("## Data"));
  }

  private static List<String> entries(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream().map(ZipEntry::getName).toList();
    }
  }

  private static void assertHoldsTheLicences(Path jar, String folder) throws IOException {
    List<String> entries = entries(jar);
    assertTrue(jar + " lacks the notices", entries.contains(folder + PAGE.getFileName()));
    for (String link : found(LOCAL_LINK, libraries())) {
      assertTrue(jar + " lacks " + link, entries.contains(folder + link));
    }
  }

  @Test
  public void everyLinkLeadsToAFile() throws IOException {
    for (String link : found(LOCAL_LINK, Files.readString(PAGE))) {
      assertTrue(link + " is missing", Files.isRegularFile(PAGE.resolveSibling(link)));
    }
  }

  @Test
  public void theLibrariesLicencesAreShipped() throws IOException {
    assertHoldsTheLicences(COMMAND_LINE, "META-INF/wearout/");
    for (Path bundle : Built.bundles()) {
      assertHoldsTheLicences(bundle, "META-INF/");
    }
  }

  @Test
  public void everyShippedLibraryIsListed() throws IOException {
    List<String> listed = found(CODE, libraries());
    assertEquals(
        "Packages of wearout.jar that THIRD-PARTY.md does not name",
        List.of(),
        entries(COMMAND_LINE).stream()
            .filter(name -> name.endsWith(".class"))
            .map(name -> name.replaceAll("^META-INF/versions/\\d+/|[^/]*$", ""))
            .distinct()
            .filter(folder -> !folder.startsWith("org/wearout/"))
            .filter(folder -> listed.stream().noneMatch(name -> folder.startsWith(name + "/")))
            .toList());
    for (Path bundle : Built.bundles()) {
      for (String entry : entries(bundle)) {
        assertTrue(entry + " is not listed", !entry.endsWith(".jar") || listed.contains(entry));
      }
    }
  }
}
