package org.capwright.ui.support;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The pictures in the bundle's icons folder. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor named(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }

  /** Returns an image that lasts as long as the display. */
  public static Image image(String name) {
    return JFaceResources.getResources().get(named(name));
  }
}
