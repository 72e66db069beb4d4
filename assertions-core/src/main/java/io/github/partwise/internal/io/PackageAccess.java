package io.github.partwise.internal.io;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Reaches a member of a public type that other packages need and users do not, and so is not public itself. */
public final class PackageAccess {
    private final MethodHandle member;

    private interface Finder {
        MethodHandle find(MethodHandles.Lookup lookup) throws ReflectiveOperationException;
    }

    private PackageAccess(Class<?> owner, Finder finder) {
        try {
            member = finder.find(MethodHandles.privateLookupIn(owner, MethodHandles.lookup()));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    public static PackageAccess method(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        return new PackageAccess(
                owner, lookup -> lookup.findVirtual(owner, name, MethodType.methodType(result, parameters)));
    }

    public static PackageAccess constructor(Class<?> owner, Class<?>... parameters) {
        return new PackageAccess(
                owner, lookup -> lookup.findConstructor(owner, MethodType.methodType(void.class, parameters)));
    }

    /** The receiver of a method comes first. */
    public Object call(Object... arguments) {
        try {
            return member.invokeWithArguments(arguments);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable undeclared) {
            throw new LinkageError(undeclared.getMessage(), undeclared);
        }
    }
}
