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
  /** Returns the figures, in a sentence. */
  String describe() {
    Deviation.Distances distances = result.deviation().worse();
    return Texts.get(
        "Fitted.figures",
        result.cage().topology().faceCount(),
        Numbers.format(distances.largest(), 3),
        request.unit().symbol(),
        Numbers.format(100 * distances.largest() / size, 2),
        Numbers.format(distances.mean(), 3),
        Numbers.format(distances.rms(), 3));
  }
}
