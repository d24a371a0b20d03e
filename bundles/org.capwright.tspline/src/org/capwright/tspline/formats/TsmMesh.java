package org.capwright.tspline.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.MeshException;
import org.capwright.mesh.Topology;
import org.capwright.tspline.IntervalMesh;
import org.capwright.tspline.formats.TsmFile.Line;

/**
 * The faces of a .tsm file, with their T-junctions and knot intervals. Nodes are its vertex slots.
 */
final class TsmMesh {
  // The operands of a link.
  private static final int PREVIOUS = 0;
  private static final int NEXT = 1;
  private static final int OPPOSITE = 2;
  private static final int ORIGIN = 3;
  private static final int FACE = 4;
  private static final int EDGE = 5;
  private static final int FLAG = 6;

  private static final List<String> HEADINGS = List.of("EAST", "NORTH", "WEST", "SOUTH");

  final Topology topology;
  private final TsmFile file;
  private final List<Line> faces;
  private final List<Line> links = new ArrayList<>();
  private final Map<Line, Integer> corners = new HashMap<>();

  TsmMesh(TsmFile file) {
    this.file = file;
    faces = file.all("f").stream().filter(face -> !face.isDeleted()).toList();
    if (faces.isEmpty()) {
      throw file.fault("there is no face; this is not a T-spline file");
    }
    file.all("l").stream().filter(link -> !link.isDeleted()).forEach(TsmMesh::check);
    List<int[]> loops = faces.stream().map(this::loop).toList();
    try {
      topology = Topology.of(file.all("v").size(), loops);
    } catch (MeshException e) {
      throw located(e);
    }
  }

  /** Returns the corners at which a face goes straight on. */
  BitSet junctions() {
    return where(links, link -> link.integer(FLAG) == 1);
  }

  /** Returns the knot interval of each corner's edge. */
  double[] lengths() {
    return links.stream()
        .map(link -> link.refers(EDGE, "e"))
        .mapToDouble(TsmMesh::interval)
        .toArray();
  }

  IntervalMesh intervals() {
    try {
      return IntervalMesh.of(topology, junctions(), lengths());
    } catch (MeshException e) {
      throw located(e);
    }
  }

  /** Returns the corners whose edges are creases. The file lists the border among those too. */
  BitSet creases() {
    Set<Line> listed = listed("100edges", "e");
    BitSet creases = where(links, link -> listed.contains(link.refers(EDGE, "e")));
    IntStream.range(0, links.size())
        .filter(corner -> topology.twin(corner) == Topology.NONE)
        .forEach(creases::clear);
    return creases;
  }

  BitSet sharpNodes() {
    return where(file.all("v"), listed("100verts", "v")::contains);
  }

  /** Tells whether the border turns at a node, which makes that a corner of any T-spline. */
  boolean isTurnOfBorder(int node) {
    int quarters =
        IntStream.of(topology.nodeCorners(node))
            .map(corner -> links.get(corner).integer(FLAG) + 1)
            .sum();
    return topology.isBoundaryNode(node) && quarters != 2;
  }

  /** Returns the quarter turns from the mesh's own directions to those of a vertex's frame. */
  int frameTurn(IntervalMesh mesh, int node) {
    Line vertex = file.all("v").get(node);
    Line link = vertex.refers(0, "l");
    int inFrame = HEADINGS.indexOf(vertex.word(1));
    int forward = corners.getOrDefault(link, Topology.NONE);
    int backward = corners.getOrDefault(link.refers(OPPOSITE, "l"), Topology.NONE);
    if (inFrame >= 0 && link.integer(ORIGIN) == node) {
      if (forward != Topology.NONE) {
        return mesh.heading(forward) - inFrame;
      } else if (backward != Topology.NONE) {
        return mesh.heading(backward) + 2 - inFrame;
      }
    }
    throw vertex.fault("a vertex needs a link that leaves it, and EAST, NORTH, WEST or SOUTH");
  }

  private Set<Line> listed(String list, String kind) {
    return file.all(list).stream().flatMap(line -> line.lists(kind)).collect(Collectors.toSet());
  }

  private static BitSet where(List<Line> lines, Predicate<Line> test) {
    var found = new BitSet();
    IntStream.range(0, lines.size()).filter(at -> test.test(lines.get(at))).forEach(found::set);
    return found;
  }

  private static double interval(Line edge) {
    if (edge.real(1) < 0) {
      throw edge.fault("a knot interval cannot be negative; correct it");
    }
    return edge.real(1);
  }

  private InputException located(MeshException e) {
    return faces.get(e.face()).fault(String.valueOf(e.getMessage()));
  }

  private static void check(Line link) {
    Line next = link.refers(NEXT, "l");
    Line opposite = link.refers(OPPOSITE, "l");
    link.refers(ORIGIN, "v");
    if (next.refers(PREVIOUS, "l") != link || next.integer(FACE) != link.integer(FACE)) {
      throw link.fault(
          "the link is broken: its next one, on line "
              + next.number
              + ", does not lead back to it");
    }
    if (opposite.refers(OPPOSITE, "l") != link
        || opposite.integer(EDGE) != link.integer(EDGE)
        || opposite.integer(ORIGIN) != next.integer(ORIGIN)) {
      throw link.fault(
          "the link is broken: its opposite, on line "
              + opposite.number
              + ", does not run back along its edge");
    }
  }

  /** Ends, since each link is the next of just one. */
  private int[] loop(Line face) {
    var nodes = new IntList();
    Line link = face.refers(0, "l");
    if (link.refers(FACE, "f") != face) {
      throw face.fault("the face's link, on line " + link.number + ", belongs to another face");
    }
    while (!corners.containsKey(link)) {
      corners.put(link, links.size());
      links.add(link);
      nodes.add(link.integer(ORIGIN));
      link = link.refers(NEXT, "l");
    }
    return nodes.toArray();
  }
}
