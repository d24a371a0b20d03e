package org.capwright.modelling.cage;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;
import org.capwright.modelling.Picked;
import org.capwright.modelling.Quads;

/**
 * One bevel. The selected edges cut the faces at each node into sectors, and each sector gets a
 * node of its own. An arc of nodes, the profile, crosses each edge's end from its left to its
 * right.
 */
final class Bevelling {
  private final ControlMesh control;
  private final Topology mesh;
  private final Draft draft;
  private final double width;
  private final int segments;
  private final BitSet selected = new BitSet();
  private final List<Runout> runouts = new ArrayList<>();

  /** By the corner whose edge leaves there. */
  private final Map<Integer, int[]> profiles = new HashMap<>();

  /** The nodes that take a corner's place in its face. */
  private final Map<Integer, int[]> replacements = new HashMap<>();

  Bevelling(ControlMesh control, MeshSelection selection, double width, int segments) {
    this.control = control;
    this.width = width;
    this.segments = segments;
    mesh = control.topology();
    draft = new Draft(control);
    int[] outline = new Region(mesh, selection.faces()).outline();
    for (int corner : selection.with(MeshSelection.ofEdges(outline)).edges()) {
      if (mesh.twin(corner) != NONE) {
        selected.set(corner);
        selected.set(mesh.twin(corner));
      }
    }
    if (selected.isEmpty()) {
      throw new EditException("Select edges between two faces, not a border");
    }
  }

  MeshEdit finish(boolean creasesSides) {
    int[] nodes = selected.stream().map(mesh::node).distinct().toArray();
    IntStream.of(nodes).forEach(this::open);
    IntStream.of(Region.around(mesh, nodes).faces()).forEach(this::shrink);
    for (int corner : selected.stream().filter(at -> mesh.edge(at) == at).toArray()) {
      int[] from = profiles.get(corner);
      int[] to = backwards(profiles.get(mesh.twin(corner)));
      Quads.between(draft, new int[][] {to, from});
      draft.clearSharpness(mesh.node(corner), mesh.endNode(corner));
      if (creasesSides) {
        draft.markSharp(from[0], to[0]);
        draft.markSharp(from[segments], to[segments]);
      }
    }
    runouts.forEach(Runout::add);
    return draft.finish();
  }

  private void open(int node) {
    int[] corners = mesh.nodeCorners(node);
    int[] around = Picked.neighbours(mesh, node);
    int[] cuts = IntStream.range(0, corners.length).filter(k -> selected.get(corners[k])).toArray();
    if (mesh.isBoundaryNode(node) ? cuts.length > 1 : corners.length < 3) {
      throw new EditException("The edges at node %d cannot be bevelled; leave them out", node);
    }
    if (cuts.length == 1) {
      end(node, corners, around, cuts[0]);
      return;
    }
    int[] sectors = new int[cuts.length];
    for (int k = 0; k < cuts.length; k++) {
      int last = cuts[(k + 1) % cuts.length] + (k + 1 == cuts.length ? corners.length : 0);
      int[] ends =
          IntStream.rangeClosed(cuts[k], last).map(at -> around[at % around.length]).toArray();
      sectors[k] = draft.addNode(inSector(node, ends, mesh.face(corners[cuts[k]])));
      for (int at = cuts[k]; at < last; at++) {
        replacements.put(corners[at % corners.length], new int[] {sectors[k]});
      }
    }
    if (cuts.length == 2) {
      int[] profile = arc(sectors[0], control.position(node), sectors[1]);
      profiles.put(corners[cuts[0]], profile);
      profiles.put(corners[cuts[1]], backwards(profile));
    } else {
      meet(node, IntStream.of(cuts).map(k -> corners[k]).toArray(), sectors);
    }
  }

  /** Ends a strip on a border, or shares its profile among the faces beyond. */
  private void end(int node, int[] corners, int[] around, int cut) {
    int count = corners.length;
    boolean isBorder = mesh.isBoundaryNode(node);
    int left = draft.addNode(towards(node, around[isBorder ? count : (cut + 1) % count]));
    int right = draft.addNode(towards(node, around[isBorder ? 0 : (cut + count - 1) % count]));
    int[] profile = arc(left, control.position(node), right);
    profiles.put(corners[cut], profile);
    if (isBorder) {
      for (int k = 0; k < count; k++) {
        replacements.put(corners[k], new int[] {k < cut ? right : left});
      }
      return;
    }
    if (count == 4 && segments > 2) {
      runouts.add(new Runout(mesh, draft, corners[(cut + 2) % count], profile));
    }
    replacements.put(corners[cut], new int[] {left});
    replacements.put(corners[(cut + count - 1) % count], new int[] {right});
    for (int k = 1; k < count - 1; k++) {
      int from = k == 1 ? 0 : segments / 2;
      int to = k == count - 2 ? segments : segments / 2;
      replacements.put(
          corners[(cut + k) % count], backwards(Arrays.copyOfRange(profile, from, to + 1)));
    }
  }

