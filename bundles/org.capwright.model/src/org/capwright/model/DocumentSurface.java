package org.capwright.model;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.capwright.io.text.Limits;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.surfacing.scheme.LiveSurface;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps a document's surface up to date. Moves update it in place. Other changes discard it; the
 * next is built on demand or, after {@link #buildInBackground}, at once in a Job.
 */
public final class DocumentSurface {
  private final Document document;
  private @Nullable LiveSurface current;

  /** The latest that was built, even if it has been discarded: the next starts from its plan. */
  private @Nullable LiveSurface latest;

  private @Nullable Executor owner;
  private @Nullable Build running;
  private Optional<String> problem = Optional.empty();

  DocumentSurface(Document document) {
    this.document = document;
  }

  /** Returns the surface if there is one for the present content, and never builds. */
  public Optional<LiveSurface> current() {
    LiveSurface surface = current;
    return surface == null ? Optional.empty() : Optional.of(surface);
  }

  /**
   * Returns the surface, and first builds it on this thread if need be.
   *
   * @throws InputException if the content has none
   */
  public LiveSurface get(Progress progress) {
    LiveSurface surface = current;
    if (surface == null || surface.needsRebuild()) {
      surface = document.state().rebuild(latest, document.extensions(), progress);
      stop();
      publish(surface, Optional.empty());
    }
    return surface;
  }

  /**
   * From now on builds each surface in a Job whose family is the document. Calling it again starts
   * a build that was cancelled anew.
   *
   * @param ownerThread runs a task later on the document's thread, like {@code Display::asyncExec}
   */
  public void buildInBackground(Executor ownerThread) {
    owner = ownerThread;
    if (current == null) {
      start();
    }
  }

  /** Tells whether a Job has yet to deliver its surface. */
  public boolean isBuilding() {
    return running != null;
  }

  /** Says why the last Job gave no surface. */
  public Optional<String> problem() {
    return problem;
  }

  int[] follow(Placement placement) {
    Build build = running;
    if (build != null) {
      for (int node : placement.nodes()) {
        build.movedSince.set(node);
      }
    }
    LiveSurface surface = current;
    return surface == null ? new int[0] : surface.move(placement.nodes(), placement.positions());
  }

  /** After a run of moves, replaces a surface that they have outdated; until then it serves. */
  void settle() {
    LiveSurface surface = current;
    if (surface == null ? running == null : surface.needsRebuild()) {
      start();
    }
  }

  void discard() {
    current = null;
    start();
  }

  void close() {
    owner = null;
    latest = null;
    stop();
  }

  private void start() {
    stop();
    problem = Optional.empty();
    Executor ownerThread = owner;
    if (ownerThread != null) {
      var build = new Build(document.state(), ownerThread);
      running = build;
      build.schedule();
    }
  }

  private void stop() {
    Build build = running;
    running = null;
    if (build != null) {
      build.cancel();
    }
  }

  private void receive(Build build) {
    if (build != running) {
      return;
    }
    running = null;
    LiveSurface surface = build.result;
    if (surface == null) {
      publish(current, Optional.of(build.failure));
      return;
    }
    if (!build.movedSince.isEmpty()) {
      Placement missed = document.moves.placementOf(build.movedSince.stream().toArray());
      surface.move(missed.nodes(), missed.positions());
    }
    publish(surface, Optional.empty());
    if (!document.moves.isDragging()) {
      settle();
    }
  }

  private void publish(@Nullable LiveSurface surface, Optional<String> newProblem) {
    current = surface;
    latest = surface == null ? latest : surface;
    problem = newProblem;
    document.fire(new DocumentEvent(DocumentEvent.Kind.SURFACE));
  }

  private final class Build extends Job {
    final BitSet movedSince = new BitSet();
    volatile @Nullable LiveSurface result;
    volatile String failure = "Building the surface was cancelled";
    private final DocumentState state;
    private final @Nullable LiveSurface earlier = latest;

    Build(DocumentState state, Executor ownerThread) {
      super("Building the surface");
      this.state = state;
      // A Job that is cancelled while it waits never runs, but is done all the same.
      addJobChangeListener(
          new JobChangeAdapter() {
            @Override
            public void done(@Nullable IJobChangeEvent event) {
              ownerThread.execute(() -> receive(Build.this));
            }
          });
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
      return family == document;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
      try {
        var progress = new MonitorProgress(monitor, getName());
        LiveSurface built = state.rebuild(earlier, document.extensions(), progress);
        // The first picture and the first move need indexes that take long on a large mesh.
        built.patches().ifPresent(PatchSurface::seams);
        built.move(new int[0], new double[0]);
        result = built;
        return Status.OK_STATUS;
      } catch (CancellationException e) {
        return Status.CANCEL_STATUS;
      } catch (InputException e) {
        failure = String.valueOf(e.getMessage());
        return Status.OK_STATUS;
      } catch (OutOfMemoryError e) {
        failure = "The surface could not be built: " + Limits.OUT_OF_MEMORY;
        return Status.OK_STATUS;
      } catch (RuntimeException | LinkageError e) {
        failure = "The surface could not be built: " + e;
        return Status.error(failure, e);
      }
    }
  }
}
