package io.github.partwise.contract;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;

/** Stands between Partwise and a driver, and notes the source of each script call. */
public final class Recorder {
    private Recorder() {}

    public static Object around(Object driver, List<String> scripts, Class<?>... interfaces) {
        return Proxy.newProxyInstance(Recorder.class.getClassLoader(), interfaces, (proxy, method, arguments) -> {
            if (method.getName().matches("execute.*Script|evaluate.*")) {
                scripts.add((String) arguments[0]);
            }
            try {
                return method.invoke(driver, arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        });
    }
}
