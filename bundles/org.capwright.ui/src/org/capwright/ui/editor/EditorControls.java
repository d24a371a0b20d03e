package org.capwright.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.capwright.kernel.Location;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.model.OldCaps;
import org.capwright.model.OperationInfo;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.editor.Banner.Choice;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Task;
import org.capwright.viewport.OpenGlException;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.menus.IMenuService;

/** What the editor shows, from the top: a toolbar, notices, the viewport and a line of messages. */
final class EditorControls {
  private static final String NAVIGATION_HINT =
      "Right-drag orbits, middle-drag pans, the wheel zooms, Ctrl+right-drag moves the light.";

  private final Session session;
  private final Banner banner;
  private final Composite stage;
  private Optional<Viewport> viewport = Optional.empty();
  private Optional<Gestures> gestures = Optional.empty();
  private final OperationBar fields;
  private Optional<OperationRun> run = Optional.empty();
  private boolean offersNewCaps;

  EditorControls(Composite parent, IEditorSite site, Session session) {
    this.session = session;
    var root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    createToolBar(root, site);
    banner = new Banner(root);
    stage = new Composite(root, SWT.NONE);
    stage.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(stage);
    fields = new OperationBar(root, this::setFocus, this::draw);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(session.messages().createLine(root));

    Document document = session.document();
    document.readOnlyReason().ifPresentOrElse(this::showInstead, () -> createViewport(site));
    document.addListener(this::follow);
    session.onChange(this::showHint);
    showHint();
    if (!document.notes().isEmpty()) {
      banner.show("notes", String.join("\n", document.notes()), new Choice("Dismiss", () -> {}));
    }
  }

  Banner banner() {
    return banner;
  }

  Optional<Viewport> viewport() {
    return viewport;
  }

  void askForFaces(List<String> questions, Consumer<MeshSelection> answer) {
    gestures.ifPresentOrElse(
        listener -> listener.askForFaces(questions, answer),
        () -> session.messages().refuse("Without the viewport there is no face to click"));
  }

  void askForLocation(String question, Consumer<Location> answer) {
    gestures.ifPresentOrElse(
        listener -> listener.askForLocation(question, answer),
        () -> session.messages().refuse("Without the viewport there is no surface to click"));
  }

  void askForPoint(String question, int axis, Consumer<double[]> answer) {
    gestures.ifPresentOrElse(
        listener -> listener.askForPoint(question, axis, answer),
        () -> session.messages().refuse("Without the viewport there is no point to click"));
  }

  void run(OperationInfo info, MeshSelection selection, Map<String, ?> presets, boolean asks) {
    Optional<String> unfinished = run.flatMap(OperationRun::unfinished);
    if (unfinished.isPresent()) {
      session.messages().refuse(unfinished.get() + " is still at work; wait for it, or cancel it");
      return;
    }
    run.ifPresent(OperationRun::end);
    var next = new OperationRun(session, fields, info, selection);
    run = Optional.of(next);
    next.begin(presets, asks);
  }

  void setFocus() {
    viewport.map(Viewport::control).orElse(stage).setFocus();
  }

  private void draw(String depth, Consumer<List<double[]>> answer) {
    gestures.ifPresentOrElse(
        listener ->
            session.attempt(
                () ->
                    listener.draw(
                        Numbers.length("The depth", depth, session.document().unit()), answer)),
        () -> session.messages().refuse("Without the viewport the points must be typed"));
  }

  private static void createToolBar(Composite parent, IEditorSite site) {
    IMenuService menus = site.getService(IMenuService.class);
    var manager = new ToolBarManager(SWT.FLAT | SWT.WRAP);
    ToolBar bar = manager.createControl(parent);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    menus.populateContributionManager(manager, "toolbar:" + site.getId());
    manager.update(true);
    bar.addListener(
        SWT.Dispose,
        event -> {
          menus.releaseContributions(manager);
          manager.dispose();
        });
  }

  private void createViewport(IEditorSite site) {
    Viewport created;
    try {
      created = new Viewport(stage, session);
    } catch (OpenGlException e) {
      showWithoutOpenGl(e.getMessage());
      return;
    } catch (SWTException | SWTError | LinkageError e) {
      showWithoutOpenGl(
          "This display has no usable OpenGL ("
              + e.getMessage()
              + "); install or update the graphics driver");
      return;
    }
    var updater = new SceneUpdater(session, created::redraw);
    var menus = new MenuManager();
    menus.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    Menu contextMenu = menus.createContextMenu(created.control());
    site.registerContextMenu(site.getId(), menus, session.selection(), false);
    created.control().addListener(SWT.Dispose, event -> updater.dispose());
    viewport = Optional.of(created);
    gestures = Optional.of(new Gestures(session, created, updater::gizmo, contextMenu));
  }

  private void showWithoutOpenGl(String cause) {
    Stream.of(stage.getChildren()).forEach(Control::dispose);
    showInstead(
        "The model cannot be drawn. "
            + cause
            + ".\n\nThe Outline, the Properties, Surface Quality, the menus, saving and exporting work all the same.");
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
      var retry = new Choice("Build Again", () -> buildSurface(document));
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
          "This document keeps the caps of release 0.1, and so its shape. The new ones are fairer.",
          new Choice("Use New Caps", () -> session.attempt(replace)),
          new Choice("Not Now", () -> {}));
    }
    offersNewCaps = wouldChange;
  }

  /** From now on builds the document's surface in Jobs. */
  static void buildSurface(Document document) {
    document.surface().buildInBackground(Task.onDisplay());
  }

  private void showHint() {
    String selected = session.selection().describe();
    String mirror = session.document().mirror().map(m -> "Mirror " + m.plane() + ".   ").orElse("");
    if (session.isOn(Session.Option.PIVOT) && !selected.isEmpty()) {
      session
          .messages()
          .setHint(
              "Pivot: drag the gizmo, click a node, or press X, Y or Z and type a distance. Esc leaves it.");
      return;
    }
    String advice =
        selected.isEmpty()
            ? "Click or drag a box to select. " + NAVIGATION_HINT
            : selected + ".   Drag the gizmo, or press X, Y or Z and type a value.";
    session.messages().setHint(viewport.isPresent() ? mirror + advice : mirror + selected);
  }
}
