package org.sidestock.io.project;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses a null anywhere in a saved record that its component does not allow one. */
final class Completeness {
    private Completeness() {}

    static <T> T checked(T value) {
        if (value instanceof Map<?, ?> map) {
            checked(map.values());
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> checked(Objects.requireNonNull(item)));
        } else if (value instanceof Record) {
            for (Part part : PARTS.get(value.getClass())) {
                check(value, part);
            }
        }
        return value;
    }

    /** Looked up once for each class, since reading annotations is slow. */
    private record Part(RecordComponent component, boolean nullable) {}

    private static final ClassValue<List<Part>> PARTS = new ClassValue<>() {
        @Override
        protected List<Part> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .filter(component -> !component.getType().isPrimitive())
                    .map(component -> {
                        component.getAccessor().setAccessible(true);
                        return new Part(component, component.getAnnotatedType().isAnnotationPresent(Nullable.class));
                    })
                    .toList();
        }
    };

    private static void check(Object record, Part declared) {
        RecordComponent component = declared.component();
        try {
            Object part = component.getAccessor().invoke(record);
            if (part != null) {
                checked(part);
            } else if (!declared.nullable()) {
                throw new IllegalArgumentException(component.getName() + " is missing");
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component.toString(), e);
        }
    }
}
