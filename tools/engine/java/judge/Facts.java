package judge;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ConfigurationUtils;
import org.apache.flink.connector.file.table.factories.BulkReaderFormatFactory;
import org.apache.flink.connector.file.table.factories.BulkWriterFormatFactory;
import org.apache.flink.sql.parser.impl.FlinkSqlParserImplConstants;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.sink.DynamicTableSink;
import org.apache.flink.table.connector.sink.abilities.SupportsWritingMetadata;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.connector.source.LookupTableSource;
import org.apache.flink.table.connector.source.ScanTableSource;
import org.apache.flink.table.connector.source.abilities.SupportsReadingMetadata;
import org.apache.flink.table.factories.DecodingFormatFactory;
import org.apache.flink.table.factories.DeserializationFormatFactory;
import org.apache.flink.table.factories.DynamicTableFactory;
import org.apache.flink.table.factories.DynamicTableSinkFactory;
import org.apache.flink.table.factories.DynamicTableSourceFactory;
import org.apache.flink.table.factories.EncodingFormatFactory;
import org.apache.flink.table.factories.Factory;
import org.apache.flink.table.factories.FactoryUtil;
import org.apache.flink.table.factories.SerializationFormatFactory;
import org.apache.flink.table.types.DataType;

/** What the factories and the parser say of themselves. Mirrors facts.ts. */
final class Facts {
  record Sample(String columns, Map<String, String> options) {}

  /** Roles, metadata and changelog modes belong to instances, so each factory needs a valid table. */
  record Samples(Map<String, Sample> connectors, Map<String, Map<String, String>> formats) {}

  private static final class Entry {
    final Map<String, Map<String, Object>> options = new TreeMap<>();
    final Set<String> roles = new TreeSet<>();
    String sourceChangelog;
    String sinkChangelog;
    Map<String, String> readableMetadata;
    Map<String, String> writableMetadata;
  }

  private static final Set<String> INTERNAL = Set.of(ProbeFactory.NAME, "legacy-csv");
  private static final Session SESSION = new Session(Map.of());

  static Object collect(Samples samples) throws Exception {
    Map<String, Entry> connectors = new TreeMap<>();
    Map<String, Entry> formats = new TreeMap<>();
    for (Factory factory : Installed.factories()) {
      String name = factory.factoryIdentifier();
      // This one exists only to refuse protobuf on the filesystem connector.
      if (factory.getClass().getSimpleName().equals("PbFileFormatFactory")) continue;
      if (Installed.isFormat(factory)) {
        describeFormat(factory, entry(formats, factory), samples.formats.getOrDefault(name, Map.of()));
      } else if (factory instanceof DynamicTableFactory && !INTERNAL.contains(name)) {
        describeConnector(factory, entry(connectors, factory), samples.connectors.getOrDefault(name, new Sample("id INT", Map.of())));
      }
    }
    return new TreeMap<>(
        Map.of("connectors", connectors, "formats", formats, "reservedWords", reservedWords(), "functions", Installed.functions()));
  }

  private static Entry entry(Map<String, Entry> entries, Factory factory) throws Exception {
    Entry entry = entries.computeIfAbsent(factory.factoryIdentifier(), name -> new Entry());
    for (var option : factory.optionalOptions()) entry.options.put(option.key(), describe(option, false));
    for (var option : factory.requiredOptions()) entry.options.put(option.key(), describe(option, true));
    return entry;
  }

  private static Map<String, Object> describe(ConfigOption<?> option, boolean required) throws Exception {
    Map<String, Object> facts = new TreeMap<>();
    Class<?> type = (Class<?>) hidden(option, "getClazz");
    facts.put("kind", type.isEnum() ? "enum" : type.getSimpleName().toLowerCase());
    if (required) facts.put("required", true);
    if ((Boolean) hidden(option, "isList")) facts.put("list", true);
    if (type.isEnum()) facts.put("values", Arrays.stream(type.getEnumConstants()).map(Object::toString).toList());
    if (option.hasDefaultValue()) facts.put("default", ConfigurationUtils.convertValue(option.defaultValue(), String.class));
    List<String> deprecated = new ArrayList<>();
    List<String> fallback = new ArrayList<>();
    option.fallbackKeys().forEach(key -> (key.isDeprecated() ? deprecated : fallback).add(key.getKey()));
    if (!deprecated.isEmpty()) facts.put("deprecatedKeys", deprecated);
    if (!fallback.isEmpty()) facts.put("fallbackKeys", fallback);
    return facts;
  }

