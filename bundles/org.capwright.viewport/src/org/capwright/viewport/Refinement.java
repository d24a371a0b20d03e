package org.capwright.viewport;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.colouring.Colouring;
import org.capwright.kernel.colouring.ValueMap;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The work of tessellating a surface for the present views. Get it from {@link Scene#refinement},
 * {@link #run} it on any thread, and hand it to {@link Scene#accept}. Nodes may move meanwhile.
 */
public final class Refinement implements Runnable {
  /** A tessellation with this many times the vertices needed is worth replacing. */
  private static final double WASTE = 2;

  /** Floats suffice while their origin is within this many target distances of the target. */
  private static final double REACH = 10;

  /** The patches that have changed since this began; for the scene's thread alone. */
  final BitSet missed = new BitSet();

  private final SurfaceMesh current;
  private final List<Camera> cameras;
  private final List<Camera> views;
  private final Colouring colouring;
  private final boolean hasValues;

  /** The view that needs the most digits. */
  private final Camera closest;

  private volatile @Nullable SurfaceMesh result;

  Refinement(SurfaceMesh current, List<Camera> views, Colouring colouring) {
    this.current = current;
    this.views = views;
    this.colouring = colouring;
    cameras = views.stream().map(Camera::copy).toList();
    closest = cameras.stream().min(Comparator.comparingDouble(Camera::distance)).orElseThrow();
    hasValues = current.serves(colouring);
  }

  @Override
  public void run() {
    run(Progress.NONE);
  }

  /** Tells whether it has values to find for the first time that may take seconds. */
  public boolean isSlow() {
    return !hasValues && colouring instanceof ValueMap map && !map.isLocal();
  }

  /** Runs so that it can be cancelled, which matters for values that are slow to find. */
  public void run(Progress progress) {
    int[] segments = ViewDensity.segments(current.surface, cameras, colouring);
    if (hasValues && suffices(segments)) {
      result = current;
    } else {
      var mesh = new SurfaceMesh(current.surface, segments, closest.target());
      mesh.keepValues(colouring, progress);
      result = mesh;
    }
  }

  @Nullable
  SurfaceMesh result() {
    return result;
  }

  /** Tells whether this was made for the given views. */
  boolean serves(List<Camera> now, Colouring shown) {
    return shown.equals(colouring)
        && now.equals(views)
        && IntStream.range(0, now.size())
            .allMatch(k -> now.get(k).revision() == cameras.get(k).revision());
  }

  boolean isOfUse(List<Camera> now, Colouring shown) {
    return missed.isEmpty() && (serves(now, shown) || isSlow() && shown.equals(colouring));
  }

  private boolean suffices(int[] needed) {
    return IntStream.range(0, needed.length).allMatch(k -> current.segments[k] >= needed[k])
        && ViewDensity.vertices(current.segments) < WASTE * ViewDensity.vertices(needed)
        && current.vertices.origin.distance(closest.target()) < REACH * closest.distance();
  }
}
