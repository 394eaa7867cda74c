package org.sidestock.io.project;

import java.util.List;
import java.util.MissingResourceException;
import org.sidestock.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A message's key and arguments. An argument is a number, a text or another saved message. */
record SavedMessage(String key, List<JsonNode> arguments) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    static List<SavedMessage> of(List<Message> messages) {
        return messages.stream().map(SavedMessage::of).toList();
    }

    static SavedMessage of(Message message) {
        return new SavedMessage(
                message.key(),
                message.values().stream().map(SavedMessage::saved).toList());
    }

    private static JsonNode saved(Object value) {
        if (value instanceof Message message) {
            ObjectNode node = NODES.objectNode().put("key", message.key());
            node.putArray("arguments").addAll(of(message).arguments());
            return node;
        }
        if (value instanceof Long whole) {
            return NODES.numberNode(whole);
        }
        return value instanceof Double number ? NODES.numberNode(number) : NODES.stringNode(value.toString());
    }

    static List<Message> restored(List<SavedMessage> messages) {
        return messages.stream().map(SavedMessage::restored).toList();
    }

    /** A key that a later release has dropped shows its arguments, so that the project still opens. */
    Message restored() {
        Message message =
                new Message(key, arguments.stream().map(SavedMessage::argument).toList());
        try {
            message.english();
            return message;
        } catch (MissingResourceException | IndexOutOfBoundsException | IllegalArgumentException dropped) {
            return Message.verbatim(key).then(Message.allOf(message.values()));
        }
    }

    private static Object argument(JsonNode node) {
        if (node.isObject()) {
            return new SavedMessage(
                            node.required("key").stringValue(),
                            List.copyOf(node.required("arguments").values()))
                    .restored();
        }
        return node.isNumber() ? node.numberValue() : node.stringValue();
    }
}
