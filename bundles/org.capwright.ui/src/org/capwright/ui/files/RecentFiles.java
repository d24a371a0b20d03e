package org.capwright.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.capwright.ui.support.Preference;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The files that were last opened or saved, and the menu items that open them again. */
public final class RecentFiles extends CompoundContributionItem {
  private static final int KEPT = 9;

  /** Returns the files, the latest first. */
  public static List<Path> list() {
    return Preference.RECENT_FILES.paths();
  }

  /** Returns the folder of the latest file, or else the one in which Capwright was started. */
  public static Path folder() {
    return list().stream()
        .map(Path::getParent)
        .filter(folder -> folder != null && Files.isDirectory(folder))
        .findFirst()
        .orElseGet(() -> Path.of("").toAbsolutePath());
  }

  public static void add(Path path) {
    Preference.RECENT_FILES.save(
        Stream.concat(Stream.of(path), list().stream()).distinct().limit(KEPT));
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    var items = new ArrayList<IContributionItem>();
    for (Path path : list()) {
      String place = path.getFileName() + "  [" + path.getParent() + "]";
      // JFace would take what follows the last @ for a shortcut.
      String label = "&" + (items.size() + 1) + " " + place.replace("&", "&&") + "\t";
      var open =
          new Action(label) {
            @Override
            public void run() {
              Documents.open(Documents.activePage(), path);
            }
          };
      items.add(new ActionContributionItem(open));
    }
    return items.toArray(IContributionItem[]::new);
  }
}
