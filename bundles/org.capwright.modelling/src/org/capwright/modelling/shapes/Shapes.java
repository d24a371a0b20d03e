package org.capwright.modelling.shapes;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.EditException;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.mesh.support.Points;
import org.capwright.model.Field;
import org.capwright.model.Values;
import org.capwright.modelling.Turns;
import org.capwright.modelling.bodies.Profile;
import org.capwright.modelling.cage.FillHole;
import org.capwright.modelling.cage.Flip;
import org.capwright.surfacing.scheme.LiveSurface;

/** The built-in shapes. The round ones have the z axis as theirs. */
public final class Shapes {
  private static final Field AROUND = Shape.faces("around", "Faces around", 16, 3);

  private Shapes() {}

  /** A closed box, whose edges the surface rounds. */
  public static final class Block extends Shape {
    public Block() {
      super(
          "Box",
          "A closed box with rounded edges, which gives a solid.",
          Field.size("width", "Width (x)", 60),
          Field.size("depth", "Depth (y)", 100),
          Field.size("height", "Height (z)", 40),
          faces("facesX", "Faces along x", 5, 1),
          faces("facesY", "Faces along y", 6, 1),
          faces("facesZ", "Faces along z", 2, 1));
    }

    @Override
    public ControlMesh cage(Values values) {
      return Primitives.box(
          values.number("width"),
          values.number("depth"),
          values.number("height"),
          values.count("facesX"),
          values.count("facesY"),
          values.count("facesZ"));
    }

    @Override
    public ControlMesh mesh(Values values, Function<ControlMesh, LiveSurface> surfaces) {
      ControlMesh cage = cage(values);
      Box box = surfaces.apply(cage).surface().bounds();
      return scaled(
          cage,
          values.number("width") / (box.maxX() - box.minX()),
          values.number("depth") / (box.maxY() - box.minY()),
          values.number("height") / (box.maxZ() - box.minZ()));
    }
  }

  /** A flat rectangle. */
  public static final class Plane extends Shape {
    public Plane() {
      super(
          "Plane",
          "A flat sheet.",
          Field.size("width", "Width (x)", 100),
          Field.size("depth", "Depth (y)", 100),
          faces("facesX", "Faces along x", 6, 1),
          faces("facesY", "Faces along y", 6, 1));
    }

    @Override
    public ControlMesh cage(Values values) {
      return Primitives.plane(
          values.number("width"),
          values.number("depth"),
          values.count("facesX"),
          values.count("facesY"));
    }
  }

  /** A cylinder without ends. */
  public static class Cylinder extends Shape {
    public Cylinder() {
      this("Cylinder", "A sheet around the z axis, open at both ends.");
    }

    Cylinder(String name, String description) {
      super(
          name,
          description,
          Field.size("radius", "Radius", 30),
          Field.size("height", "Height", 100),
          AROUND,
          faces("along", "Faces along", 5, 1));
    }

    @Override
    public ControlMesh cage(Values values) {
      int around = values.count("around");
      double radius = values.number("radius") * Turns.cageFactor(2 * Math.PI / around);
      return Primitives.cylinder(radius, values.number("height"), around, values.count("along"));
    }
  }

  /** A cylinder with flat ends. */
  public static final class CappedCylinder extends Cylinder {
    public CappedCylinder() {
      super("Capped Cylinder", "A solid cylinder, with flat ends and sharp edges.");
    }

    @Override
    public ControlMesh cage(Values values) {
      ControlMesh open = super.cage(values);
      var ends = MeshSelection.ofNodes(0, open.topology().nodeCount() - 1);
      return FillHole.of(values.count("around") % 2 == 1, true).apply(open, ends).mesh();
    }
  }

  /** A ring. */
  public static final class Torus extends Shape {
    public Torus() {
      super(
          "Torus",
          "A ring around the z axis.",
          Field.size("radius", "Radius", 50),
          Field.size("tubeRadius", "Tube radius", 15),
          faces("around", "Faces around", 12, 3),
          faces("aroundTube", "Faces around the tube", 8, 3));
    }

