package org.capwright.tspline.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.capwright.kernel.InputException;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.model.Document;
import org.capwright.tspline.Direction;
import org.capwright.tspline.KnotEdge;
import org.capwright.tspline.TSpline;
import org.capwright.ui.DocumentSelection;
import org.capwright.ui.parameters.Diagram;
import org.capwright.ui.parameters.ParameterSpace;
import org.capwright.ui.parameters.Pointer;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;

/** The knot mesh in the Parameter Space view. */
@NonNullByDefault
public final class KnotSpace implements ParameterSpace {
  private static final String CUT_S = Texts.get("KnotSpace.cutS");
  private static final String CUT_T = Texts.get("KnotSpace.cutT");
  private static final String INTERVAL = Texts.get("KnotSpace.interval");

  private Optional<KnotDrawing> drawing = Optional.empty();

  @Override
  public double[] bounds(Document document) {
    return drawing(document).bounds();
  }

  @Override
  public void paint(DocumentSelection selection, Diagram diagram) {
    drawing(selection.document()).paint(diagram, selection.nodes());
  }

  @Override
  public List<String> tools() {
    return List.of(CUT_S, CUT_T, INTERVAL);
  }

  @Override
  public String hint(String tool) {
    return Map.of(
            CUT_S,
            Texts.get("KnotSpace.cutSHint"),
            CUT_T,
            Texts.get("KnotSpace.cutTHint"),
            INTERVAL,
            Texts.get("KnotSpace.intervalHint"))
        .getOrDefault(tool, Texts.get("KnotSpace.selectHint"));
  }

  @Override
  public MeshSelection click(DocumentSelection selection, Pointer pointer, String tool) {
    Document document = selection.document();
    if (tool.equals(SELECT)) {
      var hit = MeshSelection.ofNodes(drawing(document).pointAt(pointer).stream().toArray());
      return pointer.adding() ? selection.elements().with(hit) : hit;
    }
    if (tool.equals(INTERVAL)) {
      drawing(document).edgeAt(pointer).ifPresent(edge -> askForInterval(document, edge));
      return selection.elements();
    }
    int face =
        Edits.spline(document)
            .faceAt(pointer.x(), pointer.y())
            .orElseThrow(() -> new InputException(Texts.get("KnotSpace.clickInsideAFace")));
    return tool.equals(CUT_S)
        ? Edits.cut(document, face, Direction.S, pointer.x())
        : Edits.cut(document, face, Direction.T, pointer.y());
  }

  private static void askForInterval(Document document, KnotEdge edge) {
    String shown = Numbers.format(edge.interval(), 10);
    var dialog =
        new InputDialog(
            Display.getCurrent().getActiveShell(),
            Texts.get("KnotSpace.knotInterval"),
            Texts.get("KnotSpace.intervalQuestion", edge.along()),
            shown,
            text -> Numbers.fault(() -> Edits.withInterval(document, edge, text)));
    if (dialog.open() == Window.OK && !dialog.getValue().equals(shown)) {
      Edits.setInterval(document, edge, dialog.getValue());
    }
  }

  private KnotDrawing drawing(Document document) {
    TSpline spline = Edits.spline(document);
    drawing =
        drawing.filter(known -> known.shows(spline)).or(() -> Optional.of(new KnotDrawing(spline)));
    return drawing.orElseThrow();
  }
}
