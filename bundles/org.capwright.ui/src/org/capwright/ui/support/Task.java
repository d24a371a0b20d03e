package org.capwright.ui.support;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.model.MonitorProgress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Work in a Job, with progress and Cancel, whose outcome arrives on the display's thread. */
public final class Task<T> extends Job {
  /** The family of all tasks. */
  public static final Object FAMILY = Task.class;

  private static final int BRIEF_MILLIS = 300;
  private static final long POLL_NANOS = 10_000_000;

  private final Executor display = onDisplay();
  private final Function<Progress, T> work;
  private final Consumer<T> receiver;
  private Consumer<String> onRefusal = this::showRefusal;
  private volatile Optional<Runnable> outcome = Optional.empty();
  private volatile boolean abandoned;
  private IntConsumer onPercent = percent -> {};
  private Runnable onCancel = () -> {};

  /** Sets up a task, on the display's thread; {@code work} may throw an InputException. */
  public Task(String name, Function<Progress, T> work, Consumer<T> receiver) {
    super(name);
    this.work = work;
    this.receiver = receiver;
  }

  /**
   * Does work that the caller must wait for. The window stays alive, and offers Cancel.
   *
   * @return nothing if the user cancelled
   * @throws InputException if the work does
   */
  public static <T> Optional<T> await(String name, Function<Progress, T> work) {
    var result = new AtomicReference<Optional<T>>(Optional.empty());
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor ->
                  result.set(
                      Optional.of(
                          Memory.guard(() -> work.apply(new MonitorProgress(monitor, name))))));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      if (!(e.getCause() instanceof CancellationException)) {
        throw new IllegalStateException(name + " failed", e.getCause());
      }
    }
    return result.get();
  }

  /** Awaits work that is made {@link #cancellable}. */
  public static <T> Optional<T> compute(String name, Supplier<T> work) {
    return await(name, cancellable(name, work));
  }

  /**
   * Wraps work that changes nothing and reports no progress. Cancel leaves it to run out unheard.
   */
  public static <T> Function<Progress, T> cancellable(String name, Supplier<T> work) {
    return progress -> {
      var result = new FutureTask<T>(work::get);
      var worker = new Thread(result, name);
      worker.setDaemon(true);
      worker.start();
      while (!result.isDone()) {
        progress.report(0);
        LockSupport.parkNanos(POLL_NANOS);
      }
      progress.report(1);
      return outcomeOf(result);
    };
  }

  private static <T> T outcomeOf(Future<T> done) {
    try {
      return done.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  /** Returns what runs things later on the display's thread, or not at all once that has ended. */
  public static Executor onDisplay() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    return runnable -> {
      if (!display.isDisposed()) {
        display.asyncExec(runnable);
      }
    };
  }

  /** Sends the message of an InputException somewhere other than a dialog. */
  public Task<T> onRefusal(Consumer<String> listener) {
    onRefusal = listener;
    return this;
  }

  /** Tells, on the display's thread, each new percentage of the work that is done. */
  public Task<T> onPercent(IntConsumer listener) {
    onPercent = listener;
    return this;
  }

  /** Tells, on the display's thread, that the user has cancelled it in the list of jobs. */
  public Task<T> onCancel(Runnable listener) {
    onCancel = listener;
    return this;
  }

  /** Starts it as something that the user asked for, so that a dialog opens if it takes long. */
  public void startForUser() {
    setUser(true);
    schedule();
  }

  /** Starts it and waits a moment, so that quick work is done before the user's next key counts. */
  public void startAndWaitBriefly() {
    schedule();
    waitBriefly();
  }

  /** Does that waiting for a task that has been started. */
  public void waitBriefly() {
    try {
      join(BRIEF_MILLIS, null);
      handOver();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Tells whether an outcome is still to arrive. */
  public boolean isPending() {
    return !abandoned && (getState() != Job.NONE || outcome.isPresent());
  }

  /** Cancels it and drops any outcome that is already on its way. */
  public void abandon() {
    abandoned = true;
    cancel();
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == FAMILY;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      T result = Memory.guard(() -> work.apply(progress(monitor)));
      deliver(() -> receiver.accept(result));
    } catch (CancellationException cancelled) {
      deliver(onCancel);
      return Status.CANCEL_STATUS;
    } catch (InputException refusal) {
      deliver(() -> onRefusal.accept(String.valueOf(refusal.getMessage())));
    }
    return Status.OK_STATUS;
  }

  private Progress progress(IProgressMonitor monitor) {
    var shown = new MonitorProgress(monitor, getName());
    var told = new AtomicInteger();
    return fraction -> {
      shown.report(fraction);
      int percent = (int) (100 * fraction);
      if (told.getAndAccumulate(percent, Math::max) < percent) {
        display.execute(
            () -> {
              if (!abandoned) {
                onPercent.accept(percent);
              }
            });
      }
    };
  }

  private void deliver(Runnable result) {
    outcome = Optional.of(result);
    display.execute(this::handOver);
  }

  private void handOver() {
    Optional<Runnable> result = outcome;
    if (result.isPresent() && !abandoned) {
      abandoned = true;
      result.get().run();
    }
  }

  private void showRefusal(String message) {
    MessageDialog.openError(
        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
        getName(),
        Wording.of(message));
  }
}
