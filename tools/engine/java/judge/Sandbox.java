package judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Permission;
import java.util.List;

/** Scripts name hosts and paths. Planning must reach no host, and change no file but its own. */
@SuppressWarnings("removal")
final class Sandbox extends SecurityManager {
  static final String REFUSAL = "The judge does not allow";

  private final Path folder = Path.of("").toAbsolutePath();

  static void enter() throws IOException {
    // Two lines of headings, then a line for each interface of this process's namespace.
    List<String> lines = Files.readAllLines(Path.of("/proc/self/net/dev"));
    if (!lines.stream().skip(2).allMatch(line -> line.trim().startsWith("lo:"))) {
      refuse("a network namespace with only loopback (unshare -n)");
    }
    Sandbox sandbox = new Sandbox();
    if (!String.valueOf(sandbox.folder.getFileName()).startsWith("flink-judge-")) {
      refuse("a temporary folder named flink-judge-*");
    }
    System.setSecurityManager(sandbox);
  }

  private static void refuse(String place) {
    System.err.println("The judge runs only in " + place + ".");
    System.exit(2);
  }

  @Override
  public void checkPermission(Permission permission) {}

  @Override
  public void checkPermission(Permission permission, Object context) {}

  @Override
  public void checkRead(String file) {}

  @Override
  public void checkPackageAccess(String name) {}

  @Override
  public void checkWrite(String file) {
    if (!folder.resolve(file).normalize().startsWith(folder)) {
      throw new SecurityException(REFUSAL + " a change to " + file);
    }
  }

  @Override
  public void checkDelete(String file) {
    checkWrite(file);
  }

  @Override
  public void checkExec(String command) {
    throw new SecurityException(REFUSAL + " running " + command);
  }
}
