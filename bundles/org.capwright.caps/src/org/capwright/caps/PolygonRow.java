package org.capwright.caps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;

/** Finds the polygons that have to be covered together. */
final class PolygonRow {
  private PolygonRow() {}

  /**
   * Returns the corners of a face, and of all polygons that a chain of neighbours leads to; nothing
   * if the layer of one of them has other than four corners.
   *
   * @param layers 1 if neighbours share a node, 2 if a quad may lie between them
   */
  static List<int[]> around(Neighbourhood mesh, int face, int layers) {
    List<Integer> row = new ArrayList<>(List.of(face));
    Set<Integer> known = new HashSet<>(row);
    for (int k = 0; k < row.size(); k++) {
      if (!mesh.isFree(row.get(k)) || !isFourSided(mesh, row.get(k))) {
        return List.of();
      }
      IntStream near = IntStream.of(row.get(k));
      for (int layer = 0; layer < layers; layer++) {
        near = near.flatMap(inner -> facesAt(mesh, inner)).distinct();
      }
      near.filter(other -> mesh.faceSize(other) != 4 && known.add(other)).forEach(row::add);
    }
    return row.stream().map(polygon -> mesh.cornersFrom(mesh.faceCorner(polygon))).toList();
  }

  /** A node gives the layer a corner for each edge beyond three; a boundary node gives one. */
  static boolean isFourSided(Neighbourhood mesh, int face) {
    int corners = 0;
    for (int corner : mesh.cornersFrom(mesh.faceCorner(face))) {
      Fan fan = mesh.fan(corner);
      boolean isInner = fan.kind() == Fan.Kind.SMOOTH && fan.size() >= 3;
      if (!isInner && !(fan.kind() == Fan.Kind.BOUNDARY && fan.size() == 2)) {
        return false;
      }
      corners += isInner ? fan.size() - 3 : 1;
    }
    return corners == 4;
  }

  private static IntStream facesAt(Neighbourhood mesh, int face) {
    return IntStream.of(mesh.cornersFrom(mesh.faceCorner(face)))
        .flatMap(corner -> IntStream.of(mesh.fan(corner).corners()))
        .map(mesh::face);
  }
}
