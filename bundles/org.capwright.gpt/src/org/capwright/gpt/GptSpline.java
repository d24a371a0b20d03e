package org.capwright.gpt;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.Seams;
import org.capwright.kernel.map.LivePatches;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.surfacing.scheme.RecordWriter;
import org.capwright.surfacing.support.MappedSurface;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A spline over a T-mesh of any topology, with control points of its own: four at each basis vertex
 * and three at an extraordinary one. It may be rational. Immutable.
 *
 * <p>Its {@link #mesh} shows both. The first nodes and faces are those of the T-mesh, with the
 * nodes on the surface and face k for patch k. A face through the control points of each basis
 * vertex follows.
 */
public final class GptSpline implements GptContent {
  final ControlNet net;

  /** The weight of each node, or none at all if the spline is polynomial. */
  final double[] weights;

  private final ControlMesh cage;

  /** Room for {@link #completeMove}, so that its cost does not depend on the size of the mesh. */
  private final VertexData scratch;

  /** A spline with fewer edges, and a bound on how far the surface has moved. */
  public record Removal(GptSpline spline, double errorBound) {}

  /** Takes over the positions, and replaces those of the vertices. */
  GptSpline(ControlNet net, double[] positions, double[] weights) {
    this.net = net;
    this.weights = weights;
    scratch = data(positions);
    for (int vertex = 0; vertex < net.mesh.vertexCount(); vertex++) {
      if (net.mesh.firstEdge(vertex) != TMesh.NONE) {
        System.arraycopy(scratch.position(vertex), 0, positions, 3 * vertex, 3);
      }
    }
    cage = new ControlMesh(net.cage, positions);
  }

  /** Makes the spline with the given data at basis vertices, and boxes around the supports. */
  static GptSpline of(VertexData data) {
    return of(data, new double[4 * data.mesh.vertexCount()]);
  }

  private static GptSpline of(VertexData data, double[] leastReaches) {
    ControlNet net = ControlNet.covering(data.mesh, leastReaches);
    double[] positions = new double[3 * net.nodeCount()];
    double[] weights = new double[data.width == 4 ? net.nodeCount() : 0];
    for (int node = data.mesh.vertexCount(); node < net.nodeCount(); node++) {
      double[] shares = net.fromData(node);
      double[] point = {0, 0, 0, data.width == 4 ? 0 : 1};
      for (int k = 0; k < 4 * data.width; k++) {
        point[k % data.width] +=
            shares[k / data.width] * data.values[data.at(net.owner(node), 0) + k];
      }
      if (data.width == 4) {
        // A far control point may have a weight of zero, which a Cartesian point cannot hold.
        double least = 1e-14 * data.values[data.at(net.owner(node), 0) + 3];
        point[3] = Math.abs(point[3]) < least ? least : point[3];
        weights[node] = point[3];
      }
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * node + axis] = point[axis] / point[3];
      }
    }
    return new GptSpline(net, positions, weights);
  }

  /** Returns the number of cells, each of which is one patch. */
  public int patchCount() {
    return net.mesh.cellCount();
  }

  /** Returns the number of control points, which is the dimension of the spline space. */
  public int controlPointCount() {
    return net.nodeCount() - net.mesh.vertexCount();
  }

  @Override
  public Stars stars() {
    return net.mesh.stars;
  }

  @Override
  public GptSpline withStars(Stars choice) {
    if (choice == stars()) {
      return this;
    }
    TMesh mesh = net.mesh.copy();
    mesh.stars = choice;
    return new GptSpline(new ControlNet(mesh, net.reaches), positions(), weights);
  }

  /** Returns a new surface of the caller's own. */
  public PatchSurface surface() {
    return patches(Progress.NONE).surface();
  }

  /**
   * Inserts edges, which changes neither the surface nor the old control points. It extends each
   * selected T-junction across its face, cuts the faces on both sides of each selected edge through
   * its middle, and quarters each selected face.
   *
   * @throws InputException if there is nothing to cut, or a face has an extraordinary vertex
   */
  public GptSpline withEdgesInserted(MeshSelection selection) {
    var insertion = new Insertion(data().copy());
    insertion.apply(selection);
    return ofEdited(insertion.data, net.reaches);
  }

  /**
   * Cuts a face without changing the surface, at a fraction of one of its {@link Seams sides}.
   *
   * @throws InputException if the fraction is not inside, or the face has an extraordinary vertex
   */
  public GptSpline withCut(int face, int side, double fraction) {
    var insertion = new Insertion(data().copy());
    insertion.cut(Objects.checkIndex(face, patchCount()), Objects.checkIndex(side, 4), fraction);
    return ofEdited(insertion.data, net.reaches);
  }

  /**
   * Removes the edges at some corners, in any order that works, and keeps the data at the remaining
   * basis vertices.
   *
   * @throws InputException if one of them cannot be removed
   */
  public Removal withEdgesRemoved(int... corners) {
    var coarsening = new Coarsening(data(), new double[patchCount()], cell -> true);
    coarsening.removeAll(corners);
    return new Removal(ofEdited(coarsening.data, net.reaches), coarsening.errorBound());
  }

  @Override
  public double[] positions() {
    return cage.positions();
  }

  /** Takes the control points' positions. The vertices follow from those. */
  @Override
  public GptSpline withPositions(double[] positions) {
    return new GptSpline(net, positions.clone(), weights);
  }

  @Override
  public Optional<ControlMesh> mesh() {
    return Optional.of(cage);
  }

  @Override
  public Optional<ControlMesh> controlMesh() {
    return Optional.empty();
  }

  /** A basis vertex takes its control points along, and all vertices stay on the surface. */
  @Override
  public Map<Integer, double[]> completeMove(
      Map<Integer, double[]> wanted, IntFunction<double[]> position) {
    Map<Integer, double[]> moves = new LinkedHashMap<>();
    wanted.forEach(
        (node, target) -> {
          if (node >= net.mesh.vertexCount()) {
            moves.put(node, target);
          } else if (Arrays.stream(net.nodesOf(node)).noneMatch(wanted::containsKey)) {
            double[] from = position.apply(node);
            for (int point : net.nodesOf(node)) {
              double[] moved = position.apply(point).clone();
              Arrays.setAll(moved, axis -> moved[axis] + (target[axis] - from[axis]));
              moves.put(point, moved);
            }
          }
        });
    int[] owners = moves.keySet().stream().mapToInt(net::owner).toArray();
    int[] vertices = Junctions.withDependents(net.mesh, owners);
    synchronized (scratch) {
      var junctions = new Junctions(scratch);
      int[] sources = junctions.withSources(vertices);
      for (int source : sources) {
        net.load(source, node -> moves.getOrDefault(node, position.apply(node)), weights, scratch);
      }
      junctions.solve(sources);
      Arrays.stream(vertices).forEach(vertex -> moves.put(vertex, scratch.position(vertex)));
    }
    return moves;
  }

  @Override
  public GptSpline edited(MeshEdit edit) {
    throw new InputException(
        "This GPT-spline has control points in place of a control mesh;"
            + " use Insert Edges and Remove Edges");
  }

  /** Keeps all of {@code other}, since an edit numbers the T-mesh afresh. */
  @Override
  public UnaryOperator<Content> differenceTo(Content other) {
    return content -> other;
  }

  @Override
  public void write(RecordWriter records) throws IOException {
    GptScheme.write(stars(), records);
    SplineRecords.write(this, records);
  }

  @Override
  public LiveSurface build(Surfacer constructions, SurfaceOptions options, Progress progress) {
    return new MappedSurface(patches(progress), List.of());
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof GptSpline other
        && cage.equals(other.cage)
        && stars() == other.stars()
        && Arrays.equals(weights, other.weights)
        && Arrays.equals(net.reaches, other.net.reaches)
        && Arrays.equals(net.mesh.lengths, other.net.mesh.lengths)
        && Arrays.equals(net.mesh.sides.toArray(), other.net.mesh.sides.toArray());
  }

  @Override
  public int hashCode() {
    return cage.hashCode();
  }

  /** Returns new data for all vertices. */
  VertexData data() {
    return data(positions());
  }

  /** Makes the spline on an edited mesh. The boxes that its vertices had do not shrink. */
  static GptSpline ofEdited(VertexData edited, double[] oldReaches) {
    TMesh old = edited.mesh;
    EdgeEdits.Compacted compacted = new EdgeEdits(old).compact();
    compacted.mesh().stars = old.stars;
    TMesh mesh = compacted.mesh();
    var data = new VertexData(mesh, edited.width);
    double[] reaches = new double[4 * mesh.vertexCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      int edge = mesh.firstEdge(vertex);
      int oldEdge = compacted.oldEdges()[edge];
      int oldVertex = old.origin(oldEdge);
      data.setAlong(edge, edited.along(oldEdge));
      for (int k = 0; k < 4 && mesh.isBasis(vertex) && 4 * oldVertex < oldReaches.length; k++) {
        reaches[4 * vertex + (mesh.spoke(edge) + k) % 4] =
            oldReaches[4 * oldVertex + (old.spoke(oldEdge) + k) % 4];
      }
    }
    return of(data, reaches);
  }

  private VertexData data(double[] positions) {
    var data = new VertexData(net.mesh, weights.length == 0 ? 3 : 4);
    for (int vertex = 0; vertex < net.mesh.vertexCount(); vertex++) {
      net.load(
          vertex, node -> Arrays.copyOfRange(positions, 3 * node, 3 * node + 3), weights, data);
    }
    new Junctions(data).solveAll();
    return data;
  }

  private LivePatches patches(Progress progress) {
    var formulas = new Formulas(net.nodeCount());
    // Of the data, a layout needs only the weights.
    var layout = CellLayout.of(weights.length == 0 ? scratch : data());
    return new CellMap(
            layout,
            formulas,
            vertex -> net.addData(vertex, weights, formulas),
            positions(),
            progress)
        .patches;
  }
}
