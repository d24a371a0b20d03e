package org.capwright.ui.files;

import java.nio.file.Path;
import org.capwright.kernel.InputException;
import org.capwright.model.Document;
import org.capwright.model.Extensions;
import org.capwright.ui.editor.Session;
import org.capwright.ui.support.Icons;
import org.capwright.ui.support.Task;
import org.capwright.ui.support.Texts;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;

/** The editor input for a document that is already in memory. */
public final class DocumentInput extends PlatformObject implements IEditorInput {
  private final Document document;
  private final String name;

  public DocumentInput(Document document, String name) {
    this.document = document;
    this.name = name;
  }

  /** Returns the document of such an input, or reads that of a host product's file input. */
  public static Document load(IEditorInput input) throws PartInitException {
    if (input instanceof DocumentInput loaded) {
      // Two editors cannot share a document, since closing either closes it.
      if (Session.of(loaded.document).isPresent()) {
        throw new PartInitException(Texts.get("DocumentInput.alreadyOpen", loaded.name));
      }
      return loaded.document;
    }
    Path path =
        Adapters.of(input, IPathEditorInput.class)
            .map(file -> file.getPath().toFile().toPath())
            .orElseThrow(
                () -> new PartInitException(Texts.get("DocumentInput.notLocal", input.getName())));
    try {
      return Task.await(
              Texts.get("DocumentInput.opening", input.getName()),
              progress -> Document.open(path, Extensions.installed(), progress))
          .orElseThrow(() -> new PartInitException(Texts.get("DocumentInput.cancelled")));
    } catch (InputException e) {
      throw new PartInitException(e.getMessage(), e);
    }
  }

  @Override
  public boolean exists() {
    return false; // Keeps it out of the workbench's own history, which could not reopen it.
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.named("capwright");
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return document.file().source().map(Path::toString).orElse(name);
  }
}
