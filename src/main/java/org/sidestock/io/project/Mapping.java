package org.sidestock.io.project;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Sales;
import org.sidestock.text.Message;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** How the values of a project become JSON, and come back only if they are whole. */
final class Mapping {
    private Mapping() {}

    static JsonMapper inFull() {
        SimpleModule module = new SimpleModule();
        savedAs(module, Sales.class, SavedSales.class, SavedSales::of, SavedSales::restored);
        savedAs(module, Distances.class, double[][].class, SavedNetwork::savedMatrix, SavedNetwork::restoredMatrix);
        return mapper(module);
    }

    /** Sales and distances go by their number in these lists. */
    static JsonMapper byNumber(List<Sales> sales, List<Distances> distances) {
        SimpleModule module = new SimpleModule();
        SharedParts shared = new SharedParts(sales, distances);
        savedAs(
                module,
                Inputs.class,
                SavedInputs.class,
                inputs -> SavedInputs.of(inputs, shared),
                saved -> saved.restored(shared));
        savedAs(module, Message.class, SavedMessage.class, SavedMessage::of, SavedMessage::restored);
        return mapper(module);
    }

    private static JsonMapper mapper(SimpleModule module) {
        return JsonMapper.builder()
                .addModule(module)
                .changeDefaultVisibility(visible -> visible.withIsGetterVisibility(JsonAutoDetect.Visibility.NONE))
                .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .build();
    }

    private static <T, S> void savedAs(
            SimpleModule module, Class<T> type, Class<S> savedType, Function<T, S> save, Function<S, T> restore) {
        module.addSerializer(type, new ValueSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializationContext context) {
                context.writeValue(json, save.apply(value));
            }
        });
        module.addDeserializer(type, new ValueDeserializer<T>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) {
                return restore.apply(context.readValue(json, savedType));
            }
        });
    }

    /** Refuses a null anywhere that its record does not allow one. */
    static void checkComplete(Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            checkComplete(map.values());
        } else if (value instanceof Collection<?> items) {
            for (Object item : items) {
                checkComplete(Objects.requireNonNull(item));
            }
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                checkComplete(value, component);
            }
        }
    }

    private static void checkComplete(Object record, RecordComponent component) throws IOException {
        try {
            Object part = component.getAccessor().invoke(record);
            if (part != null) {
                checkComplete(part);
            } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                throw new IOException(component.getName() + " is null");
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component.toString(), e);
        }
    }
}
