package org.capwright.gpt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.MeshException;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.scheme.RecordReader;
import org.capwright.surfacing.scheme.RecordWriter;

/** The records of a {@link GptSpline} in a document. An instance reads one spline. */
final class SplineRecords {
  static final String CELL = "cell";

  private static final String BOX = "box";
  private static final String POINT = "point";
  private static final int NONE = TMesh.NONE;

  private final RecordReader records;
  private final IntList starts = new IntList();
  private final IntList lines = new IntList();
  private final IntList vertices = new IntList();
  private final IntList sides = new IntList();
  private final DoubleStream.Builder intervals = DoubleStream.builder();
  private boolean hasRecord = true;

  SplineRecords(RecordReader records) {
    this.records = records;
  }

  static void write(GptSpline spline, RecordWriter records) throws IOException {
    TMesh mesh = spline.net.mesh;
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      records.begin(CELL);
      int first = mesh.topology.faceCorner(cell);
      for (int edge = first; edge < first + mesh.topology.faceSize(cell); edge++) {
        records.index(mesh.origin(edge)).integer(mesh.side(edge)).number(mesh.length(edge));
      }
      records.endRecord();
    }
    double[] positions = spline.positions();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (mesh.isBasis(vertex)) {
        records.begin(BOX).index(vertex);
        for (int spoke = 0; spoke < 4; spoke++) {
          records.number(spline.net.reaches[4 * vertex + spoke]);
        }
        records.endRecord();
      }
      for (int node : spline.net.nodesOf(vertex)) {
        records.begin(POINT);
        for (int axis = 0; axis < 3; axis++) {
          records.number(positions[3 * node + axis]);
        }
        if (spline.weights.length > 0) {
          records.number(spline.weights[node]);
        }
        records.endRecord();
      }
    }
  }

  /** Reads from the present record, which is a cell, to the end. */
  GptSpline read(Stars stars) {
    do {
      readCell();
    } while (advance() && records.keyword().equals(CELL));
    TMesh mesh = mesh();
    mesh.stars = stars;
    double[] reaches = new double[4 * mesh.vertexCount()];
    List<double[]> points = new ArrayList<>();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      if (mesh.isBasis(vertex)) {
        readBox(vertex, reaches);
        for (int k = 0; k < ControlNet.pointCount(mesh, vertex); k++) {
          points.add(readPoint(points.isEmpty() ? 0 : points.get(0).length));
        }
        advance();
      }
    }
    if (hasRecord) {
      throw records.unexpected();
    }
    return spline(new ControlNet(mesh, reaches), points);
  }

  private boolean advance() {
    hasRecord = records.next();
    return hasRecord;
  }

  private GptSpline spline(ControlNet net, List<double[]> points) {
    if (points.isEmpty()) {
      throw records.fault("the T-mesh has no basis vertex");
    }
    double[] positions = new double[3 * net.nodeCount()];
    double[] weights = new double[points.get(0).length == 4 ? net.nodeCount() : 0];
    int node = net.mesh.vertexCount();
    for (double[] point : points) {
      System.arraycopy(point, 0, positions, 3 * node, 3);
      if (point.length == 4) {
        weights[node] = point[3];
      }
      node++;
    }
    var spline = new GptSpline(net, positions, weights);
    if (!Arrays.stream(spline.positions()).allMatch(Double::isFinite)) {
      throw records.fault("these boxes, points and weights give no finite surface");
    }
    return spline;
  }

  private void readCell() {
    if (records.size() < 12 || records.size() % 3 != 0) {
      throw records.fault("a cell takes a vertex, a side and an interval for four or more edges");
    }
    starts.add(vertices.size());
    lines.add(records.line());
    int turns = 0;
    for (int at = 0; at < records.size(); at += 3) {
      int side = records.integer(at + 1);
      int step = (records.integer((at + 4) % records.size()) - side) & 3;
      turns += side < 0 || side > 3 || step > 1 ? 5 : step;
      if (!(records.number(at + 2) > 0)) {
        throw records.fault("a knot interval must be more than 0");
      }
      vertices.add(records.index(at, Integer.MAX_VALUE));
      sides.add(side);
      intervals.add(records.number(at + 2));
    }
    if (turns != 4) {
      throw records.fault("the sides of a cell must go once through 0, 1, 2 and 3");
    }
  }

  private TMesh mesh() {
    starts.add(vertices.size());
    int count = Arrays.stream(vertices.toArray()).max().orElse(0) + 1;
    if (count > vertices.size()) {
      throw records.fault("the cells name vertex " + count + ", but have fewer corners than that");
    }
    TMesh mesh;
    try {
      Topology topology = Topology.of(count, starts.toArray(), vertices.toArray());
      mesh = new TMesh(topology, sides.toArray(), intervals.build().toArray());
    } catch (MeshException e) {
      throw records.fault(lines.get(e.face()), String.valueOf(e.getMessage()));
    }
    for (int edge = 0; edge < mesh.edgeCount(); edge++) {
      Optional<String> fault = fault(mesh, edge);
      if (fault.isPresent()) {
        throw records.fault(
            lines.get(mesh.cell(edge)),
            "at vertex " + (mesh.origin(edge) + 1) + ", " + fault.get());
      }
    }
    return mesh;
  }

  private static Optional<String> fault(TMesh mesh, int edge) {
    int vertex = mesh.origin(edge);
    double length = mesh.sideLength(mesh.cell(edge), mesh.side(edge));
    if (mesh.twin(edge) != NONE && mesh.length(mesh.twin(edge)) != mesh.length(edge)) {
      return Optional.of("two cells give an edge different intervals");
    }
    if (mesh.isCorner(mesh.next(edge))
        && !(Math.abs(mesh.offset(edge) + mesh.length(edge) - length) <= 1e-9 * length)) {
      return Optional.of("a side is not as long as the opposite one");
    }
    if (mesh.valence(vertex) < 3) {
      return Optional.of("only two cells meet");
    }
    boolean isJunction =
        !mesh.topology.isBoundaryNode(vertex) && mesh.topology.valence(vertex) == 3;
    if (!mesh.isCorner(edge) && (!isJunction || mesh.isExtraordinary(vertex))) {
      return Optional.of("a side goes straight on where there is no T-junction");
    }
    return mesh.isUnacceptable(vertex)
        ? Optional.of("a T-junction lies on a side with an extraordinary end")
        : Optional.empty();
  }

  private void readBox(int vertex, double[] reaches) {
    if (!hasRecord || !records.keyword().equals(BOX) || records.integer(0) != vertex + 1) {
      throw records.fault("the box of vertex " + (vertex + 1) + " must come here");
    }
    records.requireSize(5);
    for (int spoke = 0; spoke < 4; spoke++) {
      reaches[4 * vertex + spoke] = records.number(1 + spoke);
      if (records.number(1 + spoke) < 0
          || records.number(1 + spoke) + records.number(1 + (spoke + 2) % 4) <= 0) {
        throw records.fault("a box must hold its vertex, and have a width and a height");
      }
    }
  }

  /** Takes the number of values that the first point had, or 0 for the first. */
  private double[] readPoint(int size) {
    if (!advance() || !records.keyword().equals(POINT)) {
      throw records.fault("another control point must come here");
    }
    records.requireSize(size > 0 ? size : records.size() > 3 ? 4 : 3);
    return IntStream.range(0, records.size()).mapToDouble(records::number).toArray();
  }
}
