package org.capwright.ui.editor;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Preference;
import org.capwright.viewport.Element;
import org.capwright.viewport.Gizmo;
import org.capwright.viewport.Layer;
import org.capwright.viewport.Scene;
import org.eclipse.jface.util.IPropertyChangeListener;

/** Keeps a session's scene in step with its document, its selection and the preferences. */
final class SceneUpdater {
  private final Session session;
  private final Document document;
  private final Scene scene;
  private final Runnable redraw;
  private final IPropertyChangeListener preferenceListener = event -> applyPreferences();
  private MeshSelection drawnSelection = MeshSelection.EMPTY;
  private Optional<Gizmo> gizmo = Optional.empty();
  private boolean hadSurface;

  SceneUpdater(Session session, Runnable redraw) {
    this.session = session;
    this.redraw = redraw;
    document = session.document();
    scene = session.scene();
    showCage();
    scene.camera().setPerspective(Preference.PERSPECTIVE.isOn());
    applyPreferences();
    Preference.store().addPropertyChangeListener(preferenceListener);
    document.addListener(event -> session.draw(() -> follow(event)));
    session.onChange(() -> session.draw(this::showSelection));
    session.draw(this::showSurface);
  }

  /** Returns the gizmo at the selection. */
  Optional<Gizmo> gizmo() {
    return gizmo;
  }

  void dispose() {
    Preference.store().removePropertyChangeListener(preferenceListener);
  }

  private void follow(DocumentEvent event) {
    switch (event.kind()) {
      case POSITIONS -> {
        int[] nodes = event.nodes();
        scene.nodesMoved(
            nodes,
            IntStream.of(nodes)
                .mapToObj(document::position)
                .flatMapToDouble(Arrays::stream)
                .toArray());
        scene.patchesChanged(event.patches());
        placeGizmo();
        redraw.run();
      }
      case CONTENT -> {
        // The old surface stays on show until the new one is built, so that nothing flickers.
        showCage();
        scene.setHover(Element.NODE, -1);
        scene.setMarks(new double[0]);
        showSelection();
      }
      case SURFACE -> showSurface();
      default -> {}
    }
  }

  private void showCage() {
    document.mesh().ifPresentOrElse(scene::setCage, () -> scene.setCage(null));
  }

  private void showSurface() {
    document
        .surface()
        .current()
        .map(LiveSurface::surface)
        .ifPresentOrElse(scene::setSurface, () -> scene.setSurface(null));
    if (!hadSurface && document.surface().current().isPresent()) {
      hadSurface = true;
      if (document.topology().isEmpty()) {
        // Without a cage there was nothing to fit the view to until now.
        scene.fit();
      }
    }
    showSelection();
  }

  private void showSelection() {
    MeshSelection selected = session.selection().elements();
    if (!selected.equals(drawnSelection)) {
      drawnSelection = selected;
      scene.setMarks(new double[0]);
    }
    scene.setSelection(selected.nodes(), selected.edges(), selected.faces());
    int[] influencing = session.isOn(Session.Option.INFLUENCE) ? selected.nodes() : new int[0];
    scene.setInfluence(
        document.surface().current().stream()
            .flatMap(surface -> IntStream.of(influencing).mapToObj(surface::patchesOf))
            .flatMapToInt(IntStream::of)
            .distinct()
            .toArray());
    placeGizmo();
    redraw.run();
  }

  private void placeGizmo() {
    DocumentSelection selection = session.selection().current();
    double[] centre = selection.centre();
    gizmo =
        selection.elements().isEmpty()
            ? Optional.empty()
            : Optional.of(new Gizmo(session.tool(), centre[0], centre[1], centre[2]));
    scene.setGizmo(gizmo.orElse(null), null);
  }

  private void applyPreferences() {
    scene.show(Layer.ANTIALIASING, Preference.ANTIALIASING.isOn());
    scene.setLight(scene.light().withStripes((int) Preference.STRIPES.number()));
    redraw.run();
  }
}
