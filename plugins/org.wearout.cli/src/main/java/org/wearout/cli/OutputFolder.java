package org.wearout.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.wearout.core.RefusalException;

/**
 * A folder whose files are replaced only once all of them are whole. They are written into a hidden
 * folder inside it and then renamed, so an interrupted run leaves no half-written file in their
 * place.
 */
final class OutputFolder implements AutoCloseable {
  private final Path folder;
  private final Path staging;
  private final List<String> names = new ArrayList<>();
  private final Thread cleaner = new Thread(this::discard);
  private boolean discarded;

  private OutputFolder(Path folder, Path staging) {
    this.folder = folder;
    this.staging = staging;
  }

  static OutputFolder open(Path folder) {
    try {
      Files.createDirectories(folder);
      OutputFolder opened =
          new OutputFolder(folder, Files.createTempDirectory(folder, ".unfinished-"));
      Runtime.getRuntime().addShutdownHook(opened.cleaner);
      return opened;
    } catch (IOException e) {
      throw new RefusalException(
          StepFlags.OUT + " " + folder + " is not a folder that can be written to.", e);
    }
  }

  /** Where to write the file that will get this name. */
  synchronized Path stage(String name) {
    if (Files.isDirectory(folder.resolve(name))) {
      throw new RefusalException(
          folder.resolve(name)
              + " is a folder, so the output cannot take its place. Choose another "
              + StepFlags.OUT
              + ".");
    }
    names.add(name);
    return staging.resolve(name);
  }

  /** Waits until a file is on the disk. */
  static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  /**
   * Puts the files in place. An interrupt waits for this, so it leaves all old files or all new.
   */
  synchronized void publish() throws IOException {
    if (discarded) {
      throw new IOException("The run was interrupted");
    }
    for (String name : names) {
      sync(staging.resolve(name));
    }
    for (String name : names) {
      Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private synchronized void discard() {
    discarded = true;
    // Whatever cannot be deleted stays hidden and harms nothing.
    names.forEach(name -> staging.resolve(name).toFile().delete());
    staging.toFile().delete();
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // The hook is already running.
    }
  }
}
