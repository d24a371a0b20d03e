package org.capwright.ui.views;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.capwright.model.BodySettings;
import org.capwright.ui.support.Icons;
import org.capwright.ui.support.Theme;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;

/** Shows a body's colour as its icon, and a hidden body in grey. */
final class OutlineLabels extends ColumnLabelProvider {
  private static final int SWATCH = 16;

  private final ResourceManager swatches = new LocalResourceManager(JFaceResources.getResources());
  private final Map<Integer, Image> ofColour = new HashMap<>();

  @Override
  public String getText(Object line) {
    return ((OutlineItem) line).label();
  }

  @Override
  public Image getImage(Object line) {
    OutlineItem item = (OutlineItem) line;
    OptionalInt colour =
        item.body()
            .filter(body -> !body.isLocked())
            .map(BodySettings::colour)
            .orElse(OptionalInt.empty());
    return colour.isPresent()
        ? ofColour.computeIfAbsent(colour.getAsInt(), this::swatch)
        : Icons.image(item.icon());
  }

  @Override
  public @Nullable Color getForeground(Object line) {
    return ((OutlineItem) line).body().filter(BodySettings::isHidden).isPresent()
        ? Theme.colour(0x808080, 0x8b939c)
        : null;
  }

  @Override
  public void dispose() {
    swatches.dispose();
    super.dispose();
  }

  private Image swatch(int rgb) {
    var data =
        new ImageData(
            SWATCH, SWATCH, 1, new PaletteData(new RGB(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff)));
    return swatches.create(
        ImageDescriptor.createFromImageDataProvider(zoom -> zoom == 100 ? data : null));
  }
}
