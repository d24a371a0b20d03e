package org.capwright.fit.ui;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;

/**
 * A fit in a Job, with a progress bar and a button that starts and stops it. The wizard stays
 * usable meanwhile.
 */
final class FitRun {
  private static final int TICKS = 1000;
  private static final int POLL_MILLIS = 100;

  private final Button button;
  private final ProgressBar bar;
  private final Runnable poller = this::poll;
  private Optional<Task<Fitted>> task = Optional.empty();
  private volatile double share;

  /** Adds the button and the bar to a grid. */
  FitRun(Composite form, Runnable starter, Runnable onStop) {
    button = new Button(form, SWT.PUSH);
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(
        SWT.Selection,
        event -> {
          if (isRunning()) {
            stop();
            onStop.run();
          } else {
            starter.run();
          }
        });
    bar = new ProgressBar(form, SWT.SMOOTH);
    bar.setMaximum(TICKS);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(2, 1)
        .applyTo(bar);
    form.addListener(SWT.Dispose, event -> task.ifPresent(Task::abandon));
    poll();
  }

  /** Each receiver is called on the display's thread, and not after a stop. */
  void start(
      FitRequest request,
      Consumer<Fitted> onBetter,
      Consumer<Fitted> onDone,
      Consumer<String> onRefusal) {
    stop();
    share = 0;
    Executor display = Task.onDisplay();
    var self = new AtomicReference<Optional<Task<Fitted>>>(Optional.empty());
    Consumer<Fitted> listener =
        better ->
            display.execute(
                () -> {
                  if (isRunning() && task.equals(self.get())) {
                    onBetter.accept(better);
                  }
                });
    var started =
        new Task<Fitted>(
            Texts.get("FitRun.fitting", request.scan().file().getFileName()),
            progress ->
                request.run(
                    done -> {
                      share = done;
                      progress.report(done);
                    },
                    listener),
            onDone);
    task = Optional.of(started.onRefusal(onRefusal));
    self.set(task);
    started.schedule();
    poll();
  }

  void stop() {
    task.ifPresent(Task::abandon);
    poll();
  }

  void setEnabled(boolean isEnabled) {
    button.setEnabled(isEnabled);
  }

  boolean isRunning() {
    return task.filter(Task::isPending).isPresent();
  }

  private void poll() {
    if (!bar.isDisposed()) {
      button.setText(isRunning() ? Texts.get("FitRun.stop") : Texts.get("FitRun.preview"));
      bar.setVisible(isRunning());
      bar.setSelection((int) (TICKS * share));
      bar.getDisplay().timerExec(isRunning() ? POLL_MILLIS : -1, poller);
    }
  }
}
