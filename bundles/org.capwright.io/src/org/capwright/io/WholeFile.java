package org.capwright.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;

/**
 * Writes a file whole or not at all. The bytes go to a hidden file beside the target, which takes
 * the target's place in one step once they are on the disk. A file that is replaced keeps its
 * permissions, and its owner and group where that is allowed. A symbolic link stays a link.
 */
public final class WholeFile implements AutoCloseable {
  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a buffered stream and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private interface Step {
    void run() throws IOException;
  }

  private static final int MOST_LINKS = 40;

  private final Path file;
  private final Path target;
  private final Path temporary;

  private WholeFile(Path file) throws IOException {
    this.file = file;
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "it is not a regular file");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    target = behindLinks(file);
    temporary = target.resolveSibling(".capwright-" + UUID.randomUUID() + ".tmp");
  }

  /**
   * Creates or replaces a file. If {@code content} throws, the file stays as it was.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path file, Content content) {
    try (WholeFile staged = stage(file, content)) {
      staged.commit();
    }
  }

  /**
   * Writes the bytes but leaves the file as it is until {@link #commit}. Close the result.
   *
   * @throws InputException if the file cannot be written
   */
  public static WholeFile stage(Path file, Content content) {
    try {
      var staged = new WholeFile(file);
      staged.fill(content);
      return staged;
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
  }

  /** Puts the new content in the file's place. */
  public void commit() {
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
    // The new name is not safe from a power cut until the folder too is on the disk.
    whereAllowed(
        () -> {
          try (FileChannel folder = FileChannel.open(target.resolveSibling("."), READ)) {
            folder.force(true);
          }
        });
  }

  /** Discards the new content unless it was committed. */
  @Override
  public void close() {
    temporary.toFile().delete();
  }

  /** Follows links by hand, since the last may lead to a file that does not exist yet. */
  private static Path behindLinks(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int followed = 0; Files.isSymbolicLink(path); followed++) {
      if (followed == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  /** Only root may give a file away, and Windows opens no folder. Neither should stop a save. */
  private static void whereAllowed(Step step) {
    try {
      step.run();
    } catch (IOException notAllowed) {
      // The file is whole all the same.
    }
  }

  private void copyAccess() throws IOException {
    var view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    if (view != null && Files.exists(target)) {
      PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
      whereAllowed(() -> view.setGroup(old.group()));
      view.setPermissions(old.permissions());
      whereAllowed(() -> view.setOwner(old.owner()));
    }
  }

  private void fill(Content content) throws IOException {
    // An interrupted program runs no finally block.
    temporary.toFile().deleteOnExit();
    boolean filled = false;
    try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE);
        var out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16)) {
      copyAccess();
      content.writeTo(out);
      out.flush();
      channel.force(true);
      filled = true;
    } finally {
      if (!filled) {
        close();
      }
    }
  }
}
