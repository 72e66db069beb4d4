package io.github.partwise.junit;

import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Lists the configuration parameters, so that a misspelt one can be refused. JUnit lets an extension look one up but
 * not list them, so this goes to the engine's own object. Where that is closed, the system properties remain.
 */
final class ConfigurationKeys {
    private static final String PARAMETERS = "org.junit.platform.engine.ConfigurationParameters";
    private static final Set<String> WAY = Set.of("configuration", "delegate", "configurationParameters");

    private ConfigurationKeys() {}

    static Set<String> of(ExtensionContext root) {
        Set<String> keys = new HashSet<>(System.getProperties().stringPropertyNames());
        try {
            Class<?> parameters =
                    Class.forName(PARAMETERS, false, root.getClass().getClassLoader());
            Optional<Object> at = Optional.of(root);
            for (int hops = 0; hops < 5 && at.isPresent() && !parameters.isInstance(at.get()); hops++) {
                at = next(at.get());
            }
            if (at.isPresent() && parameters.getMethod("keySet").invoke(at.get()) instanceof Set<?> all) {
                all.forEach(key -> keys.add(key.toString()));
            }
            return keys;
        } catch (ReflectiveOperationException | RuntimeException closed) {
            return keys;
        }
    }

    private static Optional<Object> next(Object holder) throws IllegalAccessException {
        for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (WAY.contains(field.getName()) && field.trySetAccessible()) {
                    return Optional.ofNullable(field.get(holder));
                }
            }
        }
        return Optional.empty();
    }
}
