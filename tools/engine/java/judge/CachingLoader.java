package judge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Flink searches every jar for factories, and for classes that do not exist, on each statement. */
final class CachingLoader extends ClassLoader {
  static final CachingLoader INSTANCE = new CachingLoader();

  private final Set<String> missing = ConcurrentHashMap.newKeySet();
  private final Map<String, URL> services = new ConcurrentHashMap<>();

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (missing.contains(name)) throw new ClassNotFoundException(name);
    if (name.equals(Elasticsearch6Loader.FACTORY)) return Elasticsearch6Loader.factory();
    try {
      return getParent().loadClass(name);
    } catch (ClassNotFoundException absent) {
      missing.add(name);
      throw absent;
    }
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (!name.startsWith("META-INF/services/")) return super.getResources(name);
    return Collections.enumeration(List.of(services.computeIfAbsent(name, this::merge)));
  }

  /** One short file in place of each jar's own, which is mostly a licence. */
  private URL merge(String name) {
    try {
      StringBuilder providers = new StringBuilder();
      for (URL url : Collections.list(getParent().getResources(name))) {
        try (var stream = url.openStream()) {
          providers.append(new String(stream.readAllBytes()).replaceAll("#.*\\R?", "")).append('\n');
        }
      }
      return Files.writeString(Path.of("services-" + Path.of(name).getFileName()), providers).toUri().toURL();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
