package org.capwright.io.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.capwright.kernel.Progress;

/** The characters of a file, whatever its encoding, with each line ending as one line feed. */
public final class TextFile implements Closeable {
  /** Stands for the character after the last. */
  public static final int END = -1;

  private final Charset encoding;
  private final Reader reader;
  private final Progress progress;
  private final double size;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int filled;
  private long charactersRead;
  private int line = 1;

  /** Opens a file, which is in {@code eightBit} unless it shows that it is UTF-16 or UTF-32. */
  public TextFile(Path file, Charset eightBit, Progress progress) throws IOException {
    this(Files.size(file), Files.newInputStream(file), eightBit, progress);
  }

  /** Reads a stream of about {@code size} bytes, and closes it in the end. */
  TextFile(long size, InputStream stream, Charset eightBit, Progress progress) throws IOException {
    this.progress = progress;
    this.size = Math.max(1, size);
    InputStream bytes = new BufferedInputStream(stream);
    try {
      encoding = encoding(bytes, eightBit);
      reader = new InputStreamReader(bytes, encoding);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  Charset encoding() {
    return encoding;
  }

  /** Returns the line, from 1, of the next character. */
  public int line() {
    return line;
  }

  /** Returns the next character, or {@link #END}, and stays before it. */
  public int peek() throws IOException {
    int next = raw();
    return next == '\r' ? '\n' : next;
  }

  /** Returns the next character, or {@link #END}. */
  public int read() throws IOException {
    int next = peek();
    if (next != END && buffer[at++] == '\r' && raw() == '\n') {
      at++;
    }
    if (next == '\n') {
      line++;
    }
    return next;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private int raw() throws IOException {
    if (at == filled) {
      progress.report(Math.min(1, charactersRead / size));
      at = 0;
      filled = Math.max(0, reader.read(buffer));
      charactersRead += filled;
    }
    return at == filled ? END : buffer[at];
  }

  private static Charset encoding(InputStream bytes, Charset eightBit) throws IOException {
    bytes.mark(4);
    int head = 0;
    for (int k = 0; k < 4; k++) {
      head = head << 8 | bytes.read() & 0xFF;
    }
    bytes.reset();
    if (head >>> 8 == 0xEFBBBF) {
      bytes.skipNBytes(3);
      return eightBit;
    }
    if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      return Charset.forName("UTF-32");
    }
    if (head >>> 16 == 0xFEFF || head >>> 16 == 0xFFFE) {
      return StandardCharsets.UTF_16;
    }
    if ((head & 0xFF00FF00) == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return (head & 0x00FF00FF) == 0 ? StandardCharsets.UTF_16LE : eightBit;
  }
}
