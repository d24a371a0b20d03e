package org.capwright.kernel;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * Triangles whose vertices lie on a surface and carry its exact normals.
 *
 * <p>Each patch has a run of <em>vertices</em> and a run of triangles of its own, so a crease keeps
 * both normals. Vertices that coincide on a seam are one <em>point</em>, and have the same position
 * bit for bit: there are no cracks. The vertices along a pole are one point too, and no triangle
 * has two of them. Callers must not write to the arrays.
 */
public interface Tessellation {
  /** Refuses, with an {@link InputException}, to make more vertices than memory can hold. */
  static void requireRoom(double vertices) {
    // A position, a normal and two triangles, and as much again for whoever uses them.
    int bytesPerVertex = 144;
    if (vertices > Math.min(1e8, Runtime.getRuntime().maxMemory() / bytesPerVertex)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "A tessellation of %.3g vertices does not fit in memory; choose a larger chord"
                  + " tolerance or fewer segments",
              vertices));
    }
  }

  /** Returns the number of vertices of all patches. */
  int vertexCount();

  /** Returns the number of triangles of all patches. */
  int triangleCount();

  /** Returns the live array of x, y and z of each vertex. */
  double[] positions();

  /** Returns the live array of each vertex's unit normal. */
  double[] normals();

  /** Returns three vertices for each triangle, counter-clockwise seen from the normal's side. */
  int[] triangles();

  /** Returns where a patch's vertices start; for the patch count, the number of vertices. */
  int firstVertex(int patch);

  /** Returns where a patch's triangles start; for the patch count, the number of triangles. */
  int firstTriangle(int patch);

  /** Returns the parameter u of a vertex of {@code patch}. */
  double u(int patch, int vertex);

  /** Returns the parameter v of a vertex of {@code patch}. */
  double v(int patch, int vertex);

  /** Returns the vertices around a patch, counter-clockwise. */
  int[] outline(int patch);

  /** Returns the number of {@link #points}. */
  int pointCount();

  /**
   * Returns a new array with the point of each vertex. Points are numbered in the order of their
   * first vertices. Triangles over points form a mesh that is closed where the surface is.
   */
  int[] points();

  /**
   * Returns the largest distance found from the surface, if that is more than the chord tolerance
   * which was asked for. It may take as long as the tessellation did.
   */
  default OptionalDouble deviationBeyondTolerance() {
    return OptionalDouble.empty();
  }

  /**
   * Recomputes the vertices of the patches that have changed, at a cost that does not depend on the
   * others. The triangles stay, so a chord tolerance may no longer hold.
   */
  void update(int... patches);
}
