package io.github.partwise.internal.look;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;

/** Why an element is hidden, and the element at fault. */
public record Hidden(String reason, Label culprit) {

    static Hidden of(JsonElement json) {
        JsonArray pair = json.getAsJsonArray();
        return new Hidden(pair.get(0).getAsString(), Label.of(pair.get(1)));
    }

    @Override
    public String toString() {
        return culprit
                + switch (reason) {
                    case "hidden" -> " has the hidden attribute";
                    case "display" -> " has display: none";
                    case "opacity" -> " has opacity: 0";
                    case "visibility" -> " has visibility: hidden";
                    case "content-visibility" -> " has content-visibility: hidden";
                    case "details" -> " is closed";
                    case "unslotted" -> " is assigned to no slot of its host";
                    default -> " has no width or no height";
                };
    }
}
