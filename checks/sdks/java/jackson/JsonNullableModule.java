package org.openapitools.jackson.nullable;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;

/** Stands in for the module of jackson-databind-nullable: maps a JsonNullable as its content. */
@SuppressWarnings("rawtypes")
public class JsonNullableModule extends SimpleModule {
  public JsonNullableModule() {
    addDeserializer(JsonNullable.class, new Reader(null));
    addSerializer(JsonNullable.class, new JsonSerializer<JsonNullable>() {
      @Override
      public void serialize(JsonNullable holder, JsonGenerator out, SerializerProvider provider) throws IOException {
        provider.defaultSerializeValue(holder.get(), out);
      }
    });
  }

  private static class Reader extends JsonDeserializer<JsonNullable> implements ContextualDeserializer {
    private final JavaType content;

    Reader(JavaType content) {
      this.content = content;
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
      return new Reader(property.getType().containedType(0));
    }

    @Override
    public JsonNullable deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return JsonNullable.<Object>of(context.readValue(in, content));
    }

    @Override
    public JsonNullable getNullValue(DeserializationContext context) {
      return JsonNullable.of(null);
    }
  }
}
