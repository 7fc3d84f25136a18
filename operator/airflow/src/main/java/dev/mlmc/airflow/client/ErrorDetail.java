package dev.mlmc.airflow.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mlmc.runtime.json.Json;
import java.util.stream.Collectors;

/** Reads the three shapes of Airflow's errors. It leaves out what they echo of the request, which may be a password. */
final class ErrorDetail {
    private ErrorDetail() {}

    /** Empty if the body is none of Airflow's, as a proxy's page is. */
    static String of(byte[] body) {
        JsonNode detail;
        try {
            detail = Json.read(body, JsonNode.class).path("detail");
        } catch (IllegalArgumentException notJson) {
            return "";
        }
        if (detail.isArray()) {
            return detail.valueStream().map(ErrorDetail::violation).collect(Collectors.joining("; "));
        }
        return detail.isObject()
                ? detail.path("reason").asText(detail.path("message").asText())
                : detail.asText("");
    }

    private static String violation(JsonNode violation) {
        String field = violation.path("loc").valueStream().map(JsonNode::asText).collect(Collectors.joining("."));
        return field + ": " + violation.path("msg").asText();
    }
}
