package org.capwright.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.capwright.kernel.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void theOldFileStandsUntilTheNewOneIsWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("part"), "old");
    WholeFile.write(
        file,
        out -> {
          out.write('n');
          out.flush();
          assertEquals("old", Files.readString(file));
        });
    assertEquals("n", Files.readString(file));
    assertEquals(List.of(file), contents());
  }

  @Test
  void failureCancellingAndDiscardingLeaveNoTrace() throws IOException {
    Path file = Files.writeString(folder.resolve("part"), "old");
    WholeFile.Content fullDisk =
        out -> {
          throw new IOException("No space left on device");
        };
    WholeFile.Content cancelled =
        out -> {
          throw new CancellationException();
        };
    assertEquals(
        file + ": cannot write it: No space left on device",
        assertThrows(InputException.class, () -> WholeFile.write(file, fullDisk)).getMessage());
    assertThrows(CancellationException.class, () -> WholeFile.write(file, cancelled));
    WholeFile.stage(file, out -> out.write('n')).close();
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(file), contents());
  }

  @Test
  void saysWhyAPlaceCannotBeWritten() {
    assertTrue(failure(folder.resolve("missing/part")).contains("its folder does not exist"));
    assertTrue(failure(folder).contains("it is a folder"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("part"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    WholeFile.write(link, out -> out.write('n'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("n", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkWhoseTargetDoesNotExistYet() throws IOException {
    Path store = Files.createDirectory(folder.resolve("store"));
    Files.createSymbolicLink(store.resolve("latest"), Path.of("part"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("store/latest"));
    WholeFile.write(link, out -> out.write('n'));
    assertTrue(Files.isSymbolicLink(link) && Files.isSymbolicLink(store.resolve("latest")));
    assertEquals("n", Files.readString(store.resolve("part")));
    Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
    assertTrue(failure(circle).contains("in a circle") && Files.isSymbolicLink(circle));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsTheOwnerAndTheGroup() throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
    Path file = Files.writeString(folder.resolve("part"), "old");
    Files.setAttribute(file, "unix:uid", 4321);
    Files.setAttribute(file, "unix:gid", 4322);
    WholeFile.write(file, out -> out.write('n'));
    assertEquals(Map.of("uid", 4321, "gid", 4322), Files.readAttributes(file, "unix:uid,gid"));
  }

  private static String failure(Path file) {
    return assertThrows(InputException.class, () -> WholeFile.write(file, out -> out.write('n')))
        .getMessage();
  }

  private List<Path> contents() throws IOException {
    try (var files = Files.list(folder)) {
      return files.toList();
    }
  }
}