  private static Object hidden(ConfigOption<?> option, String getter) throws Exception {
    Method method = ConfigOption.class.getDeclaredMethod(getter);
    method.setAccessible(true);
    return method.invoke(option);
  }

  private static DynamicTableFactory.Context context(String connector, Sample sample) {
    Map<String, String> options = new TreeMap<>(sample.options);
    options.put("connector", connector);
    var table = SESSION.declare(sample.columns, options);
    return new FactoryUtil.DefaultDynamicTableContext(
        table.getIdentifier(), table.getResolvedTable(), Map.of(), new Configuration(), CachingLoader.INSTANCE, true);
  }

  private static void describeConnector(Factory factory, Entry entry, Sample sample) {
    var context = context(factory.factoryIdentifier(), sample);
    if (factory instanceof DynamicTableSourceFactory sources) {
      DynamicTableSource source = sources.createDynamicTableSource(context);
      if (source instanceof ScanTableSource scan) {
        entry.roles.add("source");
        entry.sourceChangelog = kinds(scan.getChangelogMode());
      }
      if (source instanceof LookupTableSource) entry.roles.add("lookup");
      if (source instanceof SupportsReadingMetadata reading) entry.readableMetadata = types(reading.listReadableMetadata());
    }
    if (factory instanceof DynamicTableSinkFactory sinks) {
      DynamicTableSink sink = sinks.createDynamicTableSink(context);
      entry.roles.add("sink");
      entry.sinkChangelog = kinds(sink.getChangelogMode(ChangelogMode.all()));
      if (sink instanceof SupportsWritingMetadata writing) entry.writableMetadata = types(writing.listWritableMetadata());
    }
  }

  private static void describeFormat(Factory factory, Entry entry, Map<String, String> sample) {
    var context = context(ProbeFactory.NAME, new Sample("id INT", Map.of()));
    Configuration options = Configuration.fromMap(sample);
    if (factory instanceof DeserializationFormatFactory) entry.roles.add("decode");
    if (factory instanceof SerializationFormatFactory) entry.roles.add("encode");
    if (factory instanceof BulkReaderFormatFactory) entry.roles.add("read-files");
    if (factory instanceof BulkWriterFormatFactory) entry.roles.add("write-files");
    if (factory instanceof DecodingFormatFactory<?> decoding) {
      var format = decoding.createDecodingFormat(context, options);
      entry.sourceChangelog = kinds(format.getChangelogMode());
      entry.readableMetadata = types(format.listReadableMetadata());
    }
    if (factory instanceof EncodingFormatFactory<?> encoding) {
      var format = encoding.createEncodingFormat(context, options);
      entry.sinkChangelog = kinds(format.getChangelogMode());
      entry.writableMetadata = types(format.listWritableMetadata());
    }
  }

  private static String kinds(ChangelogMode mode) {
    return Session.kinds(mode.getContainedKinds());
  }

  private static Map<String, String> types(Map<String, DataType> metadata) {
    Map<String, String> types = new TreeMap<>();
    metadata.forEach((key, type) -> types.put(key, type.toString()));
    return types.isEmpty() ? null : types;
  }

  /** The parser's keywords that fail as a bare column name. */
  private static Set<String> reservedWords() {
    Set<String> reserved = new TreeSet<>();
    for (String image : FlinkSqlParserImplConstants.tokenImage) {
      if (!image.matches("\"[A-Z][A-Z0-9_]*\"")) continue;
      String word = image.replace("\"", "");
      try {
        SESSION.parse("CREATE TABLE t (" + word + " INT)");
      } catch (RuntimeException refusal) {
        reserved.add(word);
      }
    }
    return reserved;
  }
}
