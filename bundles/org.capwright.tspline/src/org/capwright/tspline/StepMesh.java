package org.capwright.tspline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;

/**
 * The control mesh of a T-spline whose degrees are both even. Each point stands for a face of the
 * knot mesh, and two are linked where their faces share a stretch of edge.
 */
public record StepMesh(int degreeS, int degreeT, List<Node> nodes, List<Link> links) {
  /** A control point with the knot intervals of its face. */
  public record Node(ControlPoint point, Knot width, Knot height) {
    Place halfSize() {
      return new Place(width.half(), height.half());
    }
  }

  /**
   * Leads from a point to the next in a direction.
   *
   * @param offset how far the second face's centre lies to the side of the first's
   */
  public record Link(int from, int to, Direction direction, Knot offset) {
    /** Tells whether it is a step edge, which is drawn along, across and along. */
    public boolean isStep() {
      return !offset.equals(Knot.ZERO);
    }
  }

  /** Takes copies, and refuses odd degrees and links to points that are not there. */
  public StepMesh {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    if (degreeS % 2 != 0 || degreeT % 2 != 0) {
      throw new InputException("only a T-spline with two even degrees has step edges");
    }
    for (Link link : links) {
      if (Math.min(link.from, link.to) < 0 || Math.max(link.from, link.to) >= nodes.size()) {
        throw new InputException(
            "the link from node "
                + (link.from + 1)
                + " to node "
                + (link.to + 1)
                + " leads nowhere");
      }
    }
  }

  /** Returns the control mesh of a spline, with its points in the same order. */
  public static StepMesh of(TSpline spline) {
    Basis basis = spline.basis();
    var nodes = new ArrayList<Node>();
    var links = new ArrayList<Link>();
    for (int point = 0; point < basis.blends.size(); point++) {
      Face face = basis.mesh.face(basis.blends.get(point).face());
      Rectangle extent = face.extent();
      nodes.add(
          new Node(spline.points().get(point), extent.size(Direction.S), extent.size(Direction.T)));
      for (Edge edge : face.edges()) {
        if (edge.side().isHigh() && !edge.isBorder()) {
          int next = basis.residents.get(edge.neighbour()).get(0);
          Place step = spline.anchor(next).plus(edge.shift()).minus(extent.centre());
          links.add(new Link(point, next, edge.side().across(), step.get(edge.side().along())));
        }
      }
    }
    return new StepMesh(basis.degrees.s(), basis.degrees.t(), nodes, links);
  }

  /**
   * Walks the links to lay out the knot mesh, whose lowest s and t are then 0.
   *
   * @throws InputException if the faces leave a gap or overlap
   */
  public TSpline toSpline() {
    var mesh = new MeshBuilder();
    layOut().forEach(mesh::addFace);
    for (Link link : links) {
      Direction along = link.direction.other();
      Rectangle first = mesh.extent(link.from);
      Rectangle second = mesh.extent(link.to);
      Knot shift = first.centre().plus(step(link)).minus(second.centre()).get(along);
      Knot from = first.low(along).max(second.low(along).plus(shift));
      Knot to = first.high(along).min(second.high(along).plus(shift));
      mesh.link(link.from, Side.of(link.direction, true), from, to, link.to, from.minus(shift));
    }
    Basis basis = Basis.of(new Degrees(degreeS, degreeT), mesh.buildChecked());
    return new TSpline(basis, SharedList.copyOf(nodes.stream().map(Node::point).toList()));
  }

  private Place step(Link link) {
    Place along = nodes.get(link.from).halfSize().plus(nodes.get(link.to).halfSize());
    return along.with(link.direction.other(), link.offset);
  }

  private List<Rectangle> layOut() {
    List<List<Link>> linksAt =
        Stream.<List<Link>>generate(ArrayList::new).limit(nodes.size()).toList();
    for (Link link : links) {
      linksAt.get(link.from).add(link);
      linksAt.get(link.to).add(link);
    }
    var centres = new TreeMap<Integer, Place>();
    for (int root = 0; root < nodes.size(); root++) {
      centres.putIfAbsent(root, Place.ZERO);
      var pending = new ArrayDeque<>(List.of(root));
      while (!pending.isEmpty()) {
        int node = pending.remove();
        Place centre = Objects.requireNonNull(centres.get(node));
        for (Link link : linksAt.get(node)) {
          boolean forward = link.from == node;
          int next = forward ? link.to : link.from;
          if (!centres.containsKey(next)) {
            centres.put(next, forward ? centre.plus(step(link)) : centre.minus(step(link)));
            pending.add(next);
          }
        }
      }
    }
    var faces = new ArrayList<Rectangle>();
    centres.forEach(
        (node, centre) ->
            faces.add(
                new Rectangle(
                    centre.minus(nodes.get(node).halfSize()),
                    centre.plus(nodes.get(node).halfSize()))));
    Place start =
        faces.stream()
            .filter(Rectangle::hasArea)
            .reduce(Rectangle::union)
            .map(Rectangle::low)
            .orElse(Place.ZERO);
    return faces.stream().map(face -> face.plus(Place.ZERO.minus(start))).toList();
  }
}
