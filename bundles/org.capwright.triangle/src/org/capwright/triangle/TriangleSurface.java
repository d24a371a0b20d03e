package org.capwright.triangle;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Defect;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.Tessellation;
import org.capwright.kernel.TriangularSurface;
import org.capwright.mesh.Topology;

/** The rational surface of a {@link TriangleSpline}, with a patch for each triangle. */
public final class TriangleSurface implements TriangularSurface {
  /** The tolerance of a fit if none is given, as a share of the bounding box's diagonal. */
  private static final double FIT_SHARE = 1e-3;

  final Disk disk;
  final SplineBasis basis;
  final NodePositions nodes;

  TriangleSurface(Disk disk, SplineBasis basis, NodePositions nodes) {
    this.disk = disk;
    this.basis = basis;
    this.nodes = nodes;
  }

  /**
   * Returns the value of each node's blending function at a point, for the nodes that influence the
   * patch. The values add up to 1, and the point is the sum of the nodes times them.
   */
  public Map<Integer, Double> blending(int patch, double u, double v) {
    Jet[] weights = new FaceBlend(basis, patch).at(u, v);
    double total = Stream.of(weights).mapToDouble(Jet::value).sum();
    var values = new TreeMap<Integer, Double>();
    for (int k = 0; k < weights.length; k++) {
      values.put(basis.nodesOf(patch)[k], weights[k].value() / total);
    }
    return values;
  }

  /** Returns the flattened faces, without the ghost ring. */
  KnotMesh knots() {
    return new KnotMesh(disk.triangles(), basis.mesh.knots());
  }

  @Override
  public int patchCount() {
    return disk.faces().length;
  }

  @Override
  public int face(int patch) {
    return disk.faces()[patch];
  }

  @Override
  public boolean isEdge(int patch, int side) {
    int corner = 3 * patch + side;
    return disk.triangles().twin(corner) == Topology.NONE || disk.triangles().isSharpEdge(corner);
  }

  @Override
  public SurfaceEvaluator evaluator() {
    return new TriangleEvaluator(basis, nodes);
  }

  @Override
  public Box bounds() {
    return Extremes.of(this);
  }

  @Override
  public Box hull() {
    Topology mesh = disk.triangles();
    return nodes.around(
        IntStream.range(0, mesh.nodeCount())
            .filter(n -> mesh.nodeCorner(n) != Topology.NONE)
            .toArray());
  }

  @Override
  public Box hull(int patch) {
    return nodes.around(basis.nodesOf(patch));
  }

  @Override
  public TriangleSurface copy() {
    return new TriangleSurface(disk, basis, nodes.copy());
  }

  @Override
  public Tessellation tessellate(int[] segments) {
    int[] levels = new int[patchCount()];
    for (int patch = 0; patch < levels.length; patch++) {
      int fewest = Math.min(segments[2 * patch], segments[2 * patch + 1]);
      if (fewest < 1) {
        throw new InputException("A tessellation needs at least 1 segment, not " + fewest);
      }
      levels[patch] = Math.max(segments[2 * patch], segments[2 * patch + 1]);
    }
    return new TriangleTessellation(disk.triangles(), evaluator(), levels, OptionalDouble::empty);
  }

  @Override
  public Tessellation tessellateWithin(double chordTolerance) {
    var chords = new ChordLevels(this, chordTolerance);
    return new TriangleTessellation(
        disk.triangles(), evaluator(), chords.levels(), chords::deviationBeyondTolerance);
  }

  @Override
  public Fit fit(OptionalDouble tolerance, Progress progress) {
    double size = bounds().diagonal();
    if (size == 0) {
      throw new InputException("the surface has no extent, so there is nothing to fit");
    }
    double distance = tolerance.orElse(FIT_SHARE * size);
    // Degree 1 is the mesh itself, so its flat triangles are exact.
    return basis.degree == 1
        ? TriangularSurface.super.fit(OptionalDouble.of(distance), progress)
        : PatchFitting.of(this, distance, progress);
  }

  @Override
  public List<Defect> defects(Progress progress) {
    return Folds.of(this, progress);
  }
}
