package io.github.partwise.contract;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Stands between Partwise and a driver, and notes the source of each script call. */
public final class Recorder {
    private final List<String> scripts;
    private final Class<?>[] interfaces;
    private final IdentityHashMap<Object, Object> proxies = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Object> reals = new IdentityHashMap<>();

    private Recorder(List<String> scripts, Class<?>[] interfaces) {
        this.scripts = scripts;
        this.interfaces = interfaces;
    }

    /** Also stands before whatever the driver hands out that has one of the interfaces. */
    public static Object around(Object driver, List<String> scripts, Class<?>... interfaces) {
        return new Recorder(scripts, interfaces).wrap(driver);
    }

    private Object wrap(Object real) {
        Class<?>[] types =
                Arrays.stream(interfaces).filter(type -> type.isInstance(real)).toArray(Class<?>[]::new);
        InvocationHandler handler =
                (self, method, arguments) -> method.getName().equals("equals")
                        ? reals.get(arguments[0]) != null && real.equals(reals.get(arguments[0]))
                        : call(real, method, arguments);
        if (types.length == 0) {
            return real;
        }
        Object proxy = proxies.computeIfAbsent(
                real, key -> Proxy.newProxyInstance(Recorder.class.getClassLoader(), types, handler));
        reals.put(proxy, real);
        return proxy;
    }

    private Object unwrap(Object argument) {
        return reals.getOrDefault(argument, argument);
    }

    private Object call(Object real, Method method, Object[] arguments) throws Throwable {
        if (method.getName().matches("execute.*Script|evaluate.*")) {
            scripts.add((String) arguments[0]);
        } else if (method.getName().equals("send") && arguments[0].equals("Runtime.evaluate")) {
            scripts.add(arguments[1].toString());
        }
        try {
            return wrap(method.invoke(
                    real,
                    arguments == null
                            ? null
                            : Arrays.stream(arguments).map(this::unwrap).toArray()));
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
