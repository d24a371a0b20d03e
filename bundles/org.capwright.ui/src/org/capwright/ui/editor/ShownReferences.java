package org.capwright.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.capwright.analysis.reference.ReferenceShape;
import org.capwright.analysis.reference.References;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.edit.SoftSelection;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.model.Reference;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Camera;
import org.capwright.viewport.Ghost;
import org.capwright.viewport.Layer;
import org.capwright.viewport.Scene;

/**
 * Reads a document's references in the background, shows those that can be read, and snaps to them.
 */
public final class ShownReferences {
  /** How near, in points, a line of sight must pass a scan. */
  private static final double REACH = 0.5;

  private final Session session;

  /** Empty for a file that is being read, or could not be. */
  private final Map<Key, Optional<Shown>> known = new HashMap<>();

  private List<Shown> shown = List.of();
  private boolean fitsView;

  private record Key(Reference link, LengthUnit unit, long changed) {}

  private record Shown(ReferenceShape shape, Ghost ghost) {}

  ShownReferences(Session session) {
    this.session = session;
  }

  /** Returns those that have been read, unless there are none. */
  public Optional<References> loaded() {
    return Optional.of(shown.stream().map(Shown::shape).toList())
        .filter(shapes -> !shapes.isEmpty())
        .map(References::new);
  }

  /** Has the view take in the next reference that is read. */
  public void fitViewToNext() {
    fitsView = true;
  }

  /** Follows the document. */
  void update() {
    Document document = session.document();
    List<Key> keys =
        document.state().references().stream()
            .filter(link -> link.note().isEmpty())
            .map(link -> new Key(link, document.unit(), link.file().toFile().lastModified()))
            .toList();
    known.keySet().retainAll(keys);
    shown = keys.stream().flatMap(key -> known.computeIfAbsent(key, this::read).stream()).toList();
    session.scene().setGhosts(shown.stream().map(Shown::ghost).toList());
  }

  /**
   * Returns a move that ends on the references, if snapping to them is on.
   *
   * @param isFree whether the move follows the pointer; a single node then lands on what is seen
   *     behind it
   */
  SoftSelection.Move snapping(SoftSelection.Move move, boolean isFree) {
    Optional<References> references =
        loaded()
            .filter(
                any ->
                    session.isOn(Session.Option.REFERENCE)
                        && session.scene().shows(Layer.REFERENCES));
    if (references.isEmpty()) {
      return move;
    }
    boolean bySight = isFree && session.selection().current().nodes().length == 1;
    return (point, share) -> {
      double[] moved = move.apply(point, share);
      Optional<double[]> seen =
          bySight && share == 1 ? seenBehind(moved, references.get()) : Optional.empty();
      return Vectors.between(moved, seen.orElseGet(() -> references.get().nearest(moved)), share);
    };
  }

  private Optional<double[]> seenBehind(double[] point, References references) {
    Camera camera = session.scene().camera();
    double[] place = camera.project(point);
    double[][] sight = camera.lineOfSight(place[0], place[1]);
    return references.hit(sight[0], sight[1], REACH * camera.unitsPerPoint(point));
  }

  private Optional<Shown> read(Key key) {
    Extensions extensions = session.document().extensions();
    new Task<Shown>(
            Texts.get("ShownReferences.reading", key.link.file().getFileName()),
            progress -> {
              ReferenceShape shape = ReferenceShape.read(key.link, key.unit, extensions, progress);
              return new Shown(shape, new Ghost(shape.points(), shape.triangles()));
            },
            result -> Session.of(session.document()).ifPresent(open -> receive(key, result)))
        .onRefusal(session.messages()::refuse)
        .schedule();
    return Optional.empty();
  }

  private void receive(Key key, Shown result) {
    known.put(key, Optional.of(result));
    update();
    if (fitsView) {
      fitsView = false;
      Scene scene = session.scene();
      scene.views().all().forEach(camera -> scene.views().within(camera, scene::fit));
    }
    session.changed();
  }
}
