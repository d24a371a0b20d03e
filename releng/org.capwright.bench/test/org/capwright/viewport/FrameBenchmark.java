package org.capwright.viewport;

import java.util.concurrent.TimeUnit;
import org.capwright.bench.Meshes;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;
import org.lwjgl.opengl.GL21;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** An edit as the viewport sees it: the whole model with its cage, shaded, at 1280 by 800. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FrameBenchmark {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 800;

  @Param({"1000", "10000", "100000"})
  public String mesh;

  private final Scene scene = new Scene();
  private final int[] node = {0};
  private final Surfacer surfacer = Surfacer.fromClassPath();
  private ControlMesh cage;
  private double[] position;
  private MeshSurface built;
  private EglContext context;
  private Renderer renderer;

  @Setup
  public void show() throws OpenGlException {
    cage = Meshes.named(mesh);
    built = surfacer.build(cage);
    position = cage.position(node[0]);
    scene.setSurface(built.surface());
    scene.setCage(cage);
    scene.camera().resize(WIDTH, HEIGHT, 1);
    scene.fit();
    scene.refine();
    context = new EglContext(WIDTH, HEIGHT);
    renderer = new Renderer();
    frame();
    long whole = renderer.bytesSent();
    frame();
    System.out.printf(
        "%s is sent %d bytes at first, and %d for a move%n",
        GL21.glGetString(GL21.GL_RENDERER), whole, renderer.bytesSent() - whole);
  }

  @TearDown
  public void close() {
    context.close();
  }

  /** All that a move asks of the processor before drawing. */
  @Benchmark
  public void update() {
    position[2] += 1e-9;
    scene.patchesChanged(built.move(node, position));
    scene.nodesMoved(node, position);
  }

  /** All that a change of connectivity asks of the processor before drawing. */
  @Benchmark
  public Scene reconnect() {
    ControlMesh edited = MeshOperations.split().apply(cage, MeshSelection.ofEdges(0)).mesh();
    scene.setSurface(
        surfacer.rebuild(built, edited, SurfaceOptions.DEFAULT, Progress.NONE).surface());
    scene.setCage(edited);
    return scene;
  }

  @Benchmark
  public void frame() {
    update();
    renderer.draw(scene);
    GL21.glFinish();
  }
}
