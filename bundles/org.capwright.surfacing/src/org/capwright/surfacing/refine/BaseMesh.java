package org.capwright.surfacing.refine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The mesh before any refinement: the control mesh, with the faces that constructions have split. A
 * split face keeps its number for its first part; other parts and new nodes come last.
 */
public final class BaseMesh {
  /**
   * A polygon to be cut into faces around the point {@code centre}.
   *
   * @param corners those that are joined to the centre, counted from the face's first
   */
  public record Split(String construction, int face, int centre, int[] corners) {}

  /** A face that came of splitting a control face. */
  public record Part(String construction, int controlFace, int index) {
    /** Returns "a" for the first part, "z" for the 26th, then "aa". */
    String letters() {
      return letters(index);
    }

    private static String letters(int index) {
      return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('a' + index % 26);
    }
  }

  private final Topology control;
  private final Topology topology;
  private final List<Split> splits;
  private final Map<Integer, Part> parts;

  /** For each control face that was split, its second part; the others follow that. */
  private final Map<Integer, Integer> secondParts = new HashMap<>();

  private @Nullable Corners corners;

  public BaseMesh(Topology control) {
    this(control, control, List.of(), Map.of());
  }

  private BaseMesh(
      Topology control, Topology topology, List<Split> splits, Map<Integer, Part> parts) {
    this.control = control;
    this.topology = topology;
    this.splits = splits;
    this.parts = parts;
    parts.forEach(
        (face, part) -> {
          if (part.index() == 1) {
            secondParts.put(part.controlFace(), face);
          }
        });
  }

  public Topology topology() {
    return topology;
  }

  public int controlNodeCount() {
    return control.nodeCount();
  }

  /** Returns the part of a control face that a face is, if that was split. */
  public @Nullable Part part(int face) {
    return parts.isEmpty() ? null : parts.get(face);
  }

  /** Returns the face that a site lies in. */
  public int face(Site site) {
    Part part = site.part();
    return face(site.face(), part == null ? 0 : part.index());
  }

  /** Returns the face that is the given part of a control face. */
  public int face(int controlFace, int index) {
    return index == 0 ? controlFace : secondParts.getOrDefault(controlFace, 0) + index - 1;
  }

  public int controlFace(int face) {
    Part part = part(face);
    return part == null ? face : part.controlFace();
  }

  public boolean hasHoles() {
    return !control.holes().isEmpty();
  }

  /** Tells whether a face is left out of the surface. */
  public boolean isHole(int face) {
    return control.isHole(controlFace(face));
  }

  /** Returns the control node that a node is, or the face that was split around it. */
  Place placeOf(int node) {
    int added = node - control.nodeCount();
    return added < 0 ? Place.ofNode(node) : Place.ofFace(splits.get(added).face());
  }

  /** The first call finds them, and must be over before other threads ask. */
  public Corners corners() {
    Corners found = corners;
    if (found == null) {
      found = BaseCorners.of(topology);
      for (int added = 0; added < splits.size(); added++) {
        for (int corner : topology.nodeCorners(control.nodeCount() + added)) {
          found.points[corner] = splits.get(added).centre();
        }
      }
      corners = found;
    }
    return found;
  }

  /** Returns the mesh with more control faces split. */
  public BaseMesh with(List<Split> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<int[]> faces = new ArrayList<>();
    for (int face = 0; face < topology.faceCount(); face++) {
      faces.add(topology.faceNodes(face));
    }
    List<Split> allSplits = new ArrayList<>(splits);
    Map<Integer, Part> allParts = new HashMap<>(parts);
    for (Split split : more) {
      for (int index = 0; index < split.corners().length; index++) {
        int[] nodes = partNodes(split, index, control.nodeCount() + allSplits.size());
        var part = new Part(split.construction(), split.face(), index);
        if (index == 0) {
          allParts.put(split.face(), part);
          faces.set(split.face(), nodes);
        } else {
          allParts.put(faces.size(), part);
          faces.add(nodes);
        }
      }
      allSplits.add(split);
    }
    Topology cut = Topology.of(control.nodeCount() + allSplits.size(), faces);
    double[] edges = new double[cut.cornerCount()];
    for (int corner = 0; corner < control.cornerCount(); corner++) {
      if (control.edgeSharpness(corner) > 0) {
        edges[cut.findEdge(control.node(corner), control.endNode(corner))] =
            control.edgeSharpness(corner);
      }
    }
    Topology marked =
        cut.withSharpness(
            corner -> edges[corner],
            node -> node < control.nodeCount() ? control.nodeSharpness(node) : 0);
    return new BaseMesh(control, marked, allSplits, allParts);
  }

  private int[] partNodes(Split split, int index, int centre) {
    int[] whole = control.faceNodes(split.face());
    int last = split.corners()[(index + 1) % split.corners().length];
    var nodes = new IntList();
    nodes.add(centre);
    for (int at = split.corners()[index]; at != last; at = (at + 1) % whole.length) {
      nodes.add(whole[at]);
    }
    nodes.add(whole[last]);
    return nodes.toArray();
  }
}
