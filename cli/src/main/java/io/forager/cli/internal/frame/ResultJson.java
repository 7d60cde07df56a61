package io.forager.cli.internal.frame;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.forager.core.internal.output.CsvText;
import io.forager.core.table.Table;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code result.json}: ids as strings, numbers at full precision, null for what is unknown.
 */
final class ResultJson {
  private static final int FORMAT = 1;

  private ResultJson() {}

  static String of(Map<String, @Nullable Object> fields, List<Table> tables) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
        write(json, field.getKey(), field.getValue());
      }
      json.writeObjectFieldStart("tables");
      for (Table table : tables) {
        write(json, table);
      }
      json.writeEndObject();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator json, Table table) throws IOException {
    json.writeArrayFieldStart(table.name());
    for (List<@Nullable Object> row : table.rows()) {
      json.writeStartObject();
      for (int column = 0; column < row.size(); column++) {
        write(json, table.columns().get(column), row.get(column));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void write(JsonGenerator json, String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    if (value == null || (value instanceof Double real && !Double.isFinite(real))) {
      json.writeNull();
    } else if (value instanceof Number number) {
      json.writeNumber(CsvText.number(number));
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else {
      json.writeString(value.toString());
    }
  }
}
