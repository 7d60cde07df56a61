package io.forager.core.internal.grid;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.forager.core.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses JSON. The only class that touches the optional library, which also limits nesting. */
final class JsonTrees {
  private JsonTrees() {}

  static JsonValue read(TextFile file) {
    // Python writes NaN for a missing number.
    JsonFactory factory =
        JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
    try (JsonParser parser = factory.createParser(file.text())) {
      return whole(file, parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonValue whole(TextFile file, JsonParser parser) {
    try {
      parser.nextToken();
      JsonValue root = value(parser);
      if (parser.nextToken() != null) {
        throw file.error(
            parser.currentLocation().getLineNr(),
            "a second JSON value begins; put all features into one FeatureCollection");
      }
      return root;
    } catch (IOException e) {
      throw file.error(
          parser.currentLocation().getLineNr(),
          "the JSON is cut or damaged at column "
              + parser.currentLocation().getColumnNr()
              + "; save it again");
    }
  }

  private static JsonValue value(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, JsonValue> members = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, value(parser));
      }
      return new JsonValue(members, null, "");
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(parser));
      }
      return new JsonValue(Map.of(), items, "");
    }
    return parser.currentToken() == JsonToken.VALUE_NULL || parser.isNaN()
        ? JsonValue.NOTHING
        : JsonValue.scalar(parser.getText());
  }
}
