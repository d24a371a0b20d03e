package org.capwright.mesh.edit;

import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * The outcome of an edit: the new mesh, and what became of the old nodes and faces. Those that stay
 * keep their numbers, but for the last few, which take the places of removed ones.
 */
public final class MeshEdit {
  private final ControlMesh before;
  private final ControlMesh mesh;
  private final int[] newNodes;
  private final int[] newFaces;
  private final int[] sourceFaces;
  private final MeshSelection selection;

  MeshEdit(
      ControlMesh before,
      ControlMesh mesh,
      int[] newNodes,
      int[] newFaces,
      int[] sourceFaces,
      MeshSelection selection) {
    this.before = before;
    this.mesh = mesh;
    this.newNodes = newNodes;
    this.newFaces = newFaces;
    this.sourceFaces = sourceFaces;
    this.selection = selection;
  }

  /** Makes an edit that changes positions or sharp marks, but no node's or face's number. */
  public static MeshEdit inPlace(ControlMesh before, ControlMesh after, MeshSelection selection) {
    int[] faces = Renumbering.identity(before.topology().faceCount());
    int[] nodes = Renumbering.identity(before.topology().nodeCount());
    return new MeshEdit(before, after, nodes, faces, faces, selection);
  }

  /** Returns the new mesh. */
  public ControlMesh mesh() {
    return mesh;
  }

  /** Returns the new number of an old node, or {@link Topology#NONE} if it is gone. */
  public int newNode(int oldNode) {
    return newNodes[oldNode];
  }

  /**
   * Returns the face that an old one became, is now part of, or has as its first piece; or {@link
   * Topology#NONE} if it is gone.
   */
  public int newFace(int oldFace) {
    return newFaces[oldFace];
  }

  /** Returns the old face that a new one came from, or {@link Topology#NONE} if it is all new. */
  public int sourceFace(int newFace) {
    return sourceFaces[newFace];
  }

  /** Returns what a user would go on with, such as the new loop or the extruded faces. */
  public MeshSelection selection() {
    return selection;
  }

  /** Returns what is left of a selection on the old mesh. */
  public MeshSelection carry(MeshSelection old) {
    return Renumbering.map(old, before.topology(), mesh.topology(), this::newNode, this::newFace);
  }

  /** Joins this edit and one of its result. */
  public MeshEdit then(MeshEdit next) {
    return new MeshEdit(
        before,
        next.mesh,
        Renumbering.compose(newNodes, next.newNodes),
        Renumbering.compose(newFaces, next.newFaces),
        Renumbering.compose(next.sourceFaces, sourceFaces),
        next.carry(selection).with(next.selection));
  }

  /** Returns the same edit between other meshes, which number their nodes and faces alike. */
  MeshEdit between(ControlMesh otherBefore, ControlMesh otherAfter) {
    MeshSelection moved = Renumbering.map(selection, mesh.topology(), otherAfter.topology());
    return new MeshEdit(otherBefore, otherAfter, newNodes, newFaces, sourceFaces, moved);
  }

  /** Returns the same edit with another {@link #selection}. */
  public MeshEdit selecting(MeshSelection newSelection) {
    return new MeshEdit(before, mesh, newNodes, newFaces, sourceFaces, newSelection);
  }
}
