package org.capwright.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentFile;
import org.capwright.model.DocumentState;
import org.capwright.model.OperationInfo;
import org.capwright.model.Workpiece;
import org.capwright.modelling.tidy.JoinTriangles;
import org.capwright.modelling.tidy.TriangleNotice;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Asks what to make of a scan or a tessellated CAD part, before its large surface is built. */
public final class TriangleQuestion {
  private static final String FIT = "org.capwright.fit.ui.fit";

  private final IWorkbenchPage page;
  private final Path file;
  private final Document document;
  private final Runnable show;

  /** Takes a document just read from a file, and what shows it. Otherwise it gets closed. */
  public TriangleQuestion(IWorkbenchPage page, Path file, Document document, Runnable show) {
    this.page = page;
    this.file = file;
    this.document = document;
    this.show = show;
  }

  public void askIfNeeded() {
    TriangleNotice.of(document.state())
        .filter(notice -> !DocumentFile.isDocument(file))
        .ifPresentOrElse(this::ask, show);
  }

  private void ask(TriangleNotice notice) {
    Map<String, Runnable> answers = new LinkedHashMap<>();
    Command fit = service(ICommandService.class).getCommand(FIT);
    if (notice.isDense() && fit.isDefined()) {
      answers.put(Texts.get("TriangleQuestion.fit"), () -> fit(fit));
    }
    answers.put(
        notice.lacksCreases()
            ? Texts.get("TriangleQuestion.creaseAndJoin")
            : Texts.get("TriangleQuestion.join"),
        () -> join(notice.lacksCreases()));
    answers.put(Texts.get("TriangleQuestion.asItIs"), show);
    answers.put(IDialogConstants.CANCEL_LABEL, document::close);
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            page.getWorkbenchWindow().getShell(),
            Texts.get("TriangleQuestion.title"),
            text(notice),
            SWT.SHEET,
            answers.keySet().toArray(String[]::new));
    List.copyOf(answers.values()).get(answer < 0 ? answers.size() - 1 : answer).run();
  }

  private String text(TriangleNotice notice) {
    String size = Numbers.format(notice.stepMegabytes(), 4);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        notice.isPart()
            ? Texts.get("TriangleQuestion.part", file.getFileName(), notice.triangles(), size)
            : Texts.get("TriangleQuestion.dense", file.getFileName(), notice.triangles(), size));
    if (notice.isDense()) {
      sentences.add(Texts.get("TriangleQuestion.fitAdvice"));
    }
    sentences.add(Texts.get("TriangleQuestion.joinAdvice"));
    if (notice.lacksCreases()) {
      sentences.add(Texts.get("TriangleQuestion.creaseAdvice", TriangleNotice.STEEP));
    }
    return String.join("\n\n", sentences);
  }

  private void join(boolean creases) {
    if (creases) {
      document.edit(MeshOperations.creaseByAngle(TriangleNotice.STEEP), MeshSelection.EMPTY);
    }
    DocumentState state = document.state();
    OperationInfo join = document.extensions().operation(JoinTriangles.ID);
    Task.await(
            join.label(),
            progress ->
                join.prepare(
                    Workpiece.of(state, MeshSelection.EMPTY, document.extensions(), progress),
                    Map.of()))
        .ifPresentOrElse(
            edit -> {
              document.apply(edit);
              show.run();
            },
            document::close);
  }

  private void fit(Command command) {
    document.close();
    try {
      service(IHandlerService.class)
          .executeCommand(
              ParameterizedCommand.generateCommand(command, Map.of("file", file.toString())), null);
    } catch (CommandException e) {
      throw new IllegalStateException(e);
    }
  }

  private <T> T service(Class<T> type) {
    return Objects.requireNonNull(page.getWorkbenchWindow().getService(type));
  }
}
