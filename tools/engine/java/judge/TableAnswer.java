package judge;

import java.util.List;
import java.util.concurrent.Callable;
import org.apache.flink.table.api.Schema;
import org.apache.flink.table.api.TableDescriptor;
import org.apache.flink.table.catalog.CatalogBaseTable.TableKind;
import org.apache.flink.table.catalog.ContextResolvedTable;
import org.apache.flink.table.catalog.ResolvedSchema;
import org.apache.flink.table.operations.QueryOperation;
import org.apache.flink.table.operations.SinkModifyOperation;

/** A table or view as the script leaves it. A table that no statement uses is tried in both roles. */
final class TableAnswer {
  final String name;
  final String path;
  final String kind;
  final int statement;
  final List<Answer.Field> columns;
  final List<String> primaryKey;
  Answer source;
  Answer sink;

  TableAnswer(Session session, ContextResolvedTable table, int statement) {
    ResolvedSchema schema = table.getResolvedSchema();
    this.statement = statement;
    name = table.getIdentifier().getObjectName();
    path = table.getIdentifier().asSummaryString();
    kind = table.getResolvedTable().getTableKind() == TableKind.VIEW ? "view" : "table";
    columns = Answer.fields(schema);
    primaryKey = schema.getPrimaryKey().map(key -> key.getColumns()).orElse(null);
    if (kind.equals("view") || session.used.contains(table.getIdentifier().toList())) return;

    source = probe(() -> session.plan((QueryOperation) session.parse("SELECT * FROM " + table.getIdentifier().asSerializableString())));
    sink = probe(() -> session.plan(new SinkModifyOperation(table, rowsFor(session, schema))));
  }

  private static QueryOperation rowsFor(Session session, ResolvedSchema schema) {
    Schema written = Schema.newBuilder().fromRowDataType(schema.toSinkRowDataType()).build();
    return session.tables.from(TableDescriptor.forConnector(ProbeFactory.NAME).schema(written).build()).getQueryOperation();
  }

  private static Answer probe(Callable<Answer> role) {
    try {
      Answer answer = role.call();
      answer.columns = null;
      return answer;
    } catch (Throwable failure) {
      return Failures.judge(failure);
    }
  }
}
