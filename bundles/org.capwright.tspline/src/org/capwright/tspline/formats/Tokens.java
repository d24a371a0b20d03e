package org.capwright.tspline.formats;

import java.io.IOException;
import org.capwright.io.text.Limits;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.InputException;

/** Reads a file word by word, wherever its lines break. */
final class Tokens {

  private final WordReader words;
  private int next;

  Tokens(WordReader words) {
    this.words = words;
  }

  boolean hasNext() throws IOException {
    if (next >= words.wordCount()) {
      next = 0;
      return words.next();
    }
    return true;
  }

  String word() throws IOException {
    return words.word(advance());
  }

  double number() throws IOException {
    return words.number(advance());
  }

  int integer(String what, int lowest, int highest) throws IOException {
    int value = words.integer(word());
    if (value < lowest || value > highest) {
      throw fault(what + " must be from " + lowest + " to " + highest + ", not " + value);
    }
    return value;
  }

  int degree() throws IOException {
    return integer("a degree", 1, Limits.DEGREE);
  }

  double weight() throws IOException {
    double weight = number();
    if (weight < 1e-12) {
      throw fault("a weight must be positive, not " + weight);
    }
    return weight;
  }

  void skipLine() {
    next = words.wordCount();
  }

  InputException fault(String message) {
    return words.fault(message);
  }

  private int advance() throws IOException {
    if (!hasNext()) {
      throw fault("the file stops in the middle of a record; it may be cut short");
    }
    return next++;
  }
}
