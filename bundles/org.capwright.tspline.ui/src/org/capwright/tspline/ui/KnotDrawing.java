package org.capwright.tspline.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.capwright.tspline.Direction;
import org.capwright.tspline.Knot;
import org.capwright.tspline.KnotEdge;
import org.capwright.tspline.Place;
import org.capwright.tspline.Rectangle;
import org.capwright.tspline.StepMesh;
import org.capwright.tspline.TSpline;
import org.capwright.ui.parameters.Diagram;
import org.capwright.ui.parameters.Ink;
import org.capwright.ui.parameters.Pointer;

/** A T-spline's knot mesh, laid out for drawing and picking. */
final class KnotDrawing {
  /** Control points are left out when faces are smaller than this, in points of the screen. */
  private static final double SMALLEST_SPACING = 8;

  private static final int MOST_RAYS = 12;

  private final TSpline spline;
  private final Ruler s;
  private final Ruler t;
  private final List<double[]> faces;
  private final List<double[]> anchors;
  private final List<StepMesh.Link> links;

  KnotDrawing(TSpline spline) {
    this.spline = spline;
    s = new Ruler(spline, Direction.S);
    t = new Ruler(spline, Direction.T);
    faces = spline.faces().stream().map(this::box).toList();
    anchors =
        IntStream.range(0, spline.points().size()).mapToObj(spline::anchor).map(this::at).toList();
    boolean even = spline.degree(Direction.S) % 2 + spline.degree(Direction.T) % 2 == 0;
    links =
        even
            ? StepMesh.of(spline).links().stream().filter(StepMesh.Link::isStep).toList()
            : List.of();
  }

  boolean shows(TSpline other) {
    return spline.hasKnotsOf(other);
  }

  double[] bounds() {
    return new double[] {s.start(), t.start(), s.end(), t.end()};
  }

  void paint(Diagram diagram, int[] selected) {
    if (selected.length == 1) {
      diagram.fill(corners(box(support(selected[0]))), Ink.FAINT);
    }
    for (double[] face : faces) {
      double[] at = corners(face);
      for (int k = 0; k < 8; k += 2) {
        diagram.line(at[k], at[k + 1], at[(k + 2) % 8], at[(k + 3) % 8], Ink.MESH);
      }
    }
    double spacing = Math.sqrt((s.end() - s.start()) * (t.end() - t.start()) / faces.size());
    if (spacing > SMALLEST_SPACING * diagram.unitsPerPoint()) {
      links.forEach(link -> paintStep(diagram, link));
      anchors.forEach(anchor -> diagram.dot(anchor[0], anchor[1], Ink.MESH));
    }
    if (selected.length <= MOST_RAYS) {
      IntStream.of(selected).forEach(point -> paintRays(diagram, point));
    }
    IntStream.of(selected)
        .mapToObj(anchors::get)
        .forEach(anchor -> diagram.dot(anchor[0], anchor[1], Ink.SELECTED));
  }

  OptionalInt pointAt(Pointer pointer) {
    return IntStream.range(0, anchors.size())
        .filter(point -> distance(anchors.get(point), pointer) <= pointer.reach())
        .reduce(
            (a, b) ->
                distance(anchors.get(a), pointer) <= distance(anchors.get(b), pointer) ? a : b);
  }

  Optional<KnotEdge> edgeAt(Pointer pointer) {
    return IntStream.range(0, faces.size())
        .filter(face -> distance(faces.get(face), pointer) <= pointer.reach())
        .boxed()
        .flatMap(face -> spline.edges(face).stream())
        .min(Comparator.comparingDouble(edge -> distance(box(edge.segment()), pointer)))
        .filter(edge -> distance(box(edge.segment()), pointer) <= pointer.reach());
  }

  private void paintRays(Diagram diagram, int point) {
    Place anchor = spline.anchor(point);
    double[] middle = anchors.get(point);
    double[] ends = box(support(point));
    diagram.line(ends[0], middle[1], ends[2], middle[1], Ink.ACCENT);
    diagram.line(middle[0], ends[1], middle[0], ends[3], Ink.ACCENT);
    spline
        .knots(point, Direction.S)
        .forEach(knot -> diagram.dot(s.at(knot), t.at(anchor.t()), Ink.ACCENT));
    spline
        .knots(point, Direction.T)
        .forEach(knot -> diagram.dot(s.at(anchor.s()), t.at(knot), Ink.ACCENT));
  }

  /** Draws along, across and along, with the jog in the wider face, which has the T-junction. */
  private void paintStep(Diagram diagram, StepMesh.Link link) {
    Direction along = link.direction();
    List<Knot> knots = spline.knots(link.from(), along);
    Knot shared = knots.get(knots.size() / 2);
    if (!shared.equals(spline.knots(link.to(), along).get(knots.size() / 2 - 1))) {
      // The link crosses the line where a closed mesh is cut open.
      return;
    }
    double[] from = anchors.get(link.from());
    double[] to = anchors.get(link.to());
    double[] wider =
        width(link.from(), along.other()) > width(link.to(), along.other()) ? from : to;
    double jog = ((along == Direction.S ? s : t).at(shared) + wider[along.ordinal()]) / 2;
    double[] first = from.clone();
    double[] second = to.clone();
    first[along.ordinal()] = jog;
    second[along.ordinal()] = jog;
    diagram.line(from[0], from[1], first[0], first[1], Ink.FAINT);
    diagram.line(first[0], first[1], second[0], second[1], Ink.FAINT);
    diagram.line(second[0], second[1], to[0], to[1], Ink.FAINT);
  }

  private double width(int point, Direction direction) {
    List<Knot> knots = spline.knots(point, direction);
    return knots.get(knots.size() / 2).value() - knots.get(knots.size() / 2 - 1).value();
  }

  private Rectangle support(int point) {
    List<Knot> inS = spline.knots(point, Direction.S);
    List<Knot> inT = spline.knots(point, Direction.T);
    return new Rectangle(
        new Place(inS.get(0), inT.get(0)),
        new Place(inS.get(inS.size() - 1), inT.get(inT.size() - 1)));
  }

  private double[] at(Place place) {
    return new double[] {s.at(place.s()), t.at(place.t())};
  }

  private double[] box(Rectangle extent) {
    return new double[] {
      s.at(extent.low().s()),
      t.at(extent.low().t()),
      s.at(extent.high().s()),
      t.at(extent.high().t())
    };
  }

  /** Takes a point, or a box by its lowest and highest corner. */
  private static double distance(double[] box, Pointer pointer) {
    double x = Math.max(box[0], Math.min(box[box.length - 2], pointer.x()));
    double y = Math.max(box[1], Math.min(box[box.length - 1], pointer.y()));
    return Math.hypot(x - pointer.x(), y - pointer.y());
  }

  private static double[] corners(double[] box) {
    return new double[] {box[0], box[1], box[2], box[1], box[2], box[3], box[0], box[3]};
  }
}
