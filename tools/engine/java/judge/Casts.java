package judge;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.data.StringData;
import org.apache.flink.table.data.utils.CastExecutor;
import org.apache.flink.table.planner.codegen.CodeGeneratorContext;
import org.apache.flink.table.planner.functions.casting.CastRule;
import org.apache.flink.table.planner.functions.casting.CastRuleProvider;
import org.apache.flink.table.types.logical.LogicalType;
import org.apache.flink.table.types.logical.VarCharType;

/** Values to text and back, by the code that Flink generates for CAST, in UTC. */
final class Casts {
  private static final Map<List<LogicalType>, CastExecutor<Object, Object>> COMPILED = new HashMap<>();

  static String print(RowData row, int position, LogicalType type) {
    Object value = RowData.createFieldGetter(type.copy(true), position).getFieldOrNull(row);
    return value == null ? null : String.valueOf(cast(type, VarCharType.STRING_TYPE).cast(value));
  }

  static Object read(String text, LogicalType type) {
    return text == null ? null : cast(VarCharType.STRING_TYPE, type).cast(StringData.fromString(text));
  }

  @SuppressWarnings("unchecked")
  private static CastExecutor<Object, Object> cast(LogicalType from, LogicalType to) {
    return COMPILED.computeIfAbsent(
        List.of(from, to),
        key -> {
          var generator = new CodeGeneratorContext(new Configuration(), CachingLoader.INSTANCE);
          var context = CastRule.Context.create(false, false, ZoneId.of("UTC"), CachingLoader.INSTANCE, generator);
          var executor = CastRuleProvider.create(context, from, to);
          if (executor == null) throw new IllegalArgumentException("Flink has no cast from " + from + " to " + to + ".");
          return (CastExecutor<Object, Object>) executor;
        });
  }
}
