package org.capwright.viewport;

import java.util.Optional;
import java.util.stream.Stream;
import org.capwright.kernel.Box;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A turntable camera, with Z up at first. Screen coordinates are points from the view's top left
 * corner, the unit of mouse events, whatever the display's scaling.
 */
public final class Camera {
  /** The tangent of half the angle of view, across the view's shorter side. */
  private static final double HALF_TANGENT = Math.tan(Math.toRadians(13));

  private static final double RADIANS_PER_POINT = 0.008;
  private static final double FIT_SHARE = 0.84;
  private static final double CUT_SLACK = 2e-6;

  // Limits on the span, as multiples of the model's size. Closer in, floats run out of digits.
  private static final double MIN_SPAN = 1e-4;
  private static final double MAX_SPAN = 100;

  private final Vector3d target = new Vector3d();
  private final Vector3d right = new Vector3d();
  private final Vector3d up = new Vector3d();
  private final Vector3d back = new Vector3d();
  private double azimuth;
  private double elevation;

  /** The length, at the target's depth, that fills the view's shorter side. */
  private double span = 2;

  private boolean perspective = true;
  private boolean yUp;
  private int widthPixels = 1;
  private int heightPixels = 1;
  private double pixelsPerPoint = 1;
  private Box extent = Box.EMPTY;
  private Optional<SectionPlane> cut = Optional.empty();
  private int revision;

  Camera() {
    look(StandardView.ISOMETRIC);
  }

  /** Sets the size of the drawing buffer, and the scaling: 1.25 for 125 %. */
  public void resize(int newWidthPixels, int newHeightPixels, double newPixelsPerPoint) {
    int width = Math.max(1, newWidthPixels);
    int height = Math.max(1, newHeightPixels);
    if (width != widthPixels || height != heightPixels || newPixelsPerPoint != pixelsPerPoint) {
      widthPixels = width;
      heightPixels = height;
      pixelsPerPoint = newPixelsPerPoint;
      revision++;
    }
  }

  /** Gives the buffer another height, and leaves the picture where it is from the top. */
  public void crop(int newHeightPixels) {
    double height = height();
    double shorterSide = shorterSide();
    resize(widthPixels, newHeightPixels, pixelsPerPoint);
    span *= shorterSide() / shorterSide;
    pan(0, (height - height()) / 2);
  }

  public boolean isPerspective() {
    return perspective;
  }

  public void setPerspective(boolean isPerspective) {
    perspective = isPerspective;
    revision++;
  }

  public boolean isYUp() {
    return yUp;
  }

  /** Makes Y point up, as it does in many OBJ files, or Z. The standard views follow. */
  public void setYUp(boolean isYUp) {
    yUp = isYUp;
    turnTo(azimuth, elevation);
  }

  public void look(StandardView view) {
    turnTo(view.azimuth, view.elevation);
  }

  /** Looks from a direction, with the upward axis upright. */
  public void lookFrom(double[] way) {
    double north = yUp ? -way[2] : way[1];
    double height = yUp ? way[1] : way[2];
    double level = Math.hypot(way[0], north);
    turnTo(
        level > 1e-9 * Math.abs(height) ? Math.atan2(way[0], -north) : 0,
        Math.atan2(height, level));
  }

  /** Returns the unit vector towards the viewer. */
  public double[] towardsViewer() {
    return new double[] {back.x, back.y, back.z};
  }

  /** Returns the length that one point of the screen covers at x, y and z. */
  public double unitsPerPoint(double[] point) {
    return Math.abs(unitsPerPoint(project(point)[2]));
  }

