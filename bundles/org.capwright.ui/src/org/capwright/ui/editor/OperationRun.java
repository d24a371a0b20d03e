package org.capwright.ui.editor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.model.DocumentState;
import org.capwright.model.Field;
import org.capwright.model.OperationInfo;
import org.capwright.model.Polylines;
import org.capwright.model.PreparedEdit;
import org.capwright.model.Workpiece;
import org.capwright.ui.support.FieldText;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.OperationHistoryFactory;

/**
 * An operation whose fields are open. Its preview is a real step of the history, which each change
 * of a value replaces. So every view shows it, and the user may simply go on with something else.
 */
final class OperationRun implements OperationBar.Listener {
  private final Session session;
  private final Document document;
  private final OperationBar bar;
  private final OperationInfo info;
  private final MeshSelection selection;
  private final DocumentState start;
  private final Consumer<DocumentEvent> follower = this::follow;
  private final LatestTask typing = new LatestTask();
  private Optional<Task<?>> work = Optional.empty();
  private Map<Field, String> texts = Map.of();
  private Map<String, ?> presets = Map.of();
  private List<Field> fields = List.of();
  private boolean isCurrent;
  private boolean isAccepted;
  private boolean isWaiting;
  private boolean isChanging;
  private boolean hasBar;
  private boolean hasStep;
  private boolean isOver;

  OperationRun(Session session, OperationBar bar, OperationInfo info, MeshSelection selection) {
    this.session = session;
    this.bar = bar;
    this.info = info;
    this.selection = selection;
    document = session.document();
    start = document.state();
  }

  /**
   * Finds the fields and makes the first preview.
   *
   * @param asks whether the fields get the focus; if not, they show once there is a result
   */
  void begin(Map<String, ?> given, boolean asks) {
    presets = given;
    document.addListener(follower);
    session.messages().clear();
    run(
        progress -> info.operation().fields(workpiece(progress)),
        found -> {
          fields = found;
          isAccepted = fields.isEmpty();
          if (asks && !isAccepted) {
            showBar();
            bar.setFocus();
          }
          preview();
        });
  }

  /** Says what is being worked out, if anything. */
  Optional<String> unfinished() {
    return !isOver && (isWaiting || work.filter(Task::isPending).isPresent())
        ? Optional.of(info.label())
        : Optional.empty();
  }

  @Override
  public void changed(Map<Field, String> entered) {
    texts = entered;
    isCurrent = false;
    isAccepted = false;
    isWaiting = true;
    work.ifPresent(Task::abandon);
    typing.whenQuiet(this::preview);
    showCurves(entered);
  }

  /** The first curve of a sweep or a loft has no preview, and the next is drawn to match it. */
  private void showCurves(Map<Field, String> entered) {
    session
        .scene()
        .setCurves(
            entered.entrySet().stream()
                .filter(text -> text.getKey().kind() == Field.Kind.POLYLINES)
                .flatMap(text -> Polylines.read(text.getValue()).orElse(List.of()).stream())
                .map(curve -> Stream.of(curve).flatMapToDouble(Arrays::stream).toArray())
                .toList());
    session.changed();
  }

  @Override
  public void accept() {
    if (isCurrent) {
      end();
    } else if (!isOver) {
      isAccepted = true;
      if (work.filter(Task::isPending).isEmpty()) {
        preview();
      }
      if (unfinished().isPresent()) {
        bar.leave();
      }
    }
  }

  @Override
  public void cancel() {
    if (!isOver) {
      end();
      retract();
      // Drawing a large model again would delay the sign that it has stopped.
      if (!session.selection().elements().equals(selection)) {
        session.selection().select(selection);
      }
      session.messages().clear();
    }
  }

  /** Closes the fields, and leaves the latest preview as the result. */
  void end() {
    if (!isOver) {
      isOver = true;
      typing.abandon();
      work.ifPresent(Task::abandon);
      document.removeListener(follower);
      bar.hide();
      if (hasBar) {
        showCurves(Map.of());
      }
    }
  }

  private void showBar() {
    hasBar = true;
    bar.show(info.label(), fields, presets, this);
  }

  private void preview() {
    typing.abandon();
    isWaiting = false;
    Map<String, Object> values = new HashMap<>(presets);
    session.attempt(
        () -> {
          texts.forEach(
              (field, text) -> values.put(field.key(), FieldText.read(field, text, start.unit())));
          run(progress -> info.prepare(workpiece(progress), values), this::show);
        });
  }

  private <T> void run(Function<Progress, T> job, Consumer<T> receiver) {
    Task<T> task =
        new Task<>(info.label(), job, receiver)
            .onRefusal(this::refuse)
            .onCancel(this::cancel)
            .onPercent(
                percent ->
                    session
                        .messages()
                        .tell(Texts.get("OperationRun.progress", info.label(), percent)));
    work = Optional.of(task);
    session.messages().tell(Texts.get("OperationRun.working", info.label()));
    task.startAndWaitBriefly();
  }

  private void refuse(String reason) {
    session.messages().refuse(reason);
    if (!hasBar) {
      end();
    } else if (isAccepted) {
      bar.setFocus();
    }
  }

  private void show(PreparedEdit edit) {
    isChanging = true;
    try {
      retract();
      MeshSelection result = document.apply(edit).selection();
      session.selection().select(OwnSide.of(start, selection, document.state(), result));
      hasStep = !document.state().equals(start);
    } finally {
      isChanging = false;
    }
    isCurrent = true;
    List<Workpiece.Note> notes = edit.notes();
    String text = notes.stream().map(Workpiece.Note::text).collect(Collectors.joining(" "));
    if (notes.stream().anyMatch(Workpiece.Note::isWarning)) {
      session.messages().refuse(text);
    } else {
      session.messages().tell(text);
    }
    session
        .scene()
        .setMarks(
            notes.stream()
                .flatMap(note -> note.places().stream())
                .flatMapToDouble(Arrays::stream)
                .toArray());
    if (isAccepted) {
      end();
    } else if (!hasBar) {
      showBar();
    }
  }

  private void retract() {
    if (hasStep) {
      hasStep = false;
      try {
        OperationHistoryFactory.getOperationHistory().undo(document.undoContext(), null, null);
      } catch (ExecutionException e) {
        throw new IllegalStateException("The preview could not be undone", e);
      }
    }
  }

  /** Any other change ends the run. One that is still to come would be made to an old state. */
  private void follow(DocumentEvent event) {
    boolean isMinor =
        event.kind() == DocumentEvent.Kind.SURFACE
            || event.kind() == DocumentEvent.Kind.POSITIONS && unfinished().isEmpty();
    if (!isChanging && !isMinor) {
      unfinished()
          .ifPresent(label -> session.messages().refuse(Texts.get("OperationRun.stopped", label)));
      end();
    }
  }

  private Workpiece workpiece(Progress progress) {
    return Workpiece.of(start, selection, document.extensions(), progress);
  }
}
