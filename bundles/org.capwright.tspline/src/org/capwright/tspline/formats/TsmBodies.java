package org.capwright.tspline.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.io.Imported;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PartNames;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.tspline.IntervalMesh;
import org.capwright.tspline.TSpline;

/** Makes one model of some .tsm bodies: a T-spline if it can hold them all, else a control mesh. */
final class TsmBodies {
  /** A body's vertex slot. */
  private record Node(int body, int slot) {}

  private final List<TsmBody> bodies;
  private final List<Node> nodes = new ArrayList<>();
  private final List<int[]> faces = new ArrayList<>();
  private final Map<Integer, String> names = new HashMap<>();

  private TsmBodies(List<TsmBody> bodies) {
    this.bodies = bodies;
    for (int index = 0; index < bodies.size(); index++) {
      TsmBody body = bodies.get(index);
      int[] used = body.usedNodes();
      int first = nodes.size();
      for (int slot : used) {
        nodes.add(new Node(index, slot));
      }
      names.put(faces.size(), body.name());
      for (int face = 0; face < body.topology().faceCount(); face++) {
        faces.add(
            IntStream.of(body.topology().faceNodes(face))
                .map(slot -> first + Arrays.binarySearch(used, slot))
                .toArray());
      }
    }
    // A T-spline adds faces along its borders, which go with the parts that they belong to.
    names.put(faces.size(), "");
  }

  static Imported<Object> join(Path file, List<TsmBody> bodies, Optional<LengthUnit> unit) {
    var all = new TsmBodies(bodies);
    PartNames names = PartNames.ofRuns(all.names);
    for (TsmBody body : bodies) {
      Optional<String> obstacle = body.obstacle();
      if (obstacle.isPresent()) {
        String note =
            "The T-spline scheme cannot hold this file, as "
                + obstacle.get()
                + (bodies.size() > 1 ? " in " + WordReader.quote(body.name()) : "")
                + ". It is read as a GT control mesh, with its creases and corners but without knot"
                + " intervals and weights: the shape is close, not exact.";
        return new Imported<>(all.controlMesh(), List.of(note), unit, names);
      }
    }
    var notes = new ArrayList<String>();
    if (bodies.stream().anyMatch(TsmBody::lacksEndPoints)) {
      notes.add(
          "The file has no control points for its end knots. They are put so that the surface ends"
              + " without bending, and the shape along the border may differ.");
    }
    try {
      return new Imported<>(all.spline(), notes, unit, names);
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(file + ":") ? e : new InputException(file + ": " + message, e);
    }
  }

  private TSpline spline() {
    List<IntervalMesh.Grips> points = bodies.stream().map(TsmBody::points).toList();
    double[] lengths =
        bodies.stream().flatMapToDouble(body -> DoubleStream.of(body.mesh().lengths())).toArray();
    return IntervalMesh.of(Topology.of(nodes.size(), faces), corners(TsmMesh::junctions), lengths)
        .toSpline((node, s, t) -> points.get(nodes.get(node).body).at(nodes.get(node).slot, s, t));
  }

  private ControlMesh controlMesh() {
    List<BitSet> sharpSlots = bodies.stream().map(body -> body.mesh().sharpNodes()).toList();
    var sharpNodes = new BitSet();
    DoubleStream.Builder positions = DoubleStream.builder();
    for (int index = 0; index < nodes.size(); index++) {
      Node node = nodes.get(index);
      sharpNodes.set(index, sharpSlots.get(node.body).get(node.slot));
      DoubleStream.of(bodies.get(node.body).grips().main(node.slot).position()).forEach(positions);
    }
    Topology topology = Topology.of(nodes.size(), faces);
    return new ControlMesh(
        topology.withSharp(corners(TsmMesh::creases), sharpNodes), positions.build().toArray());
  }

  /** Joins a set of corners from each body. */
  private BitSet corners(Function<TsmMesh, BitSet> ofBody) {
    var joined = new BitSet();
    int first = 0;
    for (TsmBody body : bodies) {
      for (int corner : ofBody.apply(body.mesh()).stream().toArray()) {
        joined.set(first + corner);
      }
      first += body.topology().cornerCount();
    }
    return joined;
  }
}
