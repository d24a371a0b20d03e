package org.capwright.surfacing.scheme;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;

/**
 * What a user edits in one {@link Scheme}: nodes that can be moved, and whatever else defines the
 * surface, such as faces, knot intervals, weights or a degree. Implementations are immutable, and
 * equal if they write the same records.
 */
public interface Content {
  /** Returns a copy of x, y and z of each node. */
  double[] positions();

  /** Returns this content with its nodes elsewhere. It must not keep the array. */
  Content withPositions(double[] positions);

  /**
   * Returns all that moves when a user puts some nodes in new places, for a scheme in which nodes
   * follow others. Its cost must not depend on the number of nodes.
   *
   * @param position where each node is now, which during a drag is not where this content has it
   */
  default Map<Integer, double[]> completeMove(
      Map<Integer, double[]> wanted, IntFunction<double[]> position) {
    return wanted;
  }

  /** Returns the polygon mesh whose nodes these are, if the scheme has one. */
  default Optional<ControlMesh> mesh() {
    return Optional.empty();
  }

  /** Returns the {@link #mesh} if it means something to other schemes too, as a control mesh. */
  default Optional<ControlMesh> controlMesh() {
    return mesh();
  }

  /**
   * Returns the surface as one clamped B-spline surface, if this kind of spline has that form.
   *
   * @throws InputException if it has, but not for this content or within so many control points
   */
  default Optional<BSplineSurface> asNurbs(int mostPoints) {
    return Optional.empty();
  }

  /**
   * Follows an edit of its {@link #mesh}.
   *
   * @throws InputException if the scheme cannot hold the result
   */
  default Content edited(MeshEdit edit) {
    throw new InputException("The faces of this kind of spline cannot be edited in that way");
  }

  /**
   * Returns a function that turns content equal to this into {@code other}, which is of the same
   * scheme. The undo history keeps it, so it should hold what differs and neither of the two.
   */
  UnaryOperator<Content> differenceTo(Content other);

  /** Writes the records from which {@link Scheme#read} makes equal content. */
  void write(RecordWriter records) throws IOException;

  /**
   * Makes the surface, on any thread. A scheme without caps ignores the constructions and options.
   *
   * @throws InputException if there is none for this content
   */
  LiveSurface build(Surfacer constructions, SurfaceOptions options, Progress progress);

  /**
   * Makes the same surface as {@link #build}, perhaps sooner, given that of any earlier content. It
   * must leave that as it is, and bear with another thread moving it meanwhile.
   */
  default LiveSurface rebuild(
      LiveSurface earlier, Surfacer constructions, SurfaceOptions options, Progress progress) {
    return build(constructions, options, progress);
  }
}
