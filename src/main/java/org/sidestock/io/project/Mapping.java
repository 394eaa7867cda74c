package org.sidestock.io.project;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Distances;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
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
    /** JSON has no NaN or infinity, and no real distance is negative. */
    private static final double SAVED_UNKNOWN = -1;

    private static final double SAVED_CLOSED = -2;

    /** Days count from 1970-01-01. */
    @SuppressWarnings("ArrayRecordComponent") // It lives for one call, and is never compared.
    record SavedSeries(int[] days, double[] quantities) {}

    private Mapping() {}

    static JsonMapper inFull() {
        SimpleModule module = new SimpleModule();
        savedAs(
                module,
                Series.class,
                SavedSeries.class,
                Mapping::saved,
                saved -> new Series(saved.days(), saved.quantities()));
        savedAs(module, Distances.class, double[][].class, Mapping::saved, Mapping::restored);
        return mapper(module);
    }

    /** Sales and distances go by their number in these lists. */
    static JsonMapper byNumber(List<Sales> sales, List<Distances> distances) {
        SimpleModule module = new SimpleModule();
        savedAs(module, Sales.class, Integer.class, sales::indexOf, sales::get);
        savedAs(module, Distances.class, Integer.class, distances::indexOf, distances::get);
        return mapper(module);
    }

    private static JsonMapper mapper(SimpleModule module) {
        return JsonMapper.builder()
                .addModule(module)
                .changeDefaultVisibility(visible -> visible.withIsGetterVisibility(JsonAutoDetect.Visibility.NONE))
                .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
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

    private static SavedSeries saved(Series series) {
        return new SavedSeries(
                IntStream.range(0, series.size()).map(series::epochDay).toArray(),
                IntStream.range(0, series.size()).mapToDouble(series::quantity).toArray());
    }

    private static double[][] saved(Distances distances) {
        double[][] km = new double[distances.sites()][distances.sites()];
        for (int from = 0; from < km.length; from++) {
            for (int to = 0; to < km.length; to++) {
                km[from][to] = !distances.isKnown(from, to)
                        ? SAVED_UNKNOWN
                        : distances.isClosed(from, to) ? SAVED_CLOSED : distances.km(from, to);
            }
        }
        return km;
    }

    private static Distances restored(double[][] km) {
        return Distances.of(
                km.length,
                (from, to) -> km[from][to] == SAVED_UNKNOWN
                        ? Distances.UNKNOWN
                        : km[from][to] == SAVED_CLOSED ? Distances.CLOSED : km[from][to]);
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
