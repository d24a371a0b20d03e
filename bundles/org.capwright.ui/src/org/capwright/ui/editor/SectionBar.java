package org.capwright.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.model.Field;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Layer;
import org.capwright.viewport.Scene;
import org.capwright.viewport.SectionPlane;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The place of the section plane and the scale of combs, while they show. */
final class SectionBar {
  /** A new plane goes to a round place, at most about so many points from the middle. */
  private static final double ROUND_POINTS = 10;

  private final Session session;
  private final Scene scene;
  private final FieldRow row;
  private List<Boolean> builtFor = List.of(false, false);
  private Optional<Text> place = Optional.empty();

  /** What the field of the place shows, or was typed for. */
  private Optional<SectionPlane> shown = Optional.empty();

  private boolean isFilling;

  SectionBar(Composite parent, Session session, Runnable onLeave) {
    this.session = session;
    scene = session.scene();
    row = new FieldRow(parent, onLeave);
    session.onChange(this::follow);
  }

  /**
   * Returns the plane through the model's middle, across the axis that is nearest to the line of
   * sight.
   */
  static SectionPlane facingViewer(Scene scene) {
    return across(scene, mainAxis(scene.camera().towardsViewer()));
  }

  /** The side towards the viewer is cut away. */
  private static SectionPlane across(Scene scene, int axis) {
    double[] normal = scene.camera().towardsViewer();
    if (axis < 3) {
      double sign = normal[axis] < -1e-9 ? -1 : 1;
      normal = new double[3];
      normal[axis] = sign;
    }
    return SectionPlane.through(scene.middle(), normal)
        .rounded(ROUND_POINTS * scene.camera().unitsPerPoint(scene.middle()) + Double.MIN_NORMAL);
  }

  /** The isometric view, in which the axes tie, gets y. */
  private static int mainAxis(double[] way) {
    return IntStream.range(0, 3)
        .boxed()
        .max(Comparator.comparingDouble(axis -> Math.abs(way[axis]) + (axis == 1 ? 1e-9 : 0)))
        .orElseThrow();
  }

  /** Returns what turns an offset into a coordinate, whichever side is cut away. */
  private static double sign(SectionPlane plane) {
    return Math.signum(plane.normal()[mainAxis(plane.normal())]);
  }

  private void follow() {
    List<Boolean> wanted = List.of(scene.section().isPresent(), scene.shows(Layer.COMBS));
    if (!wanted.equals(builtFor)) {
      builtFor = wanted;
      build();
    }
    if (!scene.section().equals(shown)) {
      shown = scene.section();
      isFilling = true;
      shown.ifPresent(plane -> place.ifPresent(text -> text.setText(coordinate(plane))));
      isFilling = false;
    }
  }

  private void build() {
    place = Optional.empty();
    if (!builtFor.contains(true)) {
      row.hide();
      return;
    }
    row.leave();
    row.begin(
        scene.section().isPresent()
            ? Texts.get("SectionBar.section")
            : Texts.get("SectionBar.combs"));
    scene.section().ifPresent(this::addPlane);
    if (scene.shows(Layer.COMBS)) {
      String label = Texts.get("SectionBar.combScale");
      row.addLive(
          Field.text("scale", label, ""),
          Numbers.format(scene.combScale(), 4),
          text -> change(() -> scene.setCombScale(Numbers.require(label, text))));
      if (scene.section().isEmpty()) {
        new Label(row.control, SWT.NONE).setText(Texts.get("SectionBar.combHint"));
      }
    }
    row.show();
  }

  private void addPlane(SectionPlane first) {
    String[] ways = {"x", "y", "z", Texts.get("SectionBar.view")};
    int axis = mainAxis(first.normal());
    row.addLive(
        Field.choice("across", Texts.get("SectionBar.across"), ways),
        ways[Math.abs(first.normal()[axis]) == 1 ? axis : 3],
        way ->
            change(() -> scene.setSection(Optional.of(across(scene, List.of(ways).indexOf(way))))));
    String label = Texts.get("SectionBar.at");
    place =
        Optional.of(
            (Text)
                row.addLive(
                    Field.length("at", label, 0),
                    coordinate(first),
                    text -> {
                      if (!isFilling) {
                        change(
                            () -> {
                              double at = Numbers.length(label, text, session.document().unit());
                              shown =
                                  scene.section().map(plane -> plane.withOffset(sign(plane) * at));
                              scene.setSection(shown);
                            });
                      }
                    }));
    var flip = new Button(row.control, SWT.PUSH);
    flip.setText(Texts.get("SectionBar.flip"));
    flip.addListener(
        SWT.Selection,
        event -> change(() -> scene.setSection(scene.section().map(SectionPlane::flipped))));
  }

  private static String coordinate(SectionPlane plane) {
    return Numbers.format(sign(plane) * plane.offset(), 6);
  }

  private void change(Runnable change) {
    session.attempt(change);
    session.changed();
  }
}
