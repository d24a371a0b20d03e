package org.capwright.ui.editor;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.SoftSelection;
import org.capwright.mesh.edit.SoftSelection.Falloff;
import org.capwright.model.Document;
import org.capwright.modelling.Picked;
import org.capwright.modelling.fitting.NodePoints;
import org.capwright.surfacing.scheme.LiveSurface;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.support.Texts;
import org.capwright.viewport.Gizmo;

/** How the gizmo holds the selection: about which pivot, along which axes, and how softly. */
public final class Grip {
  /** Until the user sets one, the soft radius spans so many edges at the selection. */
  private static final int USUAL_EDGES = 3;

  private final Session session;
  private Optional<double[]> pivot = Optional.empty();
  private MeshSelection pivotFor = MeshSelection.EMPTY;
  private OptionalDouble radius = OptionalDouble.empty();
  private Falloff falloff = Falloff.BELL;

  Grip(Session session) {
    this.session = session;
  }

  /**
   * Returns x, y and z of the pivot: the selection's centre, unless it has been moved for this
   * selection.
   */
  public double[] pivot() {
    DocumentSelection selection = session.selection().current();
    pivot = pivot.filter(own -> pivotFor.equals(selection.elements()));
    return pivot
        .map(double[]::clone)
        .orElseGet(() -> holdsSurface() ? centreOnSurface(selection) : selection.centre());
  }

  /** Moves the pivot until something else is selected; with none, back to the centre. */
  public void setPivot(Optional<double[]> place) {
    pivot = place;
    pivotFor = session.selection().elements();
    session.changed();
  }

  /** Returns how far a soft selection reaches. */
  public double radius() {
    return radius.orElseGet(this::usualRadius);
  }

  /** Turns soft selection on with a radius, or off with 0. */
  public void setRadius(double length) {
    if (length < 0) {
      throw new InputException(Texts.get("Grip.negativeRadius"));
    }
    radius = length > 0 ? OptionalDouble.of(length) : radius;
    session.set(Session.Option.SOFT, length > 0);
  }

  public Falloff falloff() {
    return falloff;
  }

  public void setFalloff(Falloff chosen) {
    falloff = chosen;
    session.changed();
  }

  /**
   * Tells whether the gizmo holds points of the surface, which must be built and linear in its
   * nodes.
   */
  boolean holdsSurface() {
    Document document = session.document();
    return session.isOn(Session.Option.SURFACE)
        && document.topology().isPresent()
        && document.surface().current().flatMap(LiveSurface::map).isPresent();
  }

  Optional<double[]> movedPivot() {
    return pivot;
  }

  Optional<Gizmo> gizmo() {
    if (session.selection().elements().isEmpty()) {
      return Optional.empty();
    }
    double[] at = pivot();
    double[] axis = session.isOn(Session.Option.NORMAL) ? normal() : new double[] {0, 0, 1};
    Gizmo.Mode mode = session.isOn(Session.Option.PIVOT) ? Gizmo.Mode.MOVE : session.tool();
    return Optional.of(new Gizmo(mode, at[0], at[1], at[2], axis[0], axis[1], axis[2]));
  }

  /** Returns the selected nodes, with those that follow them. */
  SoftSelection nodes() {
    int[] nodes = session.selection().current().nodes();
    return session.isOn(Session.Option.SOFT) && nodes.length > 0
        ? session
            .document()
            .mesh()
            .map(mesh -> SoftSelection.around(mesh, nodes, radius(), falloff))
            .orElseGet(() -> SoftSelection.hard(nodes))
        : SoftSelection.hard(nodes);
  }

  private static double[] centreOnSurface(DocumentSelection selection) {
    Document document = selection.document();
    double[] points =
        new NodePoints(
                document.surface().current().orElseThrow(),
                document.topology().orElseThrow(),
                selection.nodes())
            .points(document::position);
    double[] centre = new double[3];
    for (int at = 0; at < points.length; at++) {
      centre[at % 3] += points[at] / (points.length / 3);
    }
    return centre;
  }

  /**
   * Sums the areas of the selected faces, or of those at the selected nodes, as vectors. Where they
   * cancel, it is the world's Z.
   */
  private double[] normal() {
    double[] sum = new double[3];
    double size = 0;
    DocumentSelection selection = session.selection().current();
    Optional<Topology> topology = session.document().topology();
    if (topology.isPresent()) {
      Topology mesh = topology.get();
      int[] faces = selection.elements().faces();
      for (int face : faces.length > 0 ? faces : corners(mesh).map(mesh::face).toArray()) {
        double[][] around =
            IntStream.of(mesh.faceNodes(face))
                .mapToObj(session.document()::position)
                .toArray(double[][]::new);
        for (int k = 2; k < around.length; k++) {
          double[] area =
              Vectors.cross(
                  Vectors.minus(around[k - 1], around[0]), Vectors.minus(around[k], around[0]));
          sum = Vectors.plus(sum, 1, area);
          size += Vectors.length(area);
        }
      }
    }
    return Vectors.length(sum) > 1e-6 * size ? Vectors.unit(sum) : new double[] {0, 0, 1};
  }

  private double usualRadius() {
    DocumentSelection selection = session.selection().current();
    double edge =
        session.document().topology().stream()
            .flatMapToInt(
                mesh ->
                    selection.elements().isEmpty()
                        ? IntStream.range(0, mesh.cornerCount())
                        : corners(mesh))
            .mapToDouble(selection::length)
            .filter(length -> length > 0)
            .average()
            .orElse(1);
    double usual = Picked.rounded(USUAL_EDGES * edge, 2);
    radius = OptionalDouble.of(usual);
    return usual;
  }

  private IntStream corners(Topology mesh) {
    return IntStream.of(session.selection().current().nodes())
        .flatMap(node -> IntStream.of(mesh.nodeCorners(node)));
  }
}
