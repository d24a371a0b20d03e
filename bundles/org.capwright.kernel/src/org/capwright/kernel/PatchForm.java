package org.capwright.kernel;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Any surface as Bézier patches, for searching: its own, or else the flat triangles of a
 * tessellation, each of which stands for a piece of one of its patches.
 */
final class PatchForm {
  /** The chord tolerance, for the size, must leave the wall between two parts standing. */
  private static final double CHORD_OF_SIZE = 1e-4;

  private static final double CHORD_OF_ONE_PART = 3e-3;

  final Surface surface;
  final PatchSurface patches;
  final SurfaceParts parts;

  /** How far the patches may lie from the surface. */
  final double deviation;

  private final @Nullable Tessellation mesh;
  private final int[] owners;
  private final boolean[] creased;

  /** Filled as they are asked for. Two threads may make the same one, which does no harm. */
  private final @Nullable PatchPiece[] pieces;

  PatchForm(Surface surface) {
    this(surface, surface.isTriangular() ? CHORD_OF_ONE_PART : CHORD_OF_SIZE);
  }

  /** Takes the chord tolerance as a share of the size; with 0, only the parts are to be trusted. */
  PatchForm(Surface surface, double share) {
    this.surface = surface;
    if (surface.patches().isPresent()) {
      patches = surface.patches().orElseThrow();
      deviation = 0;
      mesh = null;
      owners = new int[0];
    } else {
      deviation = share * surface.hull().diagonal();
      // Three segments keep a patch that closes on itself from collapsing.
      Tessellation triangles =
          deviation > 0 ? surface.tessellateWithin(deviation) : surface.tessellate(3);
      mesh = triangles;
      patches = FlatPatches.of(surface, triangles);
      owners = new int[triangles.triangleCount()];
      for (int patch = 0; patch < surface.patchCount(); patch++) {
        Arrays.fill(
            owners, triangles.firstTriangle(patch), triangles.firstTriangle(patch + 1), patch);
      }
    }
    parts = SurfaceParts.of(patches);
    Seams seams = patches.seams();
    creased = new boolean[seams.vertexCount()];
    for (int use = 0; use < 2 * seams.count(); use++) {
      creased[seams.startVertex(use)] |= seams.isSharp(use / 2);
    }
    pieces = new @Nullable PatchPiece[patches.patchCount()];
  }

  boolean isExact() {
    return mesh == null;
  }

  /** Returns the part that a patch of the surface belongs to. */
  int partOfOwn(int patch) {
    Tessellation triangles = mesh;
    return parts.partOf(triangles == null ? patch : triangles.firstTriangle(patch));
  }

  /** Returns the patch of the surface that one of the {@link #patches} stands for. */
  int owner(int patch) {
    return isExact() ? patch : owners[patch];
  }

  /** Returns the place on the surface that a place on the {@link #patches} stands for. */
  Location onSurface(int patch, double u, double v) {
    Tessellation triangles = mesh;
    if (triangles == null) {
      return new Location(patch, u, v, 0);
    }
    double[] shares = {1 - u, u * (1 - v), u * v};
    double ownU = 0;
    double ownV = 0;
    for (int corner = 0; corner < 3; corner++) {
      int vertex = triangles.triangles()[3 * patch + corner];
      ownU += shares[corner] * triangles.u(owners[patch], vertex);
      ownV += shares[corner] * triangles.v(owners[patch], vertex);
    }
    return new Location(owners[patch], ownU, ownV, 0);
  }

  /** Tells whether a crease ends at a vertex of the seams. */
  boolean isOnCrease(int vertex) {
    return creased[vertex];
  }

  PatchPiece piece(int patch) {
    PatchPiece piece = pieces[patch];
    if (piece == null) {
      piece = PatchPiece.whole(patches, patch);
      pieces[patch] = piece;
    }
    return piece;
  }
}
