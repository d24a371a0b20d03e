package org.capwright.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.io.text.Quantity;
import org.capwright.model.Polylines;
import org.capwright.modelling.Picked;
import org.capwright.ui.support.Preference;
import org.capwright.viewport.Camera;
import org.eclipse.swt.SWT;

/** Takes clicks as the points of a polyline, in a plane that faces the viewer. */
final class Drawing implements Gesture {
  /** How near, in points, the pointer must be to snap to an axis or to an earlier point. */
  private static final int REACH = 7;

  private final Session session;
  private final Camera camera;
  private final double depth;
  private final Consumer<List<double[]>> answer;
  private final List<double[]> points = new ArrayList<>();

  /** Takes the plane's coordinate along the axis that is nearest to the line of sight. */
  Drawing(Session session, double depth, Consumer<List<double[]>> answer) {
    this.session = session;
    this.depth = depth;
    this.answer = answer;
    camera = session.scene().camera();
  }

  @Override
  public void move(int x, int y, int modifiers) {
    show(Stream.concat(points.stream(), pointAt(x, y).stream()));
    session
        .scene()
        .setCaption(pointAt(x, y).map(at -> Polylines.added("", List.of(at))).orElse(""));
  }

  @Override
  public boolean release(int x, int y, int modifiers) {
    pointAt(x, y).ifPresent(points::add);
    show(points.stream());
    return points.size() > 3
        && Arrays.equals(points.get(0), points.get(points.size() - 1))
        && finish();
  }

  @Override
  public boolean type(char key) {
    if (key == SWT.BS && !points.isEmpty()) {
      points.remove(points.size() - 1);
      show(points.stream());
    }
    return key == SWT.CR && finish();
  }

  @Override
  public void cancel() {
    show(Stream.of());
    session.scene().setCaption("");
    session.messages().clear();
  }

  private boolean finish() {
    cancel();
    if (!points.isEmpty()) {
      answer.accept(points);
    }
    return true;
  }

  private void show(Stream<double[]> polyline) {
    session.scene().setPolyline(polyline.flatMapToDouble(Arrays::stream).toArray());
  }

  private Optional<double[]> pointAt(int x, int y) {
    Predicate<double[]> isNear =
        point -> Math.hypot(camera.project(point)[0] - x, camera.project(point)[1] - y) <= REACH;
    double[][] sight = camera.lineOfSight(x, y);
    int across =
        IntStream.range(0, 3)
            .boxed()
            .max(Comparator.comparingDouble(axis -> Math.abs(sight[1][axis])))
            .orElseThrow();
    double[] point = onPlane(sight, across);
    double pixel =
        Math.sqrt(
            IntStream.range(0, 3)
                .mapToDouble(
                    axis ->
                        Math.pow(
                            onPlane(camera.lineOfSight(x + 1, y), across)[axis] - point[axis], 2))
                .sum());
    if (!(pixel > 0 && Double.isFinite(pixel))) {
      return Optional.empty();
    }
    // Digits finer than a pixel would be noise.
    double step =
        session.isOn(Session.Option.SNAP)
            ? Preference.SNAP_DISTANCE.value(Quantity.LENGTH, session.document().unit())
            : Math.pow(10, Math.floor(Math.log10(3 * pixel)));
    Arrays.setAll(
        point,
        axis ->
            axis == across
                ? depth
                : Math.abs(point[axis]) <= REACH * pixel
                    ? 0
                    : Picked.rounded(step * Math.rint(point[axis] / step), 12));
    return points.stream().filter(isNear).findFirst().or(() -> Optional.of(point));
  }

  private double[] onPlane(double[][] sight, int across) {
    double reach = (depth - sight[0][across]) / sight[1][across];
    return IntStream.range(0, 3)
        .mapToDouble(axis -> sight[0][axis] + reach * sight[1][axis])
        .toArray();
  }
}
