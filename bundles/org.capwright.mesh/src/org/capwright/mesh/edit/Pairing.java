package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * Finds the image of each node and face by connectivity, so that nodes in the same place are told
 * apart.
 */
final class Pairing {
  final int[] nodeImages;
  final int[] faceImages;
  private final ControlMesh mesh;
  private final Topology topology;
  private final double tolerance;
  private final BitSet takenNodes = new BitSet();
  private final BitSet takenFaces = new BitSet();

  Pairing(ControlMesh mesh) {
    this.mesh = mesh;
    topology = mesh.topology();
    tolerance = Mirror.tolerance(mesh);
    nodeImages = new int[topology.nodeCount()];
    faceImages = new int[topology.faceCount()];
    Arrays.fill(nodeImages, NONE);
    Arrays.fill(faceImages, NONE);
  }

  /**
   * Pairs the connected part that has a face with one among some nodes. Returns a node at which
   * that fails, or NONE.
   */
  int pairPart(int face, Isometry map, NodeIndex among) {
    int corner = topology.faceCorner(face);
    int culprit = topology.node(corner);
    int best = 0;
    for (int candidate : among.near(map.image(mesh.position(culprit)), tolerance)) {
      for (int image : topology.nodeCorners(candidate)) {
        var paired = new IntList();
        int failed = spread(corner, image, map, paired);
        if (failed == NONE) {
          return NONE;
        }
        if (paired.size() > best) {
          best = paired.size();
          culprit = failed;
        }
        Arrays.stream(paired.toArray()).forEach(this::release);
      }
    }
    return culprit;
  }

  private void release(int face) {
    faceImages[face] = NONE;
    takenFaces.clear(face);
    for (int node : topology.faceNodes(face)) {
      nodeImages[node] = NONE;
      takenNodes.clear(node);
    }
  }

  /**
   * Pairs two corners and all that follows from them. Returns a node at which that fails, or {@link
   * Topology#NONE}, and lists the faces that it has touched.
   */
  private int spread(int first, int firstImage, Isometry map, IntList paired) {
    boolean mirrored = map.kind().isMirror();
    var pending = new IntList();
    pending.addAll(first, firstImage);
    for (int at = 0; at < pending.size(); at += 2) {
      int corner = pending.get(at);
      int image = pending.get(at + 1);
      int face = topology.face(corner);
      int faceImage = topology.face(image);
      if (faceImages[face] == faceImage
          && nodeImages[topology.node(corner)] == topology.node(image)) {
        continue;
      }
      if (topology.faceSize(face) != topology.faceSize(faceImage)
          || faceImages[face] != NONE
          || !link(faceImages, takenFaces, face, faceImage, mirrored)) {
        return topology.node(corner);
      }
      paired.addAll(face, faceImage);
      int failed = pairCorners(corner, image, map, pending);
      if (failed != NONE) {
        return failed;
      }
    }
    return NONE;
  }

  /**
   * Goes round a face and its image, and lists the corners of their neighbours. Returns a node that
   * differs, or NONE.
   */
  private int pairCorners(int first, int firstImage, Isometry map, IntList pending) {
    boolean mirrored = map.kind().isMirror();
    int corner = first;
    int image = firstImage;
    do {
      // In a mirror, the image of a corner's edge is the one that arrives at the corner's image.
      int edge = mirrored ? topology.previous(image) : image;
      if (!link(nodeImages, takenNodes, topology.node(corner), topology.node(image), mirrored)
          || !agree(corner, image, edge, map)) {
        return topology.node(corner);
      }
      if (topology.twin(corner) != NONE) {
        pending.addAll(
            topology.twin(corner),
            mirrored ? topology.next(topology.twin(edge)) : topology.twin(edge));
      }
      image = mirrored ? edge : topology.next(image);
      corner = topology.next(corner);
    } while (corner != first);
    return NONE;
  }

  private static boolean link(int[] images, BitSet taken, int source, int image, boolean mutual) {
    if (images[source] == NONE && !taken.get(image)) {
      images[source] = image;
      taken.set(image);
      if (mutual) {
        images[image] = source;
        taken.set(source);
      }
    }
    return images[source] == image;
  }

  private boolean agree(int corner, int image, int edge, Isometry map) {
    int node = topology.node(corner);
    int partner = topology.node(image);
    return Vectors.distance(map.image(mesh.position(node)), mesh.position(partner)) <= tolerance
        && (topology.twin(corner) == NONE) == (topology.twin(edge) == NONE)
        && topology.edgeSharpness(corner) == topology.edgeSharpness(edge)
        && topology.nodeSharpness(node) == topology.nodeSharpness(partner)
        && topology.isHole(topology.face(corner)) == topology.isHole(topology.face(image));
  }
}
