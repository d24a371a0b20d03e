package org.capwright.modelling.shapes;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.model.Field;
import org.capwright.model.Values;
import org.capwright.modelling.fitting.SurfaceFit;
import org.capwright.modelling.fitting.Target;
import org.capwright.surfacing.scheme.LiveSurface;

/** A shape whose surface is fitted to a sphere, and then touches that sphere's box. */
public abstract class Ball extends Shape {
  Ball(String name, String description, Field... dimensions) {
    super(name, description, dimensions);
  }

  @Override
  public final ControlMesh mesh(Values values, Function<ControlMesh, LiveSurface> surfaces) {
    double radius = values.number("radius");
    ControlMesh cage = cage(values);
    Target sphere =
        (point, normal) ->
            new Target.Foot(Vectors.times(radius, Vectors.unit(point)), Vectors.unit(point));
    LiveSurface live = surfaces.apply(cage);
    int[] faces = IntStream.range(0, cage.topology().faceCount()).toArray();
    int[] nodes = IntStream.range(0, cage.topology().nodeCount()).toArray();
    double[] fitted =
        new SurfaceFit(cage, live, faces, sphere)
            .fit(nodes, cage::position, Progress.NONE).values().stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    Box box = live.surface().bounds();
    double across = radius / box.maxX();
    return scaled(cage.withPositions(fitted), across, across, radius / box.maxZ());
  }
}
