package org.capwright.mesh.support;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Topology;

/** Some faces of a mesh. Its cost follows their number, not the size of the mesh. */
public final class Region {
  private final Topology mesh;
  private final int[] faces;
  private final Set<Integer> members;

  public Region(Topology mesh, int... faces) {
    this.mesh = mesh;
    this.faces = Arrays.stream(faces).distinct().sorted().toArray();
    members = Arrays.stream(faces).boxed().collect(Collectors.toSet());
  }

  /** Returns the faces at any of the nodes. */
  public static Region around(Topology mesh, int... nodes) {
    IntStream corners = Arrays.stream(nodes).flatMap(node -> IntStream.of(mesh.nodeCorners(node)));
    return new Region(mesh, corners.map(mesh::face).toArray());
  }

  /** Returns the faces in ascending order. */
  public int[] faces() {
    return faces.clone();
  }

  public int[] nodes() {
    return corners().map(mesh::node).distinct().toArray();
  }

  /** Returns the region with so many layers of faces around it. */
  public Region grown(int layers) {
    return layers == 0 ? this : around(mesh, nodes()).grown(layers - 1);
  }

  public IntStream corners() {
    return Arrays.stream(faces)
        .flatMap(f -> IntStream.range(mesh.faceCorner(f), mesh.faceCorner(f) + mesh.faceSize(f)));
  }

  /** Tells whether a corner, which may be {@link Topology#NONE}, belongs to one of the faces. */
  public boolean hasCorner(int corner) {
    return corner != NONE && members.contains(mesh.face(corner));
  }

  /** Returns the corners whose edges have the region on one side only. */
  public int[] outline() {
    return corners().filter(corner -> !hasCorner(mesh.twin(corner))).toArray();
  }

  /**
   * Groups the corners into runs that follow each other around a node. A node has several where the
   * region touches itself.
   */
  public List<int[]> fans() {
    var fans = new ArrayList<int[]>();
    var seen = new HashSet<Integer>();
    // The outline comes first, since an open fan has to be walked from its start.
    for (int first : IntStream.concat(IntStream.of(outline()), corners()).toArray()) {
      var fan = new IntList(4);
      for (int corner = first; hasCorner(corner) && seen.add(corner); corner = mesh.turn(corner)) {
        fan.add(corner);
      }
      if (fan.size() > 0) {
        fans.add(fan.toArray());
      }
    }
    return fans;
  }
}
