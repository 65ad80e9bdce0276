package judge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rex.RexNode;
import org.apache.calcite.rex.RexShuttle;
import org.apache.calcite.rex.RexSubQuery;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.internal.TableEnvironmentImpl;
import org.apache.flink.table.catalog.ContextResolvedTable;
import org.apache.flink.table.operations.CollectModifyOperation;
import org.apache.flink.table.operations.ModifyOperation;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.QueryOperation;
import org.apache.flink.table.operations.SinkModifyOperation;
import org.apache.flink.table.operations.ddl.CreateTableOperation;
import org.apache.flink.table.planner.delegation.PlannerBase;
import org.apache.flink.table.planner.plan.nodes.physical.stream.StreamPhysicalRel;
import org.apache.flink.table.planner.plan.utils.ChangelogPlanUtils;
import org.apache.flink.types.RowKind;
import scala.collection.JavaConverters;

/** A table environment that plans jobs and never submits one. */
final class Session {
  final TableEnvironmentImpl tables;
  /** Catalog, database and name of each table that a planned job reads or writes. */
  final Set<List<String>> used = new HashSet<>();

  Session(Map<String, String> settings) {
    Configuration configuration = Configuration.fromMap(settings);
    tables =
        TableEnvironmentImpl.create(
            EnvironmentSettings.newInstance().withConfiguration(configuration).withClassLoader(CachingLoader.INSTANCE).build());
  }

  Operation parse(String statement) {
    List<Operation> operations = tables.getParser().parse(statement);
    if (operations.size() != 1) throw new IllegalArgumentException("Expected one statement.");
    return operations.get(0);
  }

  /** Declares the table `t`, in place of any earlier one. */
  ContextResolvedTable declare(String columns, Map<String, String> options) {
    String with =
        options.entrySet().stream()
            .map(option -> literal(option.getKey()) + " = " + literal(option.getValue()))
            .collect(Collectors.joining(", "));
    var create = (CreateTableOperation) parse("CREATE TEMPORARY TABLE t (" + columns + "\n) WITH (" + with + ")");
    tables.dropTemporaryTable("t");
    tables.executeInternal(create);
    return tables.getCatalogManager().getTableOrError(create.getTableIdentifier());
  }

  private static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  Answer plan(QueryOperation query) {
    return plan(new CollectModifyOperation(query));
  }

  /** The steps of the planner's own translate(), taken singly so that the changelog mode can be read between them. */
  Answer plan(ModifyOperation job) {
    Answer answer = new Answer();
    PlannerBase planner = planner();
    try {
      if (job instanceof SinkModifyOperation insert) used.add(insert.getContextResolvedTable().getIdentifier().toList());
      planner.beforeTranslation();
      RelNode logical = planner.translateToRel(job);
      noteTables(logical);
      var optimized = planner.optimize(JavaConverters.asScalaBuffer(new ArrayList<>(List.of(logical))));
      answer.changelog = changelog(optimized.head().getInput(0));
      planner.translateToPlan(planner.translateToExecNodeGraph(optimized, false));
    } catch (Throwable failure) {
      answer = Failures.judge(failure);
    } finally {
      planner.afterTranslation();
    }
    answer.columns = Answer.fields(job.getChild().getResolvedSchema());
    answer.columns.forEach(column -> column.kind = null);
    return answer;
  }

  PlannerBase planner() {
    return (PlannerBase) tables.getPlanner();
  }

  private static String changelog(RelNode node) {
    if (!(node instanceof StreamPhysicalRel stream)) return "I";
    var mode = ChangelogPlanUtils.getChangelogMode(stream);
    return mode.isEmpty() ? null : kinds(mode.get().getContainedKinds());
  }

  static String kinds(Set<RowKind> kinds) {
    List<String> names = List.of("I", "UB", "UA", "D");
    return kinds.stream().sorted().map(kind -> names.get(kind.ordinal())).collect(Collectors.joining(","));
  }

  private void noteTables(RelNode node) {
    if (node.getTable() != null) used.add(List.copyOf(node.getTable().getQualifiedName().stream().limit(3).toList()));
    node.getInputs().forEach(this::noteTables);
    node.accept(
        new RexShuttle() {
          @Override
          public RexNode visitSubQuery(RexSubQuery query) {
            noteTables(query.rel);
            return query;
          }
        });
  }
}
