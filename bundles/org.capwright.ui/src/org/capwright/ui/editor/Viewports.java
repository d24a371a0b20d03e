package org.capwright.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.capwright.ui.support.LatestTask;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.capwright.ui.support.Wording;
import org.capwright.viewport.Camera;
import org.capwright.viewport.Layer;
import org.capwright.viewport.OpenGlException;
import org.capwright.viewport.Refinement;
import org.capwright.viewport.Scene;
import org.capwright.viewport.StandardView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The canvases of one scene, and the tessellation that follows their views. */
final class Viewports {
  final Scene scene;

  /** Runs what draws, and deals with a lack of memory. */
  final Consumer<Runnable> guard;

  private final Consumer<String> refusals;
  private final List<Viewport> all = new ArrayList<>();
  private final LatestTask refinement = new LatestTask();

  /** Hovering redraws too, and must not start work of seconds anew. */
  private BooleanSupplier isAwaited = () -> false;

  Viewports(Scene scene, Consumer<Runnable> guard, Consumer<String> refusals) {
    this.scene = scene;
    this.guard = guard;
    this.refusals = refusals;
    scene.show(Layer.CUBE, true);
    scene.views().setNames(Viewports::name);
    scene.setTerms(Texts::term);
    scene.setConstructionNames(Viewports::constructionName);
  }

  /**
   * Adds a canvas, which lasts until its control is disposed. Its context takes the renderer's
   * buffers with it.
   */
  Viewport add(Composite parent, Camera camera) throws OpenGlException {
    var added = new Viewport(parent, this, camera);
    all.add(added);
    added
        .control()
        .addListener(
            SWT.Dispose,
            event -> {
              all.remove(added);
              scene.views().remove(camera);
              refinement.abandon();
            });
    return added;
  }

  /** Draws again soon, and finer once the changes have paused. */
  void redraw() {
    if (!all.isEmpty()) {
      all.forEach(viewport -> viewport.control().redraw());
      if (!isAwaited.getAsBoolean()) {
        refinement.whenQuiet(() -> scene.refinement().ifPresent(this::refine));
      }
    }
  }

  private void refine(Refinement finer) {
    var task =
        new Task<Refinement>(
            Texts.get("Viewports.refining"),
            progress -> {
              finer.run(progress);
              return finer;
            },
            done -> {
              scene.accept(done);
              redraw();
            });
    // Values that take seconds to find should show in the progress bar.
    task.onRefusal(refusals).setSystem(!finer.isSlow());
    refinement.start(task);
    isAwaited = () -> task.isPending() && scene.awaits(finer);
  }

  private static String constructionName(String id) {
    return switch (id) {
      case "regular" -> Texts.get("Viewports.regular");
      case "frame" -> Texts.get("Viewports.frame");
      default -> Wording.construction(id);
    };
  }

  private static String name(StandardView view) {
    return switch (view) {
      case FRONT, ISOMETRIC -> Texts.get("Viewports.front");
      case BACK -> Texts.get("Viewports.back");
      case LEFT -> Texts.get("Viewports.left");
      case RIGHT -> Texts.get("Viewports.right");
      case TOP -> Texts.get("Viewports.top");
      case BOTTOM -> Texts.get("Viewports.bottom");
    };
  }
}
