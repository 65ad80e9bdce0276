package judge;

import java.net.URL;
import java.net.URLClassLoader;

/** The two Elasticsearch jars hold different classes under the same names, so version 6 gets a loader of its own. */
final class Elasticsearch6Loader extends URLClassLoader {
  static final String FACTORY = "org.apache.flink.streaming.connectors.elasticsearch.table.Elasticsearch6DynamicSinkFactory";

  private static Class<?> factory;

  private Elasticsearch6Loader(URL jar) {
    super(new URL[] {jar});
  }

  static synchronized Class<?> factory() throws ClassNotFoundException {
    if (factory == null) {
      URL jar = Class.forName(FACTORY).getProtectionDomain().getCodeSource().getLocation();
      factory = new Elasticsearch6Loader(jar).loadClass(FACTORY);
    }
    return factory;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.apache.flink.") || !name.contains(".elasticsearch")) return super.loadClass(name, resolve);
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }
}
