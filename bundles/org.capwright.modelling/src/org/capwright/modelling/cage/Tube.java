package org.capwright.modelling.cage;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;
import org.capwright.mesh.support.Rows;
import org.capwright.modelling.Chain;
import org.capwright.modelling.Quads;
import org.capwright.modelling.Turns;

/**
 * A tube in place of two groups of faces. It follows a cubic that leaves both along their normals,
 * and its section changes evenly from one outline to the other. T1 faces make up for a difference
 * in their edges.
 */
final class Tube {
  private final ControlMesh control;
  private final int[] faces;
  private final int[] start;
  private final int[] end;
  private final double[] from;
  private final double[] to;
  private final double[] leaving;
  private final double[] arriving;

  Tube(ControlMesh control, MeshSelection selection) {
    this.control = control;
    faces = selection.faces();
    List<int[]> outlines = outlines(control.topology(), selection);
    if (outlines.size() != 2) {
      throw new EditException("Select two faces, or two groups of faces, that do not touch");
    }
    int coarse = outlines.get(1).length < outlines.get(0).length ? 1 : 0;
    start = outlines.get(coarse);
    end = Flip.reversed(outlines.get(1 - coarse));
    from = Points.mean(control, start);
    to = Points.mean(control, end);
    double[] chord = Vectors.unit(Vectors.minus(to, from));
    // Faces that are back to back get a tunnel.
    boolean isTunnel =
        Math.max(Vectors.dot(chord, normal(start)), Vectors.dot(chord, normal(end))) < -0.7;
    leaving = Vectors.times(isTunnel ? -1 : 1, normal(start));
    arriving = Vectors.times(isTunnel ? -1 : 1, normal(end));
  }

  /** Returns the nodes around each group of the selected faces, counter-clockwise. */
  static List<int[]> outlines(Topology mesh, MeshSelection selection) {
    int[] corners = new Region(mesh, selection.faces()).outline();
    return Chain.of(mesh, MeshSelection.ofEdges(corners)).stream().map(Chain::nodes).toList();
  }

  /** Returns the reach that makes a circular arc. */
  double usualReach() {
    return Vectors.distance(from, to) / (3 * Math.pow(Math.cos(Math.min(turn(), 4.5) / 4), 2));
  }

  int usualSegments() {
    return Math.max(2 + (int) Math.round(1.3 * turn()), doublings() == 0 ? 0 : 2 * doublings() + 3);
  }

  MeshEdit add(int segments, int twist, double reach) {
    int[] counts = edgeCounts(segments);
    double[][] polygon = {
      from, Vectors.plus(from, reach, leaving), Vectors.plus(to, -reach, arriving), to
    };
    double[][] centres = new double[segments + 1][];
    double[][] tangents = new double[segments + 1][];
    for (int k = 0; k <= segments; k++) {
      double t = (double) k / segments;
      double[][] last = blended(blended(polygon, t), t);
      centres[k] = blended(last, t)[0];
      tangents[k] = Vectors.unit(Vectors.minus(last[1], last[0]));
    }
    tangents[0] = leaving;
    tangents[segments] = arriving;
    double[][][] ahead = new double[segments + 1][][];
    ahead[0] = resampled(section(start, from), end.length);
    for (int k = 1; k <= segments; k++) {
      ahead[k] = Turns.carried(tangents[k - 1], tangents[k], ahead[k - 1]);
    }
    IntToDoubleFunction angleAt =
        shift -> Turns.angle(arriving, ahead[segments], section(shifted(shift), to));
    int straight =
        IntStream.range(0, end.length)
            .boxed()
            .min(Comparator.comparingDouble(shift -> Math.abs(angleAt.applyAsDouble(shift))))
            .orElseThrow();
    double angle = angleAt.applyAsDouble(straight);
    for (int k = 1; k <= Math.abs(twist); k++) {
      double next = angleAt.applyAsDouble(straight + Integer.signum(twist) * k);
      angle += Math.IEEEremainder(next - angle, 2 * Math.PI);
    }
    var draft = new Draft(control);
    int[][] rings = new int[segments + 1][];
    rings[0] = start;
    rings[segments] = shifted(straight + twist);
    double[][] behind = section(rings[segments], to);
    for (int k = segments - 1; k > 0; k--) {
      behind = Turns.carried(tangents[k + 1], tangents[k], behind);
      double t = (double) k / segments;
      double[][] blend = new double[end.length][];
      for (int at = 0; at < end.length; at++) {
        double[] first = Turns.about(tangents[k], t * angle, ahead[k][at]);
        double[] second = Turns.about(tangents[k], (t - 1) * angle, behind[at]);
        blend[at] = Vectors.plus(centres[k], 1, Vectors.between(first, second, t));
      }
      rings[k] = Stream.of(resampled(blend, counts[k])).mapToInt(draft::addNode).toArray();
    }
    IntStream.of(faces).forEach(draft::removeFace);
    for (int k = 0; k < segments; k++) {
      Rows.between(Quads.closed(rings[k]), Quads.closed(rings[k + 1]))
          .forEach(nodes -> draft.selectFace(draft.addFace(Flip.reversed(nodes))));
    }
    return draft.finish();
  }

  private int doublings() {
    int doublings = 0;
    while (start.length << doublings < end.length) {
      doublings++;
    }
    return doublings;
  }

  /** Returns the edges of each ring. They double half way, with quads between two such rows. */
  private int[] edgeCounts(int segments) {
    int rows = 2 * doublings() - 1;
    if (segments < rows) {
      throw new EditException(
          "Outlines of "
              + start.length
              + " and "
              + end.length
              + " edges take "
              + rows
              + " segments or more");
    }
    int first = (segments - rows) / 2;
    return IntStream.rangeClosed(0, segments)
        .map(k -> Math.max(0, Math.min(doublings(), (k - first + 1) / 2)))
        .map(doubled -> Math.min(end.length, start.length << doubled))
        .toArray();
  }

  /** Gives a polygon more or fewer points, which match as in a row of T1 faces. */
  private static double[][] resampled(double[][] polygon, int count) {
    int size = polygon.length;
    double[][] points = new double[count][];
    for (int k = 0; k < Math.min(size, count); k++) {
      if (count <= size) {
        points[k] = polygon[Rows.partner(k, count, size)];
        continue;
      }
      int first = Rows.partner(k, size, count);
      int last = Rows.partner(k + 1, size, count);
      for (int at = first; at < last; at++) {
        points[at] =
            Vectors.between(
                polygon[k], polygon[(k + 1) % size], (double) (at - first) / (last - first));
      }
    }
    return points;
  }

  private double turn() {
    double[] chord = Vectors.minus(to, from);
    return Vectors.angle(leaving, chord) + Vectors.angle(chord, arriving);
  }

  private int[] shifted(int shift) {
    return IntStream.range(0, end.length)
        .map(k -> end[Math.floorMod(k + shift, end.length)])
        .toArray();
  }

  private double[][] section(int[] ring, double[] centre) {
    return IntStream.of(ring)
        .mapToObj(node -> Vectors.minus(control.position(node), centre))
        .toArray(double[][]::new);
  }

  private double[] normal(int[] ring) {
    return Points.normal(control, ring);
  }

  private static double[][] blended(double[][] points, double t) {
    return IntStream.range(1, points.length)
        .mapToObj(k -> Vectors.between(points[k - 1], points[k], t))
        .toArray(double[][]::new);
  }
}
