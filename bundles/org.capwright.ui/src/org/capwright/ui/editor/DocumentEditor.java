package org.capwright.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.kernel.Location;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.model.OperationInfo;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.files.DocumentInput;
import org.capwright.ui.files.FileDrop;
import org.capwright.ui.files.HostFiles;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.views.properties.tabbed.ITabbedPropertySheetPageContributor;

/** The editor of a Capwright document, or of any file that can be imported as one. */
public final class DocumentEditor extends EditorPart
    implements ITabbedPropertySheetPageContributor {
  /** The context in which the keys of the tools and operations are bound. */
  public static final String KEY_CONTEXT = "org.capwright.ui.editing";

  private Optional<Session> session = Optional.empty();
  private Optional<EditorControls> controls = Optional.empty();
  private Optional<EditorFile> file = Optional.empty();
  private Optional<UndoRedoActionGroup> undo = Optional.empty();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
    Document document = DocumentInput.load(input);
    session = Optional.of(new Session(document));
    site.setSelectionProvider(session().selection());
    undo = Optional.of(new UndoRedoActionGroup(site, document.undoContext(), true));
    shareUndo(site.getActionBars());
  }

  @Override
  public void createPartControl(Composite parent) {
    controls = Optional.of(new EditorControls(parent, getEditorSite(), session()));
    getSite().getService(IContextService.class).activateContext(KEY_CONTEXT);
    FileDrop.addTo(parent, getSite().getPage());
    Document document = session().document();
    file = Optional.of(new EditorFile(this, document, banner(), this::savedAs));
    file().watch();
    document.addListener(this::follow);
    session().onChange(this::showToolStates);
    EditorControls.buildSurface(document);
    // Recovered work is dirty from the start, and Save All listens only from now on.
    Task.onDisplay().execute(() -> firePropertyChange(PROP_DIRTY));
  }

  public Session session() {
    return session.orElseThrow();
  }

  public Banner banner() {
    return controls.orElseThrow().banner();
  }

  /** Returns the viewport, unless there is no OpenGL or nothing that can be shown. */
  public Optional<Viewport> viewport() {
    return controls.flatMap(EditorControls::viewport);
  }

  public EditorFile file() {
    return file.orElseThrow();
  }

  /**
   * Runs an operation, and leaves its fields open to change the result.
   *
   * @param presets numbers in place of the suggestions, by key
   * @param asks whether the fields get the focus
   */
  public void run(
      OperationInfo info, MeshSelection target, Map<String, Double> presets, boolean asks) {
    if (asks) {
      // Becoming active later would take the focus from the fields.
      getSite().getPage().activate(this);
    }
    controls.orElseThrow().run(info, target, presets, asks);
  }

  /** Asks the user to click a face for each question. Escape leaves them unanswered. */
  public void askForFaces(List<String> questions, Consumer<MeshSelection> answer) {
    ask(
        questions.get(0),
        new FaceQuestion(session(), questions, answer),
        "DocumentEditor.noFaceToClick");
  }

  /**
   * Asks the user to click the surface. If the answer throws an InputException, the user is told.
   */
  public void askForLocation(String question, Consumer<Location> answer) {
    ask(question, new SurfaceQuestion(session(), answer), "DocumentEditor.noSurfaceToClick");
  }

  /** Asks the user to click a point of the main plane across an axis. */
  public void askForPoint(String question, int axis, Consumer<double[]> answer) {
    ask(question, new PlaneQuestion(session(), axis, answer), "DocumentEditor.noPointToClick");
  }

  private void ask(String question, Gesture answer, String refusalKey) {
    controls.orElseThrow().ask(question, answer, Texts.get(refusalKey));
  }

  /** Makes Undo and Redo act on this document while a view is active. */
  public void shareUndo(IActionBars bars) {
    undo.ifPresent(actions -> actions.fillActionBars(bars));
    bars.updateActionBars();
  }

  @Override
  public void setFocus() {
    controls.ifPresent(EditorControls::setFocus);
    // Editors of one kind share their action bars.
    shareUndo(getEditorSite().getActionBars());
    showSwitches();
  }

  @Override
  public boolean isDirty() {
    return session.filter(open -> open.document().file().isDirty()).isPresent();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Cancelling keeps the editor open when the save was part of closing it.
    if (!file().save()) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    file().saveAs();
  }

  /** Takes the name of the file that the document was just saved or moved to. */
  private void savedAs(Path path) {
    var own = new DocumentInput(session().document(), path.getFileName().toString());
    setInputWithNotify(HostFiles.current().inputFor(path).orElse(own));
    setPartName(getEditorInput().getName());
    firePropertyChange(PROP_TITLE);
  }

  @Override
  public String getContributorId() {
    return "org.capwright.ui.properties";
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (session.isEmpty()) {
      return super.getAdapter(type);
    } else if (type == DocumentSelection.class) {
      return type.cast(session().selection().current());
    } else if (type == IUndoContext.class) {
      return type.cast(session().document().undoContext());
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    file.ifPresent(EditorFile::dispose);
    undo.ifPresent(UndoRedoActionGroup::dispose);
    session.ifPresent(Session::close);
    super.dispose();
  }

  private void follow(DocumentEvent event) {
    if (event.kind() == DocumentEvent.Kind.FILE) {
      firePropertyChange(PROP_DIRTY);
      // Tool items do not follow their actions by themselves, and those of Undo change only later.
      IEvaluationService evaluation =
          getSite().getWorkbenchWindow().getService(IEvaluationService.class);
      Task.onDisplay().execute(() -> evaluation.requestEvaluation(EditorTester.SCHEME));
    } else if (event.kind() == DocumentEvent.Kind.SETTINGS) {
      showToolStates();
    } else if (event.kind() == DocumentEvent.Kind.CONTENT) {
      getSite().getService(IEvaluationService.class).requestEvaluation(EditorTester.SCHEME);
    }
  }

  private void showToolStates() {
    if (getSite().getPage().getActiveEditor() == this) {
      showSwitches();
    }
  }

  private void showSwitches() {
    Switches.show(session(), getSite().getService(ICommandService.class));
  }
}
