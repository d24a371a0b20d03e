package org.capwright.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.capwright.io.text.Limits;
import org.capwright.kernel.InputException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps one document's recovery copy. After a step it waits, has the document's thread take a
 * snapshot, and runs again to write that; so a burst of steps costs one copy.
 */
final class RecoveryJob extends Job {
  private record Snapshot(DocumentState state, Optional<Path> source, Optional<String> digest) {}

  private final Document document;
  private final RecoverySlot slot;
  private final Duration delay;
  private final Executor ownerThread;
  private final AtomicReference<@Nullable Snapshot> unwritten = new AtomicReference<>();
  private final Job timer;
  private boolean closed;

  private RecoveryJob(Document document, RecoverySlot slot, Duration delay, Executor ownerThread) {
    super("Keeping a copy of unsaved work");
    this.document = document;
    this.slot = slot;
    this.delay = delay;
    this.ownerThread = ownerThread;
    timer = new Timer();
    setSystem(true);
  }

  static void watch(Document document, RecoverySlot slot, Duration delay, Executor ownerThread) {
    var job = new RecoveryJob(document, slot, delay, ownerThread);
    document.addListener(job::hear);
    job.hear(new DocumentEvent(DocumentEvent.Kind.FILE));
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == document;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    try {
      synchronized (slot) {
        Snapshot snapshot = unwritten.getAndSet(null);
        if (snapshot != null) {
          slot.write(snapshot.state, snapshot.source, snapshot.digest);
        }
      }
      return Status.OK_STATUS;
    } catch (InputException | OutOfMemoryError e) {
      String cause = e instanceof InputException ? e.getMessage() : Limits.OUT_OF_MEMORY;
      return Status.warning("Unsaved work could not be kept for recovery: " + cause, e);
    }
  }

  private void hear(DocumentEvent event) {
    closed |= event.kind() == DocumentEvent.Kind.CLOSED;
    if (!closed && event.kind() != DocumentEvent.Kind.FILE) {
      return;
    }
    if (isNeeded()) {
      timer.schedule(delay.toMillis());
    } else {
      timer.cancel();
      // At once rather than in the Job, which a workbench that is closing would not wait for.
      synchronized (slot) {
        unwritten.set(null);
        slot.delete();
      }
    }
  }

  private void takeSnapshot() {
    if (isNeeded()) {
      DocumentFile file = document.file();
      unwritten.set(
          new Snapshot(document.state(), file.source(), file.stamp().map(DiskStamp::digest)));
      schedule();
    }
  }

  private boolean isNeeded() {
    return !closed && document.file().isDirty();
  }

  private final class Timer extends Job {
    Timer() {
      super("Waiting to copy unsaved work");
      setSystem(true);
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
      return family == document;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
      ownerThread.execute(RecoveryJob.this::takeSnapshot);
      return Status.OK_STATUS;
    }
  }
}
