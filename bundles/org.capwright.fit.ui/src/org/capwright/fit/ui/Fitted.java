package org.capwright.fit.ui;

import java.util.List;
import org.capwright.fit.Deviation;
import org.capwright.fit.ScanFit;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;

/**
 * A fit, finished or on its way.
 *
 * @param size the diagonal of the scan's box
 * @param tolerance the distance that was asked for; it may be infinite
 * @param warnings whole sentences
 */
record Fitted(
    FitRequest request,
    ScanFit.Result result,
    double size,
    double tolerance,
    List<String> warnings) {
  /** Returns the figures, in a line for the cage and one for each way. */
  String describe() {
    return String.join(
        "\n",
        Texts.get("Fitted.faces", result.cage().topology().faceCount(), request.unit().symbol()),
        Texts.get("Fitted.toSurface", figures(result.deviation().toSurface())),
        Texts.get("Fitted.toScan", figures(result.deviation().toScan())));
  }

  private String figures(Deviation.Distances distances) {
    return Texts.get(
        "Fitted.figures",
        Numbers.format(distances.largest(), 3),
        Numbers.format(100 * distances.largest() / size, 2),
        Numbers.format(distances.mean(), 2),
        Numbers.format(distances.rms(), 2));
  }
}
