package org.capwright.model;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.capwright.io.WholeFile;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The folder with one document's recovery copy. Its process holds a lock in it, which the operating
 * system lifts however that process ends.
 */
final class RecoverySlot {
  /** This process's slots. Probing their locks would lift them, on POSIX systems. */
  private static final Set<Path> CLAIMED = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private @Nullable FileChannel lock;
  private volatile Optional<String> title = Optional.empty();

  RecoverySlot(Path folder) {
    this.folder = folder;
  }

  /** Sets the name that is written with the copy. */
  void setTitle(String name) {
    title = Optional.of(name);
  }

  Optional<String> title() {
    return title.or(() -> origin("title"));
  }

  static boolean isSlot(Path folder) {
    return Files.isRegularFile(new RecoverySlot(folder).copy());
  }

  Path copy() {
    return folder.resolve("unsaved." + DocumentFile.ENDING);
  }

  Optional<Path> source() {
    return origin("source").map(Path::of);
  }

  /** Returns the digest of the source as the document knew it, if that is a .capw file. */
  Optional<String> digest() {
    return origin("digest");
  }

  boolean isAbandoned() {
    synchronized (CLAIMED) {
      if (CLAIMED.contains(name())) {
        return false;
      }
      try (FileChannel probe = openLock()) {
        return probe.tryLock() != null;
      } catch (IOException e) {
        return false;
      }
    }
  }

  void claim() {
    synchronized (CLAIMED) {
      if (lock != null) {
        return;
      }
      try {
        Files.createDirectories(folder);
        if (!CLAIMED.contains(name())) {
          FileChannel channel = openLock();
          if (channel.tryLock() != null) {
            lock = channel;
            CLAIMED.add(name());
            return;
          }
          channel.close();
        }
      } catch (IOException e) {
        throw FileErrors.writing(copy(), e);
      }
      throw new InputException("This unsaved work has already been restored in another window");
    }
  }

  void write(DocumentState state, Optional<Path> source, Optional<String> digest) {
    claim();
    var origin = new Properties();
    source.ifPresent(path -> origin.setProperty("source", path.toAbsolutePath().toString()));
    title().ifPresent(text -> origin.setProperty("title", text));
    digest.ifPresent(text -> origin.setProperty("digest", text));
    WholeFile.write(originFile(), out -> origin.store(out, null));
    WholeFile.write(copy(), out -> DocumentText.write(state, copy(), out));
  }

  /** Removes the slot if this instance has claimed it. */
  void delete() {
    FileChannel channel = lock;
    if (channel == null) {
      return;
    }
    try {
      Files.deleteIfExists(copy());
      channel.close();
      lock = null;
      CLAIMED.remove(name());
      try (Stream<Path> rest = Files.list(folder)) {
        for (Path file : rest.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    } catch (IOException e) {
      throw FileErrors.writing(copy(), e);
    }
  }

  private Path name() {
    return folder.getFileName();
  }

  private FileChannel openLock() throws IOException {
    return FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
  }

  private Path originFile() {
    return folder.resolve("origin.properties");
  }

  /** Without its origin the work is still worth having, as an untitled document. */
  private Optional<String> origin(String key) {
    var origin = new Properties();
    try (InputStream in = Files.newInputStream(originFile())) {
      origin.load(in);
      return Optional.ofNullable(origin.getProperty(key));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