    @Override
    public ControlMesh cage(Values values) {
      double tube =
          values.number("tubeRadius") * Turns.cageFactor(2 * Math.PI / values.count("aroundTube"));
      double factor = Turns.cageFactor(2 * Math.PI / values.count("around"));
      return scaled(
          Primitives.torus(
              values.number("radius"), tube, values.count("around"), values.count("aroundTube")),
          factor,
          factor,
          1);
    }
  }

  /** A ball of quads. */
  public static final class QuadBall extends Ball {
    public QuadBall() {
      super(
          "Quad Ball",
          "A ball of quads, like a rounded cube.",
          Field.size("radius", "Radius", 40),
          Field.count("across", "Faces across a side", 4, 1, 24));
    }

    @Override
    public ControlMesh cage(Values values) {
      int across = values.count("across");
      ControlMesh cube = Primitives.box(2, 2, 2, across, across, across);
      return cube.withPositions(
          IntStream.range(0, cube.topology().nodeCount())
              .mapToObj(
                  node ->
                      DoubleStream.of(cube.position(node))
                          .map(x -> Math.tan(x * Math.PI / 4))
                          .toArray())
              .flatMapToDouble(
                  at -> Arrays.stream(Vectors.times(values.number("radius"), Vectors.unit(at))))
              .toArray());
    }
  }

  /** A ball with two poles. */
  public static final class Globe extends Ball {
    public Globe() {
      super(
          "Globe",
          "A ball with a pole at each end of the z axis.",
          Field.size("radius", "Radius", 40),
          Field.count("around", "Faces around", 16, 3, 64),
          Field.count("along", "Faces from pole to pole", 8, 3, 48));
    }

    @Override
    public ControlMesh cage(Values values) {
      int along = values.count("along");
      double[] bottom = {0, 0, -values.number("radius")};
      double[][] meridian =
          IntStream.rangeClosed(0, along)
              .mapToObj(k -> Turns.about(Turns.axis("y"), -Math.PI * k / along, bottom))
              .toArray(double[][]::new);
      return revolved(new Profile(meridian, false, at -> false), values);
    }
  }

  /** A flat circle. */
  public static final class Disc extends Shape {
    public Disc() {
      super("Disc", "A flat, round sheet.", Field.size("radius", "Radius", 40), AROUND);
    }

    @Override
    public ControlMesh cage(Values values) {
      double radius = values.number("radius");
      double[][] ring = {{radius, 0, 0}, {0.8 * radius, 0, 0}};
      ControlMesh rim = revolved(new Profile(ring, false, at -> false), values);
      var inside = MeshSelection.ofNodes(rim.topology().nodeCount() - 1);
      MeshEdit filled = FillHole.of(values.count("around") % 2 == 1, true).apply(rim, inside);
      ControlMesh disc =
          MeshOperations.markSharp(false).apply(filled.mesh(), filled.selection()).mesh();
      return Points.normal(disc, 0)[2] > 0 ? disc : Flip.PARTS.apply(disc, inside).mesh();
    }
  }

  /** A cylinder with a bore. */
  public static final class Pipe extends Shape {
    public Pipe() {
      super(
          "Tube",
          "A solid pipe, with flat ends and sharp edges.",
          Field.size("radius", "Radius", 30),
          Field.size("wall", "Wall", 5),
          Field.size("height", "Height", 100),
          AROUND,
          faces("along", "Faces along", 5, 1));
    }

    @Override
    public ControlMesh cage(Values values) {
      double radius = values.number("radius");
      if (values.number("wall") >= radius) {
        throw new EditException("The wall must be thinner than the radius");
      }
      int along = values.count("along");
      double[][] section = new double[2 * along + 2][];
      for (int k = 0; k <= along; k++) {
        double z = values.number("height") * (2 * k - along) / (2 * along);
        section[k] = new double[] {radius, 0, z};
        section[2 * along + 1 - k] = new double[] {radius - values.number("wall"), 0, z};
      }
      return revolved(new Profile(section, true, at -> at % (along + 1) % along == 0), values);
    }
  }

  private static ControlMesh revolved(Profile profile, Values values) {
    return profile.revolved(Turns.axis("z"), 360, values.count("around"));
  }
}
