package org.capwright.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.capwright.io.WholeFile;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A document's tie to the disk: where it is saved, whether it is, and who else has written there.
 */
public final class DocumentFile {
  /** The ending of a document's file name, without the dot. */
  public static final String ENDING = "capw";

  private static final long MAX_BYTES = 1_000_000_000;

  private final Document document;
  private Optional<Path> importedFrom = Optional.empty();
  private Optional<DiskStamp> stamp = Optional.empty();
  private @Nullable Object savedRevision;
  private boolean watched;

  DocumentFile(Document document) {
    this.document = document;
  }

  /** Tells whether a file's name ends in .capw, in any case. */
  public static boolean isDocument(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith("." + ENDING);
  }

  /** Returns the .capw file; a new or imported document has none until it is saved. */
  public Optional<Path> path() {
    return stamp.map(DiskStamp::path);
  }

  /** Returns the file that was opened, imported or last saved to: what {@link #revert} reads. */
  public Optional<Path> source() {
    return path().or(() -> importedFrom);
  }

  /** Tells whether there is unsaved work. Undoing back to the last save makes it false. */
  public boolean isDirty() {
    return savedRevision != document.history.revision();
  }

  /**
   * Saves to a file, whole or not at all, and makes that the document's {@link #path}.
   *
   * @throws InputException if it cannot be written; the file and the document stay as they were
   */
  public void save(Path path) {
    Save save = beginSave(path);
    save.write();
    save.finish();
  }

  /**
   * Writes a state as a document that takes its place once it is committed.
   *
   * @throws InputException if it cannot be written
   */
  public static WholeFile stage(DocumentState state, Path path) {
    return WholeFile.stage(path, out -> DocumentText.write(state, path, out));
  }

  /** Does {@link #save} in steps, so that a Job can do the writing while editing goes on. */
  public Save beginSave(Path path) {
    if (!isDocument(path)) {
      throw new InputException(path + ": a document's name must end in ." + ENDING);
    }
    document.moves.cancelDrag();
    return new Save(path);
  }

  /** Tells whether the file at {@link #path} is gone, or has other bytes than when last seen. */
  public boolean hasChangedOnDisk() {
    return stamp.filter(DiskStamp::hasChanged).isPresent();
  }

  /** Takes note of a change on disk without reading it; the document then counts as unsaved. */
  public void ignoreChangeOnDisk() {
    stamp = path().map(path -> new DiskStamp(path, DiskStamp.digestOf(path)));
    markSaved(null);
  }

  /** Makes a new document count as unsaved, for a start that took work to reach. */
  public void markUnsaved() {
    markSaved(null);
  }

  /** Takes note that the file at {@link #path} has been moved. Unsaved work stays unsaved. */
  public void movedTo(Path path) {
    stamp = stamp.map(old -> new DiskStamp(path, old.digest()));
    document.fire(new DocumentEvent(DocumentEvent.Kind.FILE));
  }

  /**
   * Reads the {@link #source} again, as a step that can be undone.
   *
   * @throws InputException if there is none, or it is missing or faulty
   */
  public void revert(Progress progress) {
    Path path = source().orElseThrow(() -> new InputException("The document has no file yet"));
    try (Document fresh = open(path, OptionalDouble.empty(), document.extensions(), progress)) {
      revertTo(fresh);
    }
  }

  /** Does {@link #revert} with a document that a Job has just opened from the {@link #source}. */
  public void revertTo(Document fresh) {
    document.moves.cancelDrag();
    document.change("Revert", fresh.state());
    stamp = fresh.file().stamp;
    markSaved(document.history.revision());
  }

  static Document open(Path path, OptionalDouble weld, Extensions extensions, Progress progress) {
    if (!isDocument(path)) {
      Document document = FileImport.read(path, weld, extensions, progress);
      document.file().importedFrom = Optional.of(path);
      return document;
    }
    if (weld.isPresent()) {
      throw new InputException(
          path + ": only an imported mesh is welded on opening; weld a document in the workbench");
    }
    byte[] bytes = readBytes(path);
    DocumentState state = DocumentText.read(path.toString(), bytes, extensions, progress);
    var document = new Document(state, extensions, List.of());
    document.file().stamp =
        Optional.of(new DiskStamp(path, DiskStamp.text(DiskStamp.newDigest().digest(bytes))));
    return document;
  }

  /** Returns the files that the content came from: the document's, and the imported one. */
  List<Path> inputs() {
    return Stream.concat(path().stream(), importedFrom.stream()).toList();
  }

  Optional<DiskStamp> stamp() {
    return stamp;
  }

  /** Makes recovered work the unsaved successor of the file that it came from. */
  void recoverFrom(Optional<Path> source, Optional<String> digest) {
    stamp = source.flatMap(path -> digest.map(bytes -> new DiskStamp(path, bytes)));
    importedFrom = source;
    markSaved(null);
  }

  /** Tells whether the caller is the first to ask. */
  boolean claimForRecovery() {
    boolean first = !watched;
    watched = true;
    return first;
  }

  void markSaved(@Nullable Object revision) {
    savedRevision = revision;
    document.fire(new DocumentEvent(DocumentEvent.Kind.FILE));
  }

  private static byte[] readBytes(Path path) {
    try {
      if (Files.size(path) > MAX_BYTES) {
        throw new InputException(path + ": a document can have at most 1 GB");
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw FileErrors.reading(path, e);
    }
  }

  /** A save of the document as it was when the save began. */
  public final class Save {
    private final Path path;
    private final DocumentState state = document.state();
    private final Object revision = document.history.revision();
    private volatile Optional<DiskStamp> written = Optional.empty();

    private Save(Path path) {
      this.path = path;
    }

    /**
     * Writes the file, on any thread.
     *
     * @throws InputException if it cannot be written
     */
    public void write() {
      MessageDigest digest = DiskStamp.newDigest();
      WholeFile.write(
          path, out -> DocumentText.write(state, path, new DigestOutputStream(out, digest)));
      written = Optional.of(new DiskStamp(path, DiskStamp.text(digest.digest())));
    }

    /** Tells the document, on its thread, that {@link #write} has succeeded. */
    public void finish() {
      if (written.isEmpty()) {
        throw new IllegalStateException("The file has not been written");
      }
      stamp = written;
      markSaved(revision);
    }
  }
}
