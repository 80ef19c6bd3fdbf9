package org.wearout.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AbstractModifier;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiMethod;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.knime.core.node.NodeFactory;
import org.wearout.cli.Main;
import org.wearout.core.RefusalException;
import org.wearout.knime.node.StepNodeFactory;
import org.wearout.steps.Step;
import org.wearout.steps.cox.CoxRegression;
import org.wearout.steps.testing.Project;

/**
 * A program written against the released Java API still compiles and links. The release is compiled
 * from the repository's history, so this is skipped in a copy that lacks it.
 */
public class ReleasedApiTest {
  private static final String RELEASE = "4d0f743";
  private static final List<String> MODULES = List.of("core", "steps", "cli", "knime");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void nothingPublicHasGoneOrChanged() throws Exception {
    JApiCmpArchive released = new JApiCmpArchive(jar(compile(releasedSources())), RELEASE);
    List<JApiCmpArchive> current = new ArrayList<>();
    for (Path place :
        Stream.of(
                RefusalException.class,
                Step.class,
                CoxRegression.class,
                Main.class,
                StepNodeFactory.class,
                NodeFactory.class)
            .map(Built::holding)
            .distinct()
            .toList()) {
      current.add(
          new JApiCmpArchive(Files.isDirectory(place) ? jar(place) : place.toFile(), "now"));
    }
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    List<JApiClass> classes =
        new JarArchiveComparator(options)
            .compare(List.of(released), current).stream()
                .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                .filter(type -> type.getFullyQualifiedName().startsWith("org.wearout."))
                .toList();
    assertTrue(classes.size() > 200);
    assertEquals(
        List.of(),
        classes.stream()
            .filter(type -> canBeNamed(type.getOldClass().orElseThrow()))
            .flatMap(ReleasedApiTest::breaks)
            .toList());
  }

  /** A member of an interface is always marked public, even where the interface is hidden. */
  private static boolean canBeNamed(CtClass type) {
    try {
      CtClass outer = type.getDeclaringClass();
      int access = type.getModifiers();
      return (Modifier.isPublic(access) || Modifier.isProtected(access))
          && (outer == null || canBeNamed(outer));
    } catch (NotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static Stream<String> breaks(JApiClass type) {
    return Stream.<List<? extends JApiCompatibility>>of(
            List.of(type, type.getSuperclass()),
            type.getInterfaces(),
            type.getConstructors(),
            type.getMethods(),
            type.getFields())
        .flatMap(List::stream)
        .filter(ReleasedApiTest::matters)
        .flatMap(
            member ->
                member.getCompatibilityChanges().stream()
                    .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                    .map(
                        change ->
                            "\n"
                                + change.getType()
                                + " in "
                                + type.getFullyQualifiedName()
                                + (member == type ? "" : ": " + member)));
  }

  /** Of the new methods, only an abstract one can break an outside implementation. */
  private static boolean matters(JApiCompatibility member) {
    if (member instanceof JApiMethod method && method.getOldMethod().isEmpty()) {
      return method.getAbstractModifier().getNewModifier().orElseThrow()
          == AbstractModifier.ABSTRACT;
    }
    return !(member instanceof JApiHasAccessModifier access)
        || access
            .getAccessModifier()
            .getOldModifier()
            .map(old -> old.getLevel() >= AccessModifier.PROTECTED.getLevel())
            .orElse(true);
  }

  private List<String> releasedSources() throws IOException, InterruptedException {
    Path zip = folder.getRoot().toPath().resolve("release.zip");
    List<String> git = new ArrayList<>(List.of("git", "archive", "--output=" + zip, RELEASE));
    MODULES.forEach(module -> git.add("plugins/org.wearout." + module + "/src/main/java"));
    git.add("sdk/src/main/java");
    assumeTrue("This copy has no history", Files.exists(Project.root().resolve(".git")));
    Process archive = new ProcessBuilder(git).directory(Project.root().toFile()).start();
    assumeTrue("The history lacks " + RELEASE, archive.waitFor() == 0);
    List<String> sources = new ArrayList<>();
    try (FileSystem packed = FileSystems.newFileSystem(zip, Map.of());
        Stream<Path> files = Files.walk(packed.getPath(""))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = zip.resolveSibling(file.toString());
        Files.createDirectories(copy.getParent());
        sources.add(Files.copy(file, copy).toString());
      }
    }
    return sources;
  }

  private Path compile(List<String> sources) throws IOException {
    Path classes = folder.newFolder().toPath();
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-d", classes.toString()));
    arguments.addAll(List.of("-classpath", System.getProperty("java.class.path")));
    arguments.addAll(sources);
    run("javac", arguments);
    return classes;
  }

  private File jar(Path classes) throws IOException {
    File jar = new File(folder.newFolder(), "classes.jar");
    run("jar", List.of("-c0f", jar.toString(), "-C", classes.toString(), "org"));
    return jar;
  }

  private static void run(String tool, List<String> arguments) {
    assertEquals(
        0,
        ToolProvider.findFirst(tool)
            .orElseThrow()
            .run(System.out, System.err, arguments.toArray(String[]::new)));
  }
}
