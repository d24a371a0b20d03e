package org.capwright.caps;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Construction;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Fan;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.SplineSpace;

/** Covers a fan of triangles in a ring of quads with a {@link PoleCap}. */
public abstract class PoleConstruction implements Construction {
  private record Kind(int triangles, boolean isHalf, int degree) {}

  private final int degree;
  private final boolean isG2;
  private final Cover cone = PoleCap.cone();
  private final Map<Kind, PoleCap> caps = new ConcurrentHashMap<>();

  /** Takes the degree along the spokes. */
  PoleConstruction(int degree, boolean isG2) {
    this.degree = degree;
    this.isG2 = isG2;
  }

  @Override
  public void coverTriangleFan(Neighbourhood mesh, Fan fan, Claim claim) {
    if (!isPole(mesh, fan)) {
      return;
    }
    if (fan.kind() == Fan.Kind.DART) {
      claim.decline("a crease ends at its pole");
    } else if (!PoleNet.fits(mesh, fan)) {
      claim.decline("the ring around its pole is not regular, or is creased in part");
    } else if (fan.kind() == Fan.Kind.CORNER) {
      for (int corner : fan.corners()) {
        claim.cover(corner, cone, PoleNet.gather(mesh, corner));
      }
    } else {
      var kind =
          new Kind(
              fan.size(), fan.kind() == Fan.Kind.BOUNDARY, Math.min(degree, claim.maxDegree()));
      caps.computeIfAbsent(kind, this::derive).claim(mesh, fan, claim);
    }
  }

  /**
   * Tells a pole from a node in a mesh of triangles. Where two triangles lie between sharp edges,
   * either end of the edge between them could be the pole, so they are none.
   */
  private static boolean isPole(Neighbourhood mesh, Fan fan) {
    int[] beyond =
        IntStream.of(fan.corners()).map(corner -> mesh.twin(mesh.next(corner))).toArray();
    boolean isInQuads = IntStream.of(beyond).anyMatch(mesh::isQuad);
    return IntStream.of(fan.corners()).noneMatch(mesh::isQuad)
        && fan.size() >= (isInQuads && fan.kind() == Fan.Kind.BOUNDARY ? 2 : 3)
        && (isInQuads || PoleNet.fits(mesh, fan));
  }

  /** A spoke needs six coefficients, which a lower degree gets from more spans. */
  private PoleCap derive(Kind kind) {
    var radial = new SplineSpace(kind.degree, kind.degree - 1, 6 - kind.degree);
    return new PoleCap(kind.triangles, kind.isHalf, radial, isG2);
  }

  /** One patch of degree 5 by 3 for each triangle. */
  public static final class Quintic extends PoleConstruction {
    public Quintic() {
      super(5, false);
    }
  }

  /** Two patches of degree 4 by 3 for each triangle. */
  public static final class Quartic extends PoleConstruction {
    public Quartic() {
      super(4, false);
    }
  }

  /** One patch of degree 5 by 6 for each triangle, with continuous curvature at the pole too. */
  public static final class G2 extends PoleConstruction {
    public G2() {
      super(5, true);
    }
  }
}
