package org.capwright.ui.editor;

import java.util.Optional;
import org.capwright.viewport.Layer;
import org.capwright.viewport.Scene;
import org.capwright.viewport.SectionPlane;
import org.capwright.viewport.ViewCube;

/** What the pointer does to the view cube and to the section plane. */
final class ViewHandles {
  private final Scene scene;
  private final Runnable changed;

  ViewHandles(Scene scene, Runnable changed) {
    this.scene = scene;
    this.changed = changed;
  }

  /** Turns the view if the click is on the cube, and tells whether it was. */
  boolean click(int x, int y) {
    Optional<double[]> direction = onCube(x, y);
    direction.ifPresent(
        way -> {
          scene.camera().lookFrom(way);
          scene.pointAt(x, y);
          changed.run();
        });
    return direction.isPresent();
  }

  boolean isOnCube(int x, int y) {
    return onCube(x, y).isPresent();
  }

  /** Returns the drag of the section plane, if that is at a position. */
  Optional<Gesture> grabPlane(int startX, int startY) {
    Optional<SectionPlane> before = scene.section();
    return scene
        .sectionHandle()
        .filter(handle -> handle.isAt(startX, startY))
        .map(
            handle ->
                new Gesture() {
                  @Override
                  public void move(int x, int y, int modifiers) {
                    place(Optional.of(handle.dragged(x - startX, y - startY)));
                  }

                  @Override
                  public void cancel() {
                    place(before);
                  }
                });
  }

  private void place(Optional<SectionPlane> plane) {
    scene.setSection(plane);
    changed.run();
  }

  private Optional<double[]> onCube(int x, int y) {
    return new ViewCube(scene.camera()).directionAt(x, y).filter(any -> scene.shows(Layer.CUBE));
  }
}
