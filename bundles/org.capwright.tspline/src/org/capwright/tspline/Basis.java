package org.capwright.tspline;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.Lazy;

/** A knot mesh with the blending function of each of its anchors. Immutable. */
final class Basis {
  /** A function on a face, which the function's own face sees moved by {@code shift}. */
  record Term(int point, Place shift) {}

  final Degrees degrees;
  final KnotMesh mesh;
  final SharedList<Blend> blends;

  /** For each face, the control points whose anchors belong to it. */
  final SharedList<List<Integer>> residents;

  private final Lazy<List<List<Term>>> terms = new Lazy<>(this::findTerms);
  private final Lazy<Cage> cage = new Lazy<>(() -> new Cage(this));

  Basis(
      Degrees degrees,
      KnotMesh mesh,
      SharedList<Blend> blends,
      SharedList<List<Integer>> residents) {
    this.degrees = degrees;
    this.mesh = mesh;
    this.blends = blends;
    this.residents = residents;
  }

  /** Infers all functions, and numbers them face by face. */
  static Basis of(Degrees degrees, KnotMesh mesh) {
    var blends = new ArrayList<Blend>();
    for (int face = 0; face < mesh.size(); face++) {
      requireFrame(degrees, mesh, face);
    }
    for (int face = 0; face < mesh.size(); face++) {
      for (Place anchor : degrees.anchorsOf(mesh, face)) {
        blends.add(degrees.blendAt(mesh, face, anchor));
      }
    }
    return of(degrees, mesh, blends);
  }

  private static Basis of(Degrees degrees, KnotMesh mesh, List<Blend> blends) {
    List<List<Integer>> residents = listPerFace(mesh);
    for (int point = 0; point < blends.size(); point++) {
      residents.get(blends.get(point).face()).add(point);
    }
    return new Basis(degrees, mesh, SharedList.copyOf(blends), SharedList.copyOf(residents));
  }

  /** Returns the basis whose function k is function {@code order[k]} of this. */
  Basis reordered(int[] order) {
    return of(degrees, mesh, IntStream.of(order).mapToObj(blends::get).toList());
  }

  /** Returns the control point anchored at a place that lies straight from one of a face. */
  OptionalInt pointAt(int face, Place near, Place anchor) {
    return mesh.home(Placed.itself(face), near, anchor).stream()
        .flatMapToInt(
            home ->
                residents.get(home.id()).stream()
                    .mapToInt(point -> point)
                    .filter(point -> blends.get(point).anchor().equals(home.own(anchor))))
        .findFirst();
  }

  int pointAt(int face, Place anchor) {
    return pointAt(face, anchor, anchor).orElseThrow();
  }

  /** Returns the functions that are not zero on a face. The first call finds those of all faces. */
  List<Term> terms(int face) {
    return terms.get().get(face);
  }

  Cage cage() {
    return cage.get();
  }

  private List<List<Term>> findTerms() {
    List<List<Term>> found = listPerFace(mesh);
    for (int point = 0; point < blends.size(); point++) {
      for (Placed placed : blends.get(point).faces(mesh)) {
        found.get(placed.id()).add(new Term(point, placed.shift()));
      }
    }
    return found;
  }

  private static <T> List<List<T>> listPerFace(KnotMesh mesh) {
    return Stream.<List<T>>generate(ArrayList::new).limit(mesh.size()).toList();
  }

  private static void requireFrame(Degrees degrees, KnotMesh mesh, int face) {
    for (Edge edge : mesh.face(face).edges()) {
      Side side = edge.side();
      int inner = edge.isBorder() ? face : Edge.BORDER;
      int depth = edge.isBorder() ? degrees.get(side.across()) / 2 : 0;
      for (;
          depth > 0 && inner != Edge.BORDER && mesh.face(inner).extent().isThin(side.across());
          depth--) {
        inner = mesh.face(inner).edges(side.opposite()).get(0).neighbour();
      }
      if (depth > 0) {
        throw new InputException(
            mesh.describe(face)
                + " has no neighbour at its "
                + side
                + ", and along the border the knot intervals must be zero, "
                + degrees.get(side.across()) / 2
                + " deep");
      }
    }
  }
}
