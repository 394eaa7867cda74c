package org.sidestock.io.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.commons.text.CaseUtils;
import org.sidestock.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Brings the {@code project} field of a format 1 file to the shape of format 2. Today's actions are not carried over, but
 * their model is: they follow from the stock and the policy, and come out the same when they are worked out again.
 */
final class FormatOne {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int MODELS = 4;

    private final ArrayNode policies = NODES.arrayNode();
    private final ObjectNode project;

    FormatOne(JsonNode saved) {
        project = (ObjectNode) saved;
        ObjectNode today = project.putObject("today");
        today.putArray("changes");
        inputs(project);
        if (project.required("results") instanceof ObjectNode results) {
            inputs(results);
            results.putObject("curves");
            results.required("products").forEach(product -> product((ObjectNode) product, today));
        }
        for (JsonNode scenario : project.required("scenarios")) {
            inputs((ObjectNode) scenario);
            comparison(scenario.required("comparison"));
        }
    }

    JsonNode project() {
        return project;
    }

    /** They were inside the results. */
    JsonNode policies() {
        return policies;
    }

    /** The options move out from the inputs, to stand beside them. */
    private static void inputs(ObjectNode holder) {
        ObjectNode inputs = (ObjectNode) holder.required("inputs");
        ObjectNode options = (ObjectNode) inputs.required("options");
        inputs.remove("options");
        inputs.set("settings", given(inputs.required("settings")));
        inputs.required("productSettings").properties().forEach(entry -> entry.setValue(given(entry.getValue())));
        inputs.put("forecastMethod", id(options.required("forecastMethod")));
        List.of("openOrders", "dcStock", "currentRules").forEach(inputs::putArray);
        inputs.required("importNotes").forEach(FormatOne::message);
        ArrayNode models = NODES.arrayNode();
        options.required("models").forEach(model -> models.add(id(model)));
        if (models.size() == MODELS) {
            // Every model was chosen, so the current rules are too, once they are given.
            models.add("current");
        }
        options.set("swarm", given(options.required("swarm")))
                .set("models", models)
                .put("effort", "automatic")
                .remove("forecastMethod");
        holder.set("options", options);
    }

    private void product(ObjectNode product, ObjectNode today) {
        if (product.hasNonNull("comparison")) {
            comparison(product.required("comparison"));
        } else {
            message(product.required("failure"));
        }
        if (product.required("holdOut") instanceof ObjectNode holdOut) {
            comparison(holdOut.required("fitted"));
            comparison(holdOut.required("heldOut"));
            holdOut.put("carriedOn", false);
        }
        product.path("risk").path("models").forEach(model -> toId(model, "model"));
        if (product.required("sweep") instanceof ObjectNode sweep) {
            toId(sweep, "input");
            sweep.required("points")
                    .forEach(point ->
                            ((ObjectNode) point).set("costs", rekeyed(point.required("costs"), FormatOne::id)));
        }
        if (product.hasNonNull("today")) {
            today.put("model", id(product.required("today").required("model")));
        }
        product.remove("today");
    }

    private void comparison(JsonNode comparison) {
        LocalDate first = LocalDate.parse(comparison.required("firstDate").stringValue());
        ((ObjectNode) comparison)
                .put(
                        "lastDate",
                        first.plusDays(comparison.required("days").intValue() - 1L)
                                .toString())
                .remove("days");
        comparison.required("notes").forEach(FormatOne::message);
        comparison.required("results").forEach(result -> result((ObjectNode) result, comparison.required("product")));
    }

    private void result(ObjectNode result, JsonNode product) {
        JsonNode outcome = result.required("outcome");
        JsonNode alone = result.required("orderingAlone");
        JsonNode convergence = result.required("convergence");
        convergence.required("changes").forEach(change -> toId(change, "stage"));
        ObjectNode policy = policies.addObject()
                .set("product", product)
                .put("model", id(outcome.required("policy").required("model")))
                .put("origin", id(result.required("origin")))
                .set("values", parameters(outcome))
                .set("convergence", convergence);
        ArrayNode stores = policy.putArray("stores");
        outcome.required("stores").forEach(store -> stores.add(store.required("store")));
        result.removeAll().put("policy", policies.size() - 1).set("stores", outcome.required("stores"));
        if (!alone.isNull()) {
            policy.set("orderingAlone", parameters(alone));
            result.set("orderingAloneCost", alone.required("totalCost"));
        }
    }

    private static JsonNode parameters(JsonNode holder) {
        return rekeyed(holder.required("policy").required("levers"), name -> CaseUtils.toCamelCase(name, false, '_'));
    }

    private static void message(JsonNode message) {
        SavedMessage saved = SavedMessage.of(Message.rendered(
                message.required("english").stringValue(),
                message.required("chinese").stringValue()));
        ((ObjectNode) message)
                .removeAll()
                .put("key", saved.key())
                .putArray("arguments")
                .addAll(saved.arguments());
    }

    private static JsonNode given(JsonNode settings) {
        return rekeyed(settings.required("given"), FormatOne::id);
    }

    private static JsonNode rekeyed(JsonNode map, UnaryOperator<String> key) {
        ObjectNode rekeyed = NODES.objectNode();
        map.properties().forEach(entry -> rekeyed.set(key.apply(entry.getKey()), entry.getValue()));
        return rekeyed;
    }

    private static void toId(JsonNode holder, String field) {
        ((ObjectNode) holder).put(field, id(holder.required(field)));
    }

    private static String id(JsonNode constant) {
        return id(constant.stringValue());
    }

    /** Format 1 stored the names of Java constants. */
    private static String id(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