  /** Fills the gap where three or more strips meet. */
  private void meet(int node, int[] edges, int[] sectors) {
    int count = edges.length;
    int half = segments / 2;
    double[] middle = new double[3];
    for (int k = 0; k < count; k++) {
      int right = sectors[(k + count - 1) % count];
      double[] along = direction(node, mesh.endNode(edges[k]));
      double[] chord = Vectors.between(draft.position(sectors[k]), draft.position(right), 0.5);
      double setBack = Vectors.dot(along, Vectors.minus(chord, control.position(node)));
      int[] profile = arc(sectors[k], Vectors.plus(control.position(node), setBack, along), right);
      profiles.put(edges[k], profile);
      double[] crest =
          Vectors.between(
              draft.position(profile[half]), draft.position(profile[segments - half]), 0.5);
      middle = Vectors.plus(middle, 1.0 / count, crest);
    }
    int[] hubs =
        segments == 1
            ? sectors
            : hubs(Vectors.between(middle, control.position(node), 0.2), sectors);
    if (segments % 2 == 1) {
      draft.selectFace(draft.addFace(hubs));
    }
    if (segments > 1) {
      addBlocks(edges, hubs);
    }
  }

  /** Returns the node that each sector has at the centre: one for all, or those of a polygon. */
  private int[] hubs(double[] centre, int[] sectors) {
    if (segments % 2 == 0) {
      int hub = draft.addNode(centre);
      return IntStream.of(sectors).map(sector -> hub).toArray();
    }
    return IntStream.of(sectors)
        .map(
            sector ->
                draft.addNode(Vectors.between(centre, draft.position(sector), 1.0 / segments)))
        .toArray();
  }

  /** Adds a square of quads for each sector and, if the segments are odd, a strip between two. */
  private void addBlocks(int[] edges, int[] hubs) {
    int count = edges.length;
    int half = segments / 2;
    int[][] spokes = new int[count][];
    int[][] farSpokes = new int[count][];
    for (int k = 0; k < count; k++) {
      int[] profile = profiles.get(edges[k]);
      spokes[k] = line(profile[half], hubs[k], half);
      farSpokes[k] =
          segments % 2 == 0
              ? spokes[k]
              : line(profile[half + 1], hubs[(k + count - 1) % count], half);
      Quads.between(draft, new int[][] {backwards(spokes[k]), backwards(farSpokes[k])});
    }
    for (int k = 0; k < count; k++) {
      int next = (k + 1) % count;
      int[][] rows = new int[half + 1][];
      rows[0] = Arrays.copyOf(profiles.get(edges[k]), half + 1);
      rows[half] = farSpokes[next];
      for (int row = 1; row < half; row++) {
        rows[row] = line(profiles.get(edges[next])[segments - row], spokes[k][row], half);
        for (int at = 1; at < half; at++) {
          double[] crosswise =
              Vectors.between(
                  draft.position(rows[0][at]), draft.position(rows[half][at]), (double) row / half);
          draft.move(rows[row][at], Vectors.between(draft.position(rows[row][at]), crosswise, 0.5));
        }
      }
      Quads.between(draft, rows);
    }
  }

  private void shrink(int face) {
    var nodes = new IntList();
    for (int corner : new Region(mesh, face).corners().toArray()) {
      int[] own = replacement(corner);
      nodes.addAll(own);
      int from = own[own.length - 1];
      int to = replacement(mesh.next(corner))[0];
      double[] left = Vectors.minus(draft.position(to), draft.position(from));
      if (Vectors.dot(left, direction(mesh.node(corner), mesh.endNode(corner))) <= 0) {
        throw new EditException("Face %d is too narrow for this width", face);
      }
      if (!selected.get(corner)) {
        draft.inheritSharpness(from, to, mesh.node(corner), mesh.endNode(corner));
      }
    }
    draft.setFace(face, nodes.toArray());
  }

  private int[] replacement(int corner) {
    return replacements.getOrDefault(corner, new int[] {mesh.node(corner)});
  }

  /** Returns the place for a sector's node, given the far ends of its edges. */
  private double[] inSector(int node, int[] ends, int face) {
    double[] first = direction(node, ends[0]);
    double[] last = direction(node, ends[ends.length - 1]);
    double[] guide = new double[3];
    for (int k = 1; k + 1 < ends.length; k++) {
      guide = Vectors.plus(guide, 1, direction(node, ends[k]));
    }
    if (ends.length == 2) {
      guide = Vectors.cross(Points.normal(control, face), Vectors.minus(first, last));
    }
    guide = Vectors.unit(guide);
    double sine =
        (Vectors.length(Vectors.cross(guide, first)) + Vectors.length(Vectors.cross(guide, last)))
            / 2;
    return Vectors.plus(control.position(node), width / Math.max(sine, 0.3), guide);
  }

  private int[] arc(int from, double[] apex, int to) {
    int[] nodes = line(from, to, segments);
    for (int k = 1; k < segments; k++) {
      double t = (double) k / segments;
      draft.move(
          nodes[k],
          Vectors.between(
              Vectors.between(draft.position(from), apex, t),
              Vectors.between(apex, draft.position(to), t),
              t));
    }
    return nodes;
  }

  private int[] line(int from, int to, int steps) {
    int[] nodes = new int[steps + 1];
    nodes[0] = from;
    nodes[steps] = to;
    for (int k = 1; k < steps; k++) {
      nodes[k] =
          draft.addNode(
              Vectors.between(draft.position(from), draft.position(to), (double) k / steps));
    }
    return nodes;
  }

  private double[] towards(int node, int other) {
    return Vectors.plus(control.position(node), width, direction(node, other));
  }

  private double[] direction(int from, int to) {
    return Vectors.unit(Vectors.minus(control.position(to), control.position(from)));
  }

  private static int[] backwards(int[] nodes) {
    return IntStream.range(0, nodes.length).map(k -> nodes[nodes.length - 1 - k]).toArray();
  }
}
