package judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.apache.calcite.sql.SqlFunction;
import org.apache.flink.table.factories.DecodingFormatFactory;
import org.apache.flink.table.factories.EncodingFormatFactory;
import org.apache.flink.table.factories.Factory;
import org.apache.flink.table.functions.BuiltInFunctionDefinition;
import org.apache.flink.table.functions.BuiltInFunctionDefinitions;
import org.apache.flink.table.planner.functions.sql.FlinkSqlOperatorTable;

/** The factories and functions that this engine has. */
final class Installed {
  private static final List<Factory> FACTORIES = new ArrayList<>();
  private static final Set<String> FUNCTIONS = new TreeSet<>();

  static List<Factory> factories() {
    if (FACTORIES.isEmpty()) ServiceLoader.load(Factory.class).forEach(FACTORIES::add);
    return FACTORIES;
  }

  static boolean isFormat(Factory factory) {
    return factory instanceof DecodingFormatFactory || factory instanceof EncodingFormatFactory;
  }

  static boolean hasFormat(String name) {
    return factories().stream().anyMatch(factory -> isFormat(factory) && factory.factoryIdentifier().equals(name));
  }

  /** Names that SQL can call, in upper case. Definitions with no code of their own serve only the Table API. */
  static Set<String> functions() {
    if (!FUNCTIONS.isEmpty()) return FUNCTIONS;
    for (var operator : FlinkSqlOperatorTable.instance(false).getOperatorList()) {
      if (operator instanceof SqlFunction) FUNCTIONS.add(operator.getName().toUpperCase(Locale.ROOT));
    }
    for (BuiltInFunctionDefinition definition : BuiltInFunctionDefinitions.getDefinitions()) {
      if (definition.hasRuntimeImplementation()) FUNCTIONS.add(definition.getName().toUpperCase(Locale.ROOT));
    }
    FUNCTIONS.removeIf(name -> !name.matches("[A-Z][A-Z0-9_]*"));
    return FUNCTIONS;
  }
}
