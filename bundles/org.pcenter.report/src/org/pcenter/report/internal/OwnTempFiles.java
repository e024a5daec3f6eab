package org.pcenter.report.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.poi.util.TempFileCreationStrategy;
import org.pcenter.core.InputException;

/**
 * Keeps streamed rows directly in the temporary folder. POI's own subfolder belongs to whoever made
 * it, so on a shared computer only that user could write reports.
 */
final class OwnTempFiles implements TempFileCreationStrategy {
  @Override
  public File createTempFile(String prefix, String suffix) {
    try {
      return Files.createTempFile(prefix, suffix).toFile();
    } catch (IOException e) {
      throw new InputException(
          "The report needs the temporary folder, "
              + System.getProperty("java.io.tmpdir")
              + ", which cannot be written.",
          e);
    }
  }

  @Override
  public File createTempDirectory(String prefix) throws IOException {
    return Files.createTempDirectory(prefix).toFile();
  }
}
