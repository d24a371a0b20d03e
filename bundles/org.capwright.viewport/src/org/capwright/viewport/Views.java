package org.capwright.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.capwright.kernel.Box;

/** The cameras through which one scene is seen. The user works in the active one. */
public final class Views {
  private final List<Camera> cameras = new ArrayList<>(List.of(new Camera()));
  private Camera active = cameras.get(0);
  private Camera current = active;
  private Function<StandardView, String> names = Views::inEnglish;

  Views() {}

  public List<Camera> all() {
    return List.copyOf(cameras);
  }

  /** Adds a camera like the first. */
  public Camera add() {
    Camera added = cameras.get(0).copy();
    cameras.add(added);
    return added;
  }

  /** Removes a camera other than the first. */
  public void remove(Camera camera) {
    cameras.subList(1, cameras.size()).remove(camera);
    activate(cameras.contains(active) ? active : cameras.get(0));
  }

  public void activate(Camera camera) {
    active = camera;
    current = camera;
  }

  public Camera active() {
    return active;
  }

  /**
   * Has {@link Scene#camera}, and so drawing and picking, be another than the active one for a
   * while.
   */
  public void within(Camera camera, Runnable work) {
    Camera before = current;
    Camera activeBefore = active;
    current = camera;
    try {
      work.run();
    } finally {
      current = active == activeBefore ? before : active;
    }
  }

  /** Sets the words on the faces of the view cube. */
  public void setNames(Function<StandardView, String> nameOfView) {
    names = nameOfView;
  }

  String name(StandardView view) {
    return StrokeFont.orElse(names.apply(view), inEnglish(view));
  }

  private static String inEnglish(StandardView view) {
    return view.name().charAt(0) + view.name().substring(1).toLowerCase(Locale.ROOT);
  }

  Camera current() {
    return current;
  }

  boolean isActive() {
    return current == active;
  }

  boolean isFirst() {
    return current == cameras.get(0);
  }

  void setExtent(Box box) {
    cameras.forEach(camera -> camera.setExtent(box));
  }
}
