package org.capwright.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.model.OldCaps;
import org.capwright.model.OperationInfo;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.editor.Banner.Choice;
import org.capwright.ui.support.Help;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.OpenGlException;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;

/** What the editor shows, from the top: a toolbar, notices, the viewport and a line of messages. */
final class EditorControls {

  private final Session session;
  private final Banner banner;
  private final Composite stage;
  private Optional<Panes> panes = Optional.empty();
  private final OperationBar fields;
  private Optional<OperationRun> run = Optional.empty();
  private boolean offersNewCaps;

  EditorControls(Composite parent, IEditorSite site, Session session) {
    this.session = session;
    var root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    EditorToolBar.create(root, site);
    Help.offer(root, "workbench.md");
    banner = new Banner(root);
    stage = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(stage);
    new ShadingBar(root, session, this::setFocus);
    new SectionBar(root, session, this::setFocus);
    fields = new OperationBar(root, this::setFocus, this::draw);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(session.messages().createLine(root));

    Document document = session.document();
    document.readOnlyReason().ifPresentOrElse(this::showInstead, () -> createViewport(site));
    document.addListener(this::follow);
    session.onChange(this::showHint);
    Listener escape = this::cancelOnEscape;
    root.getDisplay().addFilter(SWT.KeyDown, escape);
    root.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.KeyDown, escape));
    showHint();
    if (!document.notes().isEmpty()) {
      banner.show(
          "notes",
          String.join("\n", document.notes()),
          new Choice(Texts.get("EditorControls.dismiss"), () -> {}));
    }
  }

  Banner banner() {
    return banner;
  }

  Optional<Viewport> viewport() {
    return panes.map(all -> all.active().viewport());
  }

  /** Begins a question in the viewport or, without one, tells the user why not. */
  void ask(String question, Gesture answer, String refusal) {
    panes.ifPresentOrElse(
        all -> all.active().gestures().ask(question, answer),
        () -> session.messages().refuse(refusal));
  }

  void run(OperationInfo info, MeshSelection selection, Map<String, ?> presets, boolean asks) {
    Optional<String> unfinished = run.flatMap(OperationRun::unfinished);
    if (unfinished.isPresent()) {
      session.messages().refuse(Texts.get("EditorControls.stillAtWork", unfinished.get()));
      return;
    }
    run.ifPresent(OperationRun::end);
    var next = new OperationRun(session, fields, info, selection);
    run = Optional.of(next);
    next.begin(presets, asks);
  }

  void setFocus() {
    viewport().map(Viewport::control).orElse(stage).setFocus();
  }

  private void cancelOnEscape(Event key) {
    if (key.keyCode == SWT.ESC
        && viewport().filter(view -> view.control() == key.widget).isPresent()) {
      Optional<OperationRun> busy = run.filter(running -> running.unfinished().isPresent());
      if (busy.isPresent()) {
        busy.get().cancel();
        // The viewport would take the same key to clear the selection.
        key.type = SWT.None;
      }
    }
  }

  private void draw(String depth, Consumer<List<double[]>> answer) {
    String refusal = Texts.get("EditorControls.pointsMustBeTyped");
    if (panes.isEmpty()) {
      session.messages().refuse(refusal);
      return;
    }
    session.attempt(
        () -> {
          double at =
              Numbers.length(
                  Texts.get("EditorControls.depthName"), depth, session.document().unit());
          ask(Texts.get("EditorControls.drawHint"), new Drawing(session, at, answer), refusal);
        });
  }

  private void createViewport(IEditorSite site) {
    var menus = new MenuManager();
    menus.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    try {
      panes = Optional.of(new Panes(stage, session, menus));
    } catch (OpenGlException e) {
      showWithoutOpenGl(e.getMessage());
      return;
    } catch (SWTException | SWTError | LinkageError e) {
      showWithoutOpenGl(Texts.get("EditorControls.noOpenGl", e.getMessage()));
      return;
    }
    site.registerContextMenu(site.getId(), menus, session.selection(), false);
  }

  private void showWithoutOpenGl(String cause) {
    Stream.of(stage.getChildren()).forEach(Control::dispose);
    showInstead(Texts.get("EditorControls.cannotDraw", cause));
  }

  private void showInstead(String reason) {
    GridLayoutFactory.swtDefaults().margins(40, 40).applyTo(stage);
    var label = new Label(stage, SWT.WRAP | SWT.CENTER);
    label.setText(LegacyActionTools.escapeMnemonics(reason));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(label);
  }

  private void follow(DocumentEvent event) {
    Document document = session.document();
    if (event.kind() == DocumentEvent.Kind.SURFACE && document.readOnlyReason().isEmpty()) {
      var retry = new Choice(Texts.get("EditorControls.buildAgain"), () -> buildSurface(document));
      document
          .surface()
          .problem()
          .ifPresentOrElse(
              problem -> banner.show("surface", problem, retry), () -> banner.hide("surface"));
      document.surface().current().ifPresent(this::offerNewCaps);
    } else if (event.kind() == DocumentEvent.Kind.SETTINGS) {
      showHint();
    }
  }

  /** An offer that was turned down does not come again while the reason for it lasts. */
  private void offerNewCaps(LiveSurface surface) {
    Document document = session.document();
    boolean wouldChange =
        surface
            .report()
            .filter(
                cover ->
                    OldCaps.showIn(cover, document.options(), document.extensions().surfacer()))
            .isPresent();
    if (!wouldChange) {
      banner.hide("caps");
    } else if (!offersNewCaps) {
      Runnable replace = () -> document.setOptions(OldCaps.replaced(document.options()));
      banner.show(
          "caps",
          Texts.get("EditorControls.oldCaps"),
          new Choice(Texts.get("EditorControls.useNewCaps"), () -> session.attempt(replace)),
          new Choice(Texts.get("EditorControls.notNow"), () -> {}));
    }
    offersNewCaps = wouldChange;
  }

  /** From now on builds the document's surface in Jobs. */
  static void buildSurface(Document document) {
    document.surface().buildInBackground(Task.onDisplay());
  }

  private void showHint() {
    String selected = session.selection().describe();
    String mirror =
        session
            .document()
            .mirror()
            .map(m -> Texts.get("EditorControls.mirrorHint", m.plane()) + "   ")
            .orElse("");
    if (session.isOn(Session.Option.PIVOT) && !selected.isEmpty()) {
      session.messages().setHint(Texts.get("EditorControls.pivotHint"));
      return;
    }
    String advice =
        selected.isEmpty()
            ? Texts.get("EditorControls.selectHint")
            : Texts.get("EditorControls.dragHint", selected);
    session.messages().setHint(panes.isPresent() ? mirror + advice : mirror + selected);
  }
}