  /** Turns the model with a drag: about its middle, or when zoomed in about what is in view. */
  public void orbit(double dx, double dy) {
    double raised = elevation + dy * RADIANS_PER_POINT;
    turnTo(azimuth - dx * RADIANS_PER_POINT, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, raised)));
  }

  /** Moves the model with a drag. */
  public void pan(double dx, double dy) {
    target.fma(-dx * span / shorterSide(), right).fma(dy * span / shorterSide(), up);
    revision++;
  }

  /** Fills the view with a box, keeping the direction. */
  public void fit(Box box) {
    if (!box.isEmpty()) {
      fit(ViewDensity.corners(box));
    }
  }

  /** Returns x and y on the screen, and the depth in front of the eye, of a point's x, y and z. */
  public double[] project(double[] point) {
    double[] screen = new double[3];
    project(point, 0, screen);
    return screen;
  }

  /** Projects the point at {@code at} to the same place in {@code screen}, which may be it. */
  void project(double[] points, int at, double[] screen) {
    double x = points[at] - target.x;
    double y = points[at + 1] - target.y;
    double z = points[at + 2] - target.z;
    double depth = distance() - back.dot(x, y, z);
    double scale = 1 / unitsPerPoint(depth);
    screen[at] = width() / 2 + scale * right.dot(x, y, z);
    screen[at + 1] = height() / 2 - scale * up.dot(x, y, z);
    screen[at + 2] = depth;
  }

  Vector3d project(Vector3dc point) {
    return new Vector3d(project(new double[] {point.x(), point.y(), point.z()}));
  }

  /** Fills the view with the points of several arrays. */
  void fit(double[]... pointSets) {
    // Each side of the view is pushed in until it touches a point; opposite sides fix the middle.
    double[] shares = {FIT_SHARE * width() / shorterSide(), FIT_SHARE * height() / shorterSide()};
    double taper = perspective ? HALF_TANGENT : 0;
    var low = new Vector3d(Double.POSITIVE_INFINITY);
    var high = new Vector3d(Double.NEGATIVE_INFINITY);
    var local = new Vector3d();
    var widening = new Vector3d();
    for (double[] points : pointSets) {
      for (int at = 0; at < points.length; at += 3) {
        toView(local.set(points[at], points[at + 1], points[at + 2]).sub(target));
        widening.set(shares[0], shares[1], 0).mul(taper * local.z);
        high.max(local.add(widening));
        low.min(local.fma(-2, widening));
      }
    }
    if (low.z > high.z) {
      return;
    }
    Vector3d middle = low.add(high, new Vector3d()).div(2);
    target.add(fromView(middle));
    double across = Math.max((high.x - low.x) / shares[0], (high.y - low.y) / shares[1]);
    double needed = across - 2 * taper * middle.z;
    span =
        low.distance(high) > MIN_SPAN * size()
            ? Math.max(needed, (high.z - low.z) / 2)
            : size() / 4;
    revision++;
  }

  /** Magnifies by a factor, about a point that keeps its place on the screen. */
  void zoom(double factor, Vector3dc fixed) {
    double depth = project(fixed).z;
    double spanThere = unitsPerPoint(depth) * shorterSide();
    double least = Math.min(spanThere, MIN_SPAN * size());
    double most = Math.max(spanThere, MAX_SPAN * size());
    double newSpan = Math.max(least, Math.min(most, spanThere / factor));
    target.fma(distance() - depth, back).lerp(fixed, 1 - newSpan / spanThere);
    span = newSpan;
    revision++;
  }

  /** Returns the nearest visible point at a screen position, and the direction of view there. */
  public double[][] lineOfSight(double x, double y) {
    Ray ray = ray(x, y);
    return Stream.of(ray.at(near()), ray.direction())
        .map(v -> new double[] {v.x(), v.y(), v.z()})
        .toArray(double[][]::new);
  }

  /**
   * Returns x, y and z of what is at a screen position in the main plane across an axis, unless
   * that is seen edge on.
   */
  public Optional<double[]> onMainPlane(double x, double y, int axis) {
    Ray ray = ray(x, y);
    Vector3d point = ray.onPlane(new Vector3d(), new Vector3d().setComponent(axis, 1));
    return Math.abs(ray.direction().get(axis)) > 0.02 && (!perspective || project(point).z > 0)
        ? Optional.of(new double[] {point.x, point.y, point.z})
        : Optional.empty();
  }

  /** Returns the line of sight through a screen position, from the eye's plane on. */
  Ray ray(double x, double y) {
    double unit = span / shorterSide();
    Vector3d offset =
        fromView(new Vector3d((x - width() / 2) * unit, (height() / 2 - y) * unit, 0));
    Vector3d eye = new Vector3d(target).fma(distance(), back);
    return perspective
        ? new Ray(eye, offset.fma(-distance(), back).normalize())
        : new Ray(eye.add(offset), back.negate(new Vector3d()));
  }

  /** Returns the length that one point of the screen covers at a depth. */
  double unitsPerPoint(double depth) {
    return span / shorterSide() * (perspective ? depth / distance() : 1);
  }

  /** Returns the depth of the target. */
  double distance() {
    return span / (2 * HALF_TANGENT);
  }

  /**
   * Returns how far behind the eye reflections are seen from. They keep their distance as the eye
   * closes in, so that zooming magnifies zebra stripes instead of changing them.
   */
  double setback() {
    return Math.max(0, size() - distance());
  }

  /** Returns the least depth that is drawn; an orthographic view also shows what is behind it. */
  double near() {
    double front = project(centre()).z - size();
    return perspective ? Math.max(front, distance() / 50) : front;
  }

  /** Returns the map into the eye's space from coordinates relative to {@code origin}. */
  Matrix4d view(Vector3dc origin) {
    return new Matrix4d()
        .translate(0, 0, -distance())
        .rotateX(elevation - Math.PI / 2)
        .rotateZ(-azimuth)
        .rotateX(yUp ? Math.PI / 2 : 0)
        .translate(origin.sub(target, new Vector3d()));
  }

  Matrix4d projection() {
    double near = near();
    double far = Math.max(project(centre()).z + size(), near + size());
    double x = width() / 2 * unitsPerPoint(near);
    double y = height() / 2 * unitsPerPoint(near);
    return perspective
        ? new Matrix4d().frustum(-x, x, -y, y, near, far)
        : new Matrix4d().ortho(-x, x, -y, y, near, far);
  }

  /** Turns a direction, in place, into its parts to the right, up and towards the viewer. */
  Vector3d toView(Vector3d direction) {
    return direction.set(direction.dot(right), direction.dot(up), direction.dot(back));
  }

  Vector3d fromView(Vector3dc local) {
    return new Vector3d().fma(local.x(), right).fma(local.y(), up).fma(local.z(), back);
  }

  /** Returns what is to the right, up and towards the viewer in a standard view. */
  Vector3dc[] frameOf(StandardView view) {
    var other = new Camera();
    other.yUp = yUp;
    other.look(view);
    return new Vector3dc[] {other.right, other.up, other.back};
  }

  void setCut(Optional<SectionPlane> plane) {
    cut = plane;
    revision++;
  }

  Optional<SectionPlane> cut() {
    return cut;
  }

  /**
   * Returns how far a point lies in what is cut away. What lies in the plane stays, despite
   * rounding.
   */
  double depthInCut(Vector3dc point) {
    return cut.isPresent()
        ? cut.get().heightOf(point.x(), point.y(), point.z()) - CUT_SLACK * size()
        : -1;
  }

  /** Tells the camera what there is to see, for its depth range and its limits. */
  void setExtent(Box box) {
    extent = box;
  }

  Box extent() {
    return extent;
  }

  Vector3d centre() {
    return new Vector3d(extent.centre(0), extent.centre(1), extent.centre(2));
  }

  Vector3dc target() {
    return target;
  }

  Vector3dc back() {
    return back;
  }

  double width() {
    return widthPixels / pixelsPerPoint;
  }

  double height() {
    return heightPixels / pixelsPerPoint;
  }

  int widthPixels() {
    return widthPixels;
  }

  int heightPixels() {
    return heightPixels;
  }

  double pixelsPerPoint() {
    return pixelsPerPoint;
  }

  /** Returns a number that changes whenever the view does. */
  int revision() {
    return revision;
  }

  /** Returns a camera that stays as this one is now. */
  Camera copy() {
    var copy = new Camera();
    copy.yUp = yUp;
    copy.turnTo(azimuth, elevation);
    copy.resize(widthPixels, heightPixels, pixelsPerPoint);
    copy.target.set(target);
    copy.span = span;
    copy.perspective = perspective;
    copy.extent = extent;
    copy.cut = cut;
    copy.revision = revision;
    return copy;
  }

  private double size() {
    return extent.diagonal() > 0 ? extent.diagonal() : 1;
  }

  private double shorterSide() {
    return Math.min(width(), height());
  }

  private void turnTo(double newAzimuth, double newElevation) {
    Vector3d middle = project(centre());
    boolean inView = middle.x > 0 && middle.x < width() && middle.y > 0 && middle.y < height();
    Vector3d pivot = inView && span > 0.3 * size() ? centre() : new Vector3d(target);
    Vector3d arm = toView(target.sub(pivot, new Vector3d()));
    azimuth = newAzimuth;
    elevation = newElevation;
    right.set(Math.cos(azimuth), Math.sin(azimuth), 0);
    double level = Math.cos(elevation);
    back.set(level * right.y, -level * right.x, Math.sin(elevation));
    if (yUp) {
      right.set(right.x, right.z, -right.y);
      back.set(back.x, back.z, -back.y);
    }
    back.cross(right, up);
    target.set(pivot).add(fromView(arm));
    revision++;
  }
}
