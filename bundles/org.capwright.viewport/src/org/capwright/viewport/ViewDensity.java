package org.capwright.viewport;

import java.util.Arrays;
import java.util.List;
import org.capwright.kernel.Box;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.Surface;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.Finish;
import org.capwright.kernel.colouring.SeamMap;
import org.capwright.kernel.colouring.ValueMap;

/**
 * Chooses how finely to tessellate each patch for a view.
 *
 * <p>Interpolating normals over n segments of a patch that is L pixels long shifts a stripe by a
 * multiple of L/n² pixels. So n grows with the root of L, and even a deep zoom stays cheap.
 */
final class ViewDensity {
  private static final int MAX_SEGMENTS = 512;
  private static final double MAX_VERTICES = 2e6;
  private static final double SLOW_VERTICES = 5e4;
  private static final double FIRST_VERTICES = 1.5e5;
  private static final double MIN_PIXELS_PER_SEGMENT = 2.5;

  /** Patches this far outside the view, as a share of it, are ready for a short pan. */
  private static final double MARGIN = 0.25;

  private ViewDensity() {}

  /** Returns one count for all patches, to draw with until the view is known. */
  static int initial(int patchCount) {
    return (int) Math.max(1, Math.min(12, Math.sqrt(FIRST_VERTICES / patchCount) - 1));
  }

  /** Returns the segments along u and v of each patch. */
  static int[] segments(Surface surface, List<Camera> cameras, Colouring colouring) {
    boolean isPlain =
        colouring == Finish.SHADED || colouring == Finish.LAYOUT || colouring instanceof SeamMap;
    int[] segments = new int[2 * surface.patchCount()];
    for (Camera camera : cameras) {
      int[] wanted = segments(surface, camera, isPlain ? 0.6 : 2);
      Arrays.setAll(segments, k -> Math.max(segments[k], wanted[k]));
    }
    limit(
        segments,
        colouring instanceof ValueMap map && !map.isLocal() ? SLOW_VERTICES : MAX_VERTICES);
    return segments;
  }

  private static int[] segments(Surface surface, Camera camera, double demand) {
    int[] segments = new int[2 * surface.patchCount()];
    int unseen = Math.min(4, initial(surface.patchCount()));
    double near = camera.near();
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      double[] net =
          surface.patches().isPresent()
              ? surface.patches().orElseThrow().coefficients(patch)
              : corners(surface.hull(patch));
      double[] screen = new double[net.length];
      for (int at = 0; at < net.length; at += 3) {
        camera.project(net, at, screen);
      }
      Box box = Box.around(screen, 0, net.length / 3);
      boolean seen = box.maxZ() >= near && !isAside(camera, screen);
      double depth = Math.max(box.minZ(), camera.distance() / 2);
      double pixelsPerUnit = camera.pixelsPerPoint() / camera.unitsPerPoint(depth);
      double[] lengths = lengths(surface, patch, net);
      double alongU = pixelsPerUnit * lengths[0];
      double alongV = pixelsPerUnit * lengths[1];
      segments[2 * patch] = Math.min(seen ? MAX_SEGMENTS : unseen, level(alongU, demand));
      segments[2 * patch + 1] = Math.min(seen ? MAX_SEGMENTS : unseen, level(alongV, demand));
    }
    return segments;
  }

  static double vertices(int[] segments) {
    double vertices = 0;
    for (int at = 0; at < segments.length; at += 2) {
      vertices += (segments[at] + 1.0) * (segments[at + 1] + 1.0);
    }
    return vertices;
  }

  /** Returns x, y and z of each corner. */
  static double[] corners(Box box) {
    double[] corners = new double[24];
    Arrays.setAll(corners, at -> (at / 3 >> at % 3 & 1) == 0 ? box.min(at % 3) : box.max(at % 3));
    return corners;
  }

  /** Estimates a patch's length along u and along v. */
  private static double[] lengths(Surface surface, int patch, double[] net) {
    if (surface.patches().isPresent()) {
      PatchLayout layout = surface.patches().orElseThrow().layout();
      int rows = layout.degreeU(patch) + 1;
      int columns = layout.degreeV(patch) + 1;
      return new double[] {
        longest(net, columns, 1, rows, columns), longest(net, rows, columns, columns, 1)
      };
    }
    // The hull takes in the nodes around the patch, and so is a few times its size.
    double length = surface.hull(patch).diagonal() / 3;
    return new double[] {length, length};
  }

  /** Tells whether all of a projected net lies beyond one side of the view. */
  private static boolean isAside(Camera camera, double[] point) {
    int outside = 0b1111;
    for (int at = 0; at < point.length; at += 3) {
      // Behind the eye a projection is mirrored, and the view's sides have crossed over.
      double side = Math.signum(camera.unitsPerPoint(point[at + 2]));
      for (int edge = 0; edge < 4; edge++) {
        double place = point[at + edge / 2] / (edge < 2 ? camera.width() : camera.height()) - 0.5;
        if (!(side * ((edge % 2 == 0 ? place : -place) - 0.5 - MARGIN) > 0)) {
          outside &= ~(1 << edge);
        }
      }
    }
    return outside != 0;
  }

  /** Returns the length of the longest of a net's control polygons in one direction. */
  private static double longest(double[] net, int lines, int lineStride, int count, int stride) {
    double longest = 0;
    for (int line = 0; line < lines; line++) {
      double length = 0;
      for (int k = 1; k < count; k++) {
        int at = line * lineStride + k * stride;
        length += Ray.point(net, at).distance(Ray.point(net, at - stride));
      }
      longest = Math.max(longest, length);
    }
    return longest;
  }

  /** Rounds up to 1, 2, 3, 4, 6, 8, 12 and so on, so that neighbours mostly agree. */
  private static int level(double pixels, double demand) {
    double wanted = Math.min(Math.sqrt(demand * pixels), pixels / MIN_PIXELS_PER_SEGMENT);
    int level = 1;
    while (level < Math.min(wanted, MAX_SEGMENTS)) {
      level += Math.max(1, Integer.highestOneBit(level) / 2);
    }
    return level;
  }

  private static void limit(int[] segments, double most) {
    double allowed = Math.min(most, Runtime.getRuntime().maxMemory() / 600.0);
    while (vertices(segments) > Math.max(allowed, 2.0 * segments.length)) {
      Arrays.setAll(segments, k -> Math.max(1, segments[k] * 3 / 4));
    }
  }
}
