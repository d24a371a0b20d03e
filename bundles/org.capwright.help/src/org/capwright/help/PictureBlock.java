package org.capwright.help;

import java.net.URL;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** A picture, shrunk to the width of the page. */
final class PictureBlock implements Block {
  private final Image image;
  private Rectangle place = new Rectangle(0, 0, 0, 0);

  PictureBlock(Control page, URL file) {
    image = ImageDescriptor.createFromURL(file).createImage();
    page.addListener(SWT.Dispose, event -> image.dispose());
  }

  @Override
  public int place(int left, int top, int width) {
    Rectangle whole = image.getBounds();
    int shown = Math.min(width, whole.width);
    place = new Rectangle(left, top, shown, whole.height * shown / whole.width);
    return place.height;
  }

  @Override
  public void paint(GC page) {
    if (page.getClipping().intersects(place)) {
      Rectangle whole = image.getBounds();
      page.setInterpolation(SWT.HIGH);
      page.drawImage(
          image, 0, 0, whole.width, whole.height, place.x, place.y, place.width, place.height);
    }
  }
}
