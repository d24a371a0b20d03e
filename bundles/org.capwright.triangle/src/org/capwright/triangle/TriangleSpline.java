package org.capwright.triangle;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshDifference;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.capwright.surfacing.scheme.Content;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.surfacing.scheme.RecordWriter;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A spline of degree 1, 2 or 3 over a mesh that is a disk, or that becomes one without one face.
 * Immutable. Each node has a knot in the plane. The knots stay while nodes move, which keeps an
 * edit local; the mesh is flattened again when its faces change.
 */
public final class TriangleSpline implements Content {
  /** The highest degree; the lowest is 1. */
  public static final int MAX_DEGREE = 3;

  private final ControlMesh mesh;
  private final int degree;
  private final FlatMesh flat;

  TriangleSpline(ControlMesh mesh, int degree, FlatMesh flat) {
    if (degree < 1 || degree > MAX_DEGREE) {
      throw new InputException("a triangle spline has degree 1, 2 or 3, not " + degree);
    }
    this.mesh = mesh;
    this.degree = degree;
    this.flat = flat;
  }

  /**
   * Makes a cubic spline, flattened onto the circle. A closed mesh is opened at its largest face.
   *
   * @throws InputException if the mesh is neither a disk nor a sphere, or cannot be flattened
   */
  public static TriangleSpline of(ControlMesh mesh) {
    return new TriangleSpline(
        mesh, MAX_DEGREE, FlatMesh.of(mesh, Outline.CIRCLE, Topology.NONE, Creases.CURVES));
  }

  /** Returns the degree of its simplex splines. */
  public int degree() {
    return degree;
  }

  /** Returns the shape that the mesh is flattened onto. */
  public Outline outline() {
    return flat.outline();
  }

  /** Returns how the sharp edges and the border are treated. */
  public Creases creases() {
    return flat.creases();
  }

  /** Keeps the knots. */
  public TriangleSpline withCreases(Creases rule) {
    return rule == creases() ? this : new TriangleSpline(mesh, degree, flat.with(rule, mesh));
  }

  /** Returns the face that a closed mesh's surface leaves out. */
  public OptionalInt openFace() {
    return flat.openFace() == Topology.NONE ? OptionalInt.empty() : OptionalInt.of(flat.openFace());
  }

  /** Returns a copy of s and t of each node. */
  public double[] knots() {
    return flat.knots().clone();
  }

  /** Keeps the knots. Refuses a degree other than 1, 2 or 3 with an {@link InputException}. */
  public TriangleSpline withDegree(int newDegree) {
    return new TriangleSpline(mesh, newDegree, flat);
  }

  /**
   * Flattens the mesh afresh, as its nodes now lie.
   *
   * @param openFace the face to leave out of a closed mesh; none for the largest
   * @throws InputException if there is no such face, the mesh is open, or faces would collapse
   */
  public TriangleSpline flattened(Outline outline, OptionalInt openFace) {
    int faces = mesh.topology().faceCount();
    openFace.ifPresent(
        face -> {
          if (face < 0 || face >= faces) {
            throw new InputException("there is no face " + (face + 1) + "; the mesh has " + faces);
          }
        });
    return new TriangleSpline(
        mesh, degree, FlatMesh.of(mesh, outline, openFace.orElse(Topology.NONE), creases()));
  }

  /**
   * Builds the surface, which covers all faces but the open one.
   *
   * @throws InputException if the mesh is too small for the degree
   */
  public TriangleSurface surface(Progress progress) {
    Disk disk = Disk.of(mesh.topology(), flat.openFace());
    if (degree == MAX_DEGREE && disk.faces().length < 3) {
      throw new InputException(
          "degree 3 has a control point for each triangle, and so needs three of them; choose a lower degree");
    }
    KnotMesh knots = new KnotMesh(disk.triangles(), flat.knots()).withGhostRing();
    BitSet corners = mesh.topology().sharpNodes();
    corners.or(flat.corners());
    List<ChainEdge> chains =
        creases() == Creases.CURVES && degree > 1
            ? ChainEdge.allOf(disk.triangles(), corners)
            : List.of();
    return new TriangleSurface(
        disk,
        new SplineBasis(knots, degree, chains, progress),
        new NodePositions(mesh.positions()));
  }

  @Override
  public double[] positions() {
    return mesh.positions();
  }

  @Override
  public TriangleSpline withPositions(double[] positions) {
    return new TriangleSpline(mesh.withPositions(positions), degree, flat);
  }

  @Override
  public Optional<ControlMesh> mesh() {
    return Optional.of(mesh);
  }

  @Override
  public TriangleSpline edited(MeshEdit edit) {
    Topology next = edit.mesh().topology();
    if (unmarked(next).equals(unmarked(mesh.topology()))) {
      return new TriangleSpline(edit.mesh(), degree, flat);
    }
    boolean staysOpen = openFace().isPresent() && Disk.isClosed(next);
    int face = staysOpen ? edit.newFace(flat.openFace()) : Topology.NONE;
    return new TriangleSpline(
        edit.mesh(), degree, FlatMesh.of(edit.mesh(), outline(), face, creases()));
  }

  @Override
  public UnaryOperator<Content> differenceTo(Content other) {
    var target = (TriangleSpline) other;
    var difference = new MeshDifference(mesh, target.mesh);
    int newDegree = target.degree;
    Optional<FlatMesh> newFlat = Optional.of(target.flat).filter(any -> !any.equals(flat));
    return content -> {
      var from = (TriangleSpline) content;
      return new TriangleSpline(difference.apply(from.mesh), newDegree, newFlat.orElse(from.flat));
    };
  }

  @Override
  public void write(RecordWriter records) throws IOException {
    TriangleRecords.write(mesh, degree, flat, records);
  }

  @Override
  public LiveSurface build(Surfacer constructions, SurfaceOptions options, Progress progress) {
    return new LiveTriangles(this, progress);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof TriangleSpline other
        && degree == other.degree
        && mesh.equals(other.mesh)
        && flat.equals(other.flat);
  }

  @Override
  public int hashCode() {
    return Objects.hash(mesh, degree, flat);
  }

  private static Topology unmarked(Topology topology) {
    return topology.withSharpness(corner -> 0, node -> 0).withHoles(new BitSet());
  }
}
