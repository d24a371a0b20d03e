package org.capwright.io.polygon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.capwright.io.text.FileErrors;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.Progress;

/** Reads clouds of points: .xyz files, and PLY files without faces. */
public final class CloudReader {
  private CloudReader() {}

  /**
   * Returns x, y and z of each point, or nothing if the file is of another kind.
   *
   * @throws InputException if it is missing, faulty or empty
   */
  public static Optional<double[]> read(Path file, Progress progress) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    boolean isText = name.endsWith(".xyz");
    try {
      if (!isText && (!name.endsWith(".ply") || PlyReader.hasFaces(file))) {
        return Optional.empty();
      }
      MeshCollector cloud = isText ? readLines(file, progress) : PlyReader.collect(file, progress);
      if (cloud.nodeCount() == 0) {
        throw cloud.fault(MeshCollector.NO_LINE, "the file has no points");
      }
      return Optional.of(cloud.points());
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  /** A line has x, y and z, and then anything. A count or the columns' names may come first. */
  private static MeshCollector readLines(Path file, Progress progress) throws IOException {
    var cloud = new MeshCollector(file);
    try (var in = new WordReader(file, Set.of(), progress)) {
      while (in.next()) {
        String first = in.word(0);
        boolean isCount = in.wordCount() == 1 && first.matches("\\d+");
        boolean isHeading = cloud.nodeCount() == 0 && (isCount || first.matches("(?i)\"?x\\b.*"));
        if (!isHeading && !first.startsWith("//")) {
          // Between blanks or semicolons, a comma is a decimal one.
          if (first.contains(";")) {
            in.splitAt(';');
          } else if (in.wordCount() == 1 || first.endsWith(",")) {
            in.splitAt(',');
          }
          cloud.addNode(MeshCollector.point(in, 0), in.line());
        }
      }
    }
    return cloud;
  }
}
