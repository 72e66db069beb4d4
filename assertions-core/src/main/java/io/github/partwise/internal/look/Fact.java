package io.github.partwise.internal.look;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.Function;

/**
 * One thing to read from an element. In a browser it is the export {@code name} of the page script's file
 * {@code module}; static HTML knows some facts by the same names and refuses the rest.
 *
 * @param subject what it is about, to say what a back end cannot know
 * @param arguments strings, numbers, booleans, nulls, steps, and lists of those
 */
public record Fact<T>(
        String module, String name, String subject, List<?> arguments, Function<JsonElement, T> decoder) {}
