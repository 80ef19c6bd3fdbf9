package org.wearout.knime.files;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.knime.core.util.FileUtil;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;

/** Finds the file that a node's setting names. */
final class ModelLocation {
  static final String HELP =
      "A name such as model.json, for a file in the workflow's own data folder, which travels with the workflow; or a full path on the machine that runs KNIME.";

  private ModelLocation() {}

  static Path resolve(@Nullable String setting) {
    String name = setting == null ? "" : setting.strip();
    if (name.isEmpty() || name.contains("://")) {
      throw new RefusalException(
          "Give the model file's name or full path"
              + (name.isEmpty() ? "." : ", not the URL " + Words.quote(name) + "."));
    }
    try {
      Path path = Path.of(name);
      return path.isAbsolute() ? path : workflowFolder().resolve("data").resolve(path).normalize();
    } catch (InvalidPathException e) {
      throw new RefusalException(
          Words.quote(name) + " is not a file name: " + e.getReason() + ".", e);
    }
  }

  private static Path workflowFolder() {
    String problem =
        "The workflow's own folder cannot be found. Save the workflow, or give the model file's full path.";
    try {
      Path folder = FileUtil.resolveToPath(URI.create("knime://knime.workflow/").toURL());
      if (folder == null) {
        throw new RefusalException(problem);
      }
      return folder;
    } catch (IOException | URISyntaxException e) {
      throw new RefusalException(problem, e);
    }
  }
}
