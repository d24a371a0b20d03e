package org.capwright.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.capwright.kernel.Location;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.support.Vectors;
import org.capwright.surfacing.scheme.LiveSurface;

/** Waits for a click on the surface. */
record SurfaceQuestion(Session session, Consumer<Location> answer) implements Gesture {
  @Override
  public boolean release(int x, int y, int modifiers) {
    double[][] sight = session.scene().camera().lineOfSight(x, y);
    Optional<Location> hit =
        session
            .document()
            .surface()
            .current()
            .flatMap(LiveSurface::patches)
            .flatMap(patches -> firstShown(patches, sight[0], sight[1]));
    hit.ifPresent(place -> session.attempt(() -> answer.accept(place)));
    return hit.isPresent();
  }

  /** Looks through hidden bodies. */
  private Optional<Location> firstShown(PatchSurface patches, double[] eye, double[] direction) {
    var locator = new SurfaceLocator(patches);
    double[] unit = Vectors.unit(direction);
    double[] from = eye;
    Optional<Location> hit = locator.hit(from, unit);
    while (hit.isPresent()
        && session.document().state().bodySettings(patches.face(hit.get().patch())).isHidden()) {
      from = Vectors.plus(from, hit.get().distance() + 1e-6 * patches.hull().diagonal(), unit);
      hit = locator.hit(from, unit);
    }
    return hit;
  }

  @Override
  public void cancel() {
    session.messages().clear();
  }
}
