package org.capwright.ui.editor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.SoftSelection;
import org.capwright.model.Document;
import org.capwright.model.DocumentEvent;
import org.capwright.model.DocumentState;
import org.capwright.surfacing.scheme.LiveSurface;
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
  private final Backdrops backdrops;

  SceneUpdater(Session session, Runnable redraw) {
    this.session = session;
    this.redraw = redraw;
    document = session.document();
    scene = session.scene();
    backdrops = new Backdrops(session, redraw);
    scene.show(Layer.GRID, true);
    showSettings();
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
      case SETTINGS -> {
        showSettings();
        redraw.run();
      }

      case FILE -> session.shading().catchUp();
      default -> {}
    }
  }

  private void showCage() {
    DocumentState state = document.state();
    var hidden = new BitSet();
    IntStream.range(0, document.topology().map(Topology::faceCount).orElse(0))
        .filter(face -> state.bodySettings(face).isHidden())
        .forEach(hidden::set);
    document.mesh().ifPresentOrElse(mesh -> scene.setCage(mesh, hidden), () -> scene.setCage(null));
  }

  private void showSettings() {
    showCage();
    showLooks();
    scene.setUnit(document.unit().symbol());
    backdrops.show(document.state().images());
    session.references().update();
  }

  /** An outdated surface that is still on show has other faces, and keeps its looks. */
  private void showLooks() {
    if (document.surface().current().isPresent()) {
      DocumentState state = document.state();
      scene.setLooks(
          face -> state.bodySettings(face).colour(), face -> state.bodySettings(face).isHidden());
    }
  }

  private void showSurface() {
    document
        .surface()
        .current()
        .map(LiveSurface::surface)
        .ifPresentOrElse(scene::setSurface, () -> scene.setSurface(null));
    showLooks();
    session.shading().update();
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
    SoftSelection held = session.grip().nodes();
    scene.setFollowers(session.isOn(Session.Option.SOFT) ? held.nodes() : new int[0], held::weight);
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
    gizmo = session.grip().gizmo();
    scene.setGizmo(gizmo.orElse(null), null);
  }

  private void applyPreferences() {
    scene.show(Layer.ANTIALIASING, Preference.ANTIALIASING.isOn());
    scene.setLight(scene.light().withStripes((int) Preference.STRIPES.number()));
    redraw.run();
  }
}
