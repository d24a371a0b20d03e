package org.capwright.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.support.Vectors;

/** A node of a {@link WorkMesh}. */
final class Node {
  final int number;
  final List<Face> faces = new ArrayList<>(6);

  /** Its neighbours along borders and creases. */
  final List<Node> outline = new ArrayList<>(0);

  double[] position;
  double[] normal = new double[3];

  /** One of the four ways in which the cage's edges should run here. */
  double[] direction = new double[3];

  /** The length that the cage's edges should have here. */
  double size;

  /** Whether it is a corner of the outline, which neither moves nor goes. */
  boolean isFixed;

  Node(int number, double[] position, double size) {
    this.number = number;
    this.position = position;
    this.size = size;
  }

  /** Returns what puts it back where it is now. */
  Runnable bookmark() {
    double[] oldPosition = position;
    double[] oldNormal = normal;
    double[] oldDirection = direction;
    double oldSize = size;
    return () -> {
      position = oldPosition;
      normal = oldNormal;
      direction = oldDirection;
      size = oldSize;
    };
  }

  boolean isOnOutline() {
    return !outline.isEmpty();
  }

  /** Returns the face that has the half-edge from here to another node. */
  Optional<Face> faceTo(Node other) {
    for (Face face : faces) {
      if (face.after(this, 1) == other) {
        return Optional.of(face);
      }
    }
    return Optional.empty();
  }

  List<Node> neighbours() {
    List<Node> around = new ArrayList<>(faces.size() + 1);
    for (Face face : faces) {
      around.add(face.after(this, 1));
    }
    for (Node other : outline) {
      if (!around.contains(other)) {
        around.add(other);
      }
    }
    return around;
  }

  double distance(Node other) {
    return Vectors.distance(position, other.position);
  }

  /** Returns the distance to another node as a share of the cage's edges there. */
  double span(Node other) {
    return 2 * distance(other) / (size + other.size);
  }

  /** Returns the sum of its faces' areas, each along its normal. */
  double[] areaVector() {
    double[] sum = new double[3];
    for (Face face : faces) {
      sum = Vectors.plus(sum, 1.0 / face.size(), face.areaVector());
    }
    return sum;
  }
}
