package org.capwright.ui.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;

/**
 * One of the sample meshes that the build copies into this bundle.
 *
 * @param description the comment on a mesh's first line; a document has a .txt file beside it
 */
public record Sample(String name, String description, URL location) {
  /** Returns the samples in the order of their names. */
  public static List<Sample> all() {
    Enumeration<URL> found =
        FrameworkUtil.getBundle(Sample.class).findEntries("samples", "*.*", false);
    return found == null
        ? List.of()
        : Collections.list(found).stream()
            .filter(file -> file.getPath().matches(".*\\.(obj|capw)"))
            .map(Sample::at)
            .sorted(Comparator.comparing(Sample::name))
            .toList();
  }

  /** Opens it as a new document, so that saving asks for a name. */
  public void open(IWorkbenchPage page) {
    open(page, () -> {});
  }

  /** Opens it, and then does something more. */
  public void open(IWorkbenchPage page, Runnable then) {
    new Task<Document>(
            Texts.get("Sample.opening", name),
            this::read,
            read -> {
              Documents.show(page, read, name);
              then.run();
            })
        .startForUser();
  }

  private Document read(Progress progress) {
    Extensions extensions = Extensions.installed();
    try {
      Path file = Path.of(URIUtil.toURI(FileLocator.toFileURL(location)));
      try (Document imported = Document.open(file, extensions, progress)) {
        return Document.copyOf(imported.state(), extensions);
      }
    } catch (IOException | URISyntaxException e) {
      throw new InputException(Texts.get("Sample.cannotUnpack", name, e.getMessage()), e);
    }
  }

  private static Sample at(URL location) {
    String path = location.getPath();
    String name = Documents.stem(path.substring(path.lastIndexOf('/') + 1));
    URL text = FrameworkUtil.getBundle(Sample.class).getEntry("samples/" + name + ".txt");
    try (var lines =
        new BufferedReader(
            new InputStreamReader(
                (text == null ? location : text).openStream(), StandardCharsets.UTF_8))) {
      return new Sample(
          name, lines.lines().findFirst().orElse("").replaceFirst("^# *", ""), location);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
