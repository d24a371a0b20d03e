package org.capwright.modelling.bodies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.modelling.Picked;
import org.capwright.modelling.Quads;
import org.capwright.modelling.cage.Flip;

/** A new body of quads, spanned over copies of a profile. */
public final class Skin {
  private Skin() {}

  /**
   * Makes the mesh, facing away from its centre. A point that all sections share becomes a pole.
   *
   * @param sections x, y and z of each point of each section
   * @param creased the places in a section along which a crease runs
   */
  public static ControlMesh over(
      double[][][] sections, boolean closesSection, boolean closesRun, IntPredicate creased) {
    int size = sections[0].length;
    List<double[]> points = new ArrayList<>();
    int[][] rows = new int[sections.length][size];
    for (int at = 0; at < size; at++) {
      int place = at;
      boolean isPole =
          Stream.of(sections)
              .allMatch(section -> Arrays.equals(section[place], sections[0][place]));
      for (int k = 0; k < sections.length; k++) {
        if (k == 0 || !isPole) {
          points.add(sections[k][at]);
        }
        rows[k][at] = points.size() - 1;
      }
    }
    int[][] grid =
        IntStream.range(0, rows.length + (closesRun ? 1 : 0))
            .mapToObj(
                k -> closesSection ? Quads.closed(rows[k % rows.length]) : rows[k % rows.length])
            .toArray(int[][]::new);
    var draft = new Draft(ControlMesh.of(new double[0], List.of()));
    points.forEach(draft::addNode);
    Quads.between(draft, grid);
    for (int k = 0; k + 1 < grid.length; k++) {
      for (int at : IntStream.range(0, size).filter(creased).toArray()) {
        draft.markSharp(grid[k][at], grid[k + 1][at]);
      }
    }
    ControlMesh mesh = draft.finish().mesh();
    boolean facesIn = Flip.volume(mesh, Picked.partFaces(mesh.topology(), MeshSelection.EMPTY)) < 0;
    return facesIn ? Flip.PARTS.apply(mesh, MeshSelection.EMPTY).mesh() : mesh;
  }
}
