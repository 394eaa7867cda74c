package org.sidestock.io.project;

import java.util.List;
import java.util.Locale;
import org.sidestock.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Brings the {@code project} field of a format 1 file to the shape of format 2. */
final class FormatOne {
    private FormatOne() {}

    static JsonNode migrated(JsonNode node) {
        List.copyOf(node.values()).forEach(FormatOne::migrated);
        if (node instanceof ObjectNode message && node.has("english") && node.has("chinese")) {
            SavedMessage saved = SavedMessage.of(Message.rendered(
                    node.required("english").stringValue(),
                    node.required("chinese").stringValue()));
            message.removeAll().put("key", saved.key()).putArray("arguments").addAll(saved.arguments());
        } else if (node instanceof ObjectNode inputs && node.has("importNotes")) {
            inputs.set("settings", byId(inputs.required("settings")));
            inputs.required("productSettings").properties().forEach(entry -> entry.setValue(byId(entry.getValue())));
            List.of("openOrders", "dcStock", "currentRules").forEach(inputs::putArray);
        }
        return node;
    }

    private static JsonNode byId(JsonNode settings) {
        ObjectNode byId = JsonNodeFactory.instance.objectNode();
        settings.required("given")
                .properties()
                .forEach(entry ->
                        byId.set(entry.getKey().toLowerCase(Locale.ROOT).replace('_', '-'), entry.getValue()));
        return byId;
    }
}
