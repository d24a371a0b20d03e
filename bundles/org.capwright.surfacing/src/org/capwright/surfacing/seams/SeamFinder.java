package org.capwright.surfacing.seams;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.capwright.kernel.Seams;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.NodeRule;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.Descent;
import org.capwright.surfacing.refine.Site;
import org.capwright.surfacing.seams.CoverSides.Span;
import org.eclipse.jdt.annotation.Nullable;

/** Finds seams by laying the sides of all patches on the lines that they share. */
public final class SeamFinder {
  /** Names a line inside a face, by {@link Stretch#edge}. */
  private record Name(int face, Descent start) {}

  private final BaseMesh base;
  private final Topology mesh;
  private final Seams.Builder seams;
  private final Map<Cover, CoverSides> known = new IdentityHashMap<>();

  /** The lines that still wait for patches: by the lower corner of their edge, or by name. */
  private final @Nullable Line[] alongEdges;

  private final BitSet waitingEdges = new BitSet();
  private final Map<Name, @Nullable Line> inFaces = new LinkedHashMap<>();

  public SeamFinder(BaseMesh base, int patchCount) {
    this.base = base;
    mesh = base.topology();
    seams = new Seams.Builder(patchCount);
    alongEdges = new @Nullable Line[mesh.cornerCount()];
  }

  /**
   * Lays the patches of a cover.
   *
   * @param rim the edges around it from its origin on; for one face, the first is enough
   */
  public void lay(Cover cover, int firstPatch, List<Site> rim) {
    CoverSides sides = known.computeIfAbsent(cover, CoverSides::new);
    for (Span span : sides.rim()) {
      int face = base.face(rim.get(span.along() < rim.size() ? span.along() : 0));
      lay(
          firstPatch + span.piece(),
          span,
          face,
          Stretch.of(edge(rim, span, face), mesh.faceSize(face)));
    }
    for (List<Span> spans : sides.inside()) {
      var line = new Line(false);
      for (Span span : spans) {
        line.add(
            new Line.Side(firstPatch + span.piece(), span, span.start(), span.end()),
            span.side() < 2);
      }
      line.join(seams);
    }
    for (Span span : sides.collapsed()) {
      int face = base.face(rim.get(0));
      int node = mesh.node(mesh.faceCorner(face) + edge(rim, span, face).index());
      seams.pole(firstPatch + span.piece(), span.side()).sharp(isCorner(node));
    }
  }

  /** Returns the seams, once all covers have been laid. */
  public Seams finish() {
    waitingEdges.stream().forEach(edge -> join(alongEdges[edge]));
    inFaces.values().forEach(this::join);
    return seams.build();
  }

  private void join(@Nullable Line line) {
    if (line != null) {
      line.join(seams);
    }
  }

  private Descent edge(List<Site> rim, Span span, int face) {
    return span.along() < rim.size()
        ? rim.get(span.along()).descent()
        : rim.get(0).descent().turned(span.along(), mesh.faceSize(face));
  }

  /** A pole at such a node is a tip, with no tangent plane. */
  private boolean isCorner(int node) {
    NodeRule rule = NodeRule.of(mesh, node, mesh.nodeCorners(node));
    return rule == NodeRule.CONE || rule == NodeRule.CORNER;
  }

  private void lay(int patch, Span span, int face, Stretch stretch) {
    var side = new Line.Side(patch, span, stretch.at(span.start()), stretch.at(span.end()));
    if (stretch.kind() == Stretch.Kind.ALONG_EDGE) {
      int corner = mesh.faceCorner(face) + stretch.edge().index();
      int edge = mesh.edge(corner);
      alongEdges[edge] = add(alongEdges[edge], mesh.isSharpEdge(edge), side, edge == corner);
      waitingEdges.set(edge);
    } else {
      boolean isUp = stretch.kind() == Stretch.Kind.TO_CENTRE;
      inFaces.compute(new Name(face, stretch.edge()), (name, line) -> add(line, false, side, isUp));
    }
  }

  /** Returns the line, which is new if there was none, unless it is now full and joined. */
  private @Nullable Line add(@Nullable Line open, boolean isSharp, Line.Side side, boolean isUp) {
    Line line = open == null ? new Line(isSharp) : open;
    line.add(side, isUp);
    if (!line.isFull()) {
      return line;
    }
    line.join(seams);
    return null;
  }
}
