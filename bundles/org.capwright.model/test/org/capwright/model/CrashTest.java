package org.capwright.model;

import static org.capwright.model.Documents.lift;
import static org.capwright.model.Documents.open;
import static org.capwright.model.Documents.plane;
import static org.capwright.model.Documents.redo;
import static org.capwright.model.Documents.startJava;
import static org.capwright.model.Documents.undo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.capwright.kernel.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills real processes, as a crash would. */
@Timeout(300)
class CrashTest {
  private static final int SIZE = 150;

  @TempDir Path folder;
  private final OwnerThread owner = new OwnerThread();

  /** Saves a flat and a lifted plane in turn, for ever. */
  static final class Saver {
    private Saver() {}

    public static void main(String[] arguments) {
      Document document = plane(SIZE);
      for (int round = 0; ; round++) {
        lift(document, 0, round % 2);
        document.file().save(Path.of(arguments[0]));
        if (round == 0) {
          System.out.println("ready");
        }
      }
    }
  }

  /** Changes a document, lets its recovery copy be written, and waits. */
  static final class Editor {
    private Editor() {}

    public static void main(String[] arguments) throws Exception {
      var owner = new OwnerThread();
      Document document = arguments[0].isEmpty() ? plane(2) : open(Path.of(arguments[0]));
      new Recovery(Path.of(arguments[1]), Duration.ZERO, owner).watch(document, "Box");
      lift(document, 0, 1);
      lift(document, 1, 2);
      owner.finishWork(document);
      System.out.println("ready");
      System.in.read();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 300_000, 600_000})
  void killDuringASaveLeavesAWholeFile(long bytesWritten) throws Exception {
    Path path = folder.resolve("part.capw");
    Process saver = startJava(Saver.class, path);
    try {
      while (unfinishedBytes(path) < bytesWritten) {
        assertTrue(saver.isAlive() && !Thread.interrupted());
      }
    } finally {
      saver.destroyForcibly().waitFor();
    }
    try (Document found = open(path);
        Document expected = plane(SIZE)) {
      lift(expected, 0, found.position(0)[2] == 0 ? 0 : 1);
      assertEquals(expected.state(), found.state());
    }
  }

  @Test
  void unsavedWorkOutlivesACrash() throws Exception {
    Path path = folder.resolve("my part.capw");
    plane(2).file().save(path);
    Process editor = startJava(Editor.class, path, copies());
    try {
      assertEquals(List.of(), recovery().orphans());
    } finally {
      editor.destroyForcibly().waitFor();
    }
    Recovery.Orphan orphan = recovery().orphans().get(0);
    assertEquals(Optional.of(path), orphan.source());
    try (Document restored = orphan.restore(Extensions.installed(), Progress.NONE)) {
      assertEquals(2, restored.position(1)[2]);
      assertEquals(Optional.of(path), restored.file().path());
      assertTrue(restored.file().isDirty());
      assertFalse(restored.file().hasChangedOnDisk());
      assertEquals(List.of(), recovery().orphans());
      orphan.discard();
      assertEquals(1, copyCount());
      restored.file().save(path);
      assertEquals(0, copyCount());
    }
  }

  @Test
  void workWithoutAFileKeepsItsName() throws Exception {
    startJava(Editor.class, Path.of(""), copies()).destroyForcibly().waitFor();
    assertEquals(Optional.of("Box"), recovery().orphans().get(0).name());
  }

  @Test
  void orphanCanBeDiscarded() throws Exception {
    Path path = folder.resolve("part.capw");
    plane(2).file().save(path);
    startJava(Editor.class, path, copies()).destroyForcibly().waitFor();
    recovery().orphans().get(0).discard();
    assertEquals(0, copyCount());
  }

  @Test
  void copyLastsOnlyWhileThereIsUnsavedWork() throws Exception {
    Document document = plane(2);
    recovery().watch(document);
    recovery().watch(document);
    lift(document, 0, 1);
    owner.finishWork(document);
    assertEquals(1, copyCount());
    undo(document);
    assertEquals(0, copyCount());
    redo(document);
    owner.finishWork(document);
    assertEquals(1, copyCount());
    lift(document, 0, 2);
    document.close();
    owner.finishWork(document);
    assertEquals(0, copyCount());
  }

  private Recovery recovery() {
    return new Recovery(copies(), Duration.ZERO, owner);
  }

  private Path copies() {
    return folder.resolve("recovery");
  }

  private int copyCount() {
    return copies().toFile().list().length;
  }

  private long unfinishedBytes(Path path) {
    return Arrays.stream(folder.toFile().listFiles())
        .filter(file -> !file.toPath().equals(path))
        .mapToLong(file -> file.length())
        .sum();
  }
}
