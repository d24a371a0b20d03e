package org.capwright.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.capwright.io.text.FileErrors;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;

/**
 * Keeps a copy of each watched document's unsaved work, and finds the copies that a crash has left.
 * A copy goes when its document is saved or closed. Several processes may share the folder.
 */
public final class Recovery {
  private final Path folder;
  private final Duration delay;
  private final Executor ownerThread;

  /**
   * Sets up recovery; the folder is made when it is first needed.
   *
   * @param delay how long after a change its copy is written, in a Job whose family is the document
   * @param ownerThread runs a task later on the documents' thread, like {@code Display::asyncExec}
   */
  public Recovery(Path folder, Duration delay, Executor ownerThread) {
    this.folder = folder;
    this.delay = delay;
    this.ownerThread = ownerThread;
  }

  /** Looks after a document until it is closed. Watching it again does nothing. */
  public void watch(Document document) {
    watch(document, new RecoverySlot(folder.resolve(UUID.randomUUID().toString())));
  }

  /** Looks after a document, and keeps the name that it goes by while it has no file. */
  public void watch(Document document, String name) {
    var slot = new RecoverySlot(folder.resolve(UUID.randomUUID().toString()));
    slot.setTitle(name);
    watch(document, slot);
  }

  /**
   * Returns the unsaved work of processes that are gone, the newest first.
   *
   * @throws InputException if the folder cannot be read
   */
  public List<Orphan> orphans() {
    var orphans = new ArrayList<Orphan>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        for (Path entry : entries.filter(RecoverySlot::isSlot).toList()) {
          var slot = new RecoverySlot(entry);
          if (slot.isAbandoned()) {
            orphans.add(new Orphan(slot, Files.getLastModifiedTime(slot.copy()).toInstant()));
          }
        }
      } catch (IOException e) {
        throw FileErrors.reading(folder, e);
      }
    }
    orphans.sort(Comparator.comparing(Orphan::time).reversed());
    return orphans;
  }

  private void watch(Document document, RecoverySlot slot) {
    if (document.file().claimForRecovery()) {
      RecoveryJob.watch(document, slot, delay, ownerThread);
    }
  }

  /** Unsaved work that a crash has left. It stays until it is restored and saved, or discarded. */
  public final class Orphan {
    private final RecoverySlot slot;
    private final Instant time;

    private Orphan(RecoverySlot slot, Instant time) {
      this.slot = slot;
      this.time = time;
    }

    /** Returns the file that the document came from, if any. */
    public Optional<Path> source() {
      return slot.source();
    }

    /** Returns the name of that file, or else the name under which the document was watched. */
    public Optional<String> name() {
      return source().map(path -> String.valueOf(path.getFileName())).or(slot::title);
    }

    /** Returns when the copy was written. */
    public Instant time() {
      return time;
    }

    /**
     * Opens the work, on any thread, as an unsaved document on its old file, and watches it.
     *
     * @throws InputException if the copy cannot be read, or another process has restored it
     */
    public Document restore(Extensions extensions, Progress progress) {
      Document document = Document.open(slot.copy(), extensions, progress);
      document.file().recoverFrom(slot.source(), slot.digest());
      slot.claim();
      watch(document, slot);
      return document;
    }

    /** Deletes the work, unless it has been restored in the meantime. */
    public void discard() {
      if (slot.isAbandoned()) {
        slot.claim();
        slot.delete();
      }
    }
  }
}
