package io.github.partwise.internal.structure;

import io.github.partwise.internal.look.MarkedElement;
import io.github.partwise.internal.tree.Tree;
import io.github.partwise.tree.AttributeTree;
import io.github.partwise.tree.TreeOptions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;

/** Reaches what the checks need of a tree and users do not. A public method would have to be kept for good. */
public final class Trees {
    private static final MethodHandle BUILD = method(TreeOptions.class, "build", AttributeTree.class, List.class);
    private static final MethodHandle INCLUDES_TEXT = method(TreeOptions.class, "includesText", boolean.class);
    private static final MethodHandle NODES = method(AttributeTree.class, "nodes", Tree.class);

    private Trees() {}

    public static AttributeTree of(List<MarkedElement> elements, TreeOptions options) {
        return (AttributeTree) call(BUILD, options, elements);
    }

    public static Tree nodes(AttributeTree tree) {
        return (Tree) call(NODES, tree);
    }

    static boolean includesText(TreeOptions options) {
        return (Boolean) call(INCLUDES_TEXT, options);
    }

    private static MethodHandle method(Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                    .findVirtual(owner, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static Object call(MethodHandle method, Object... arguments) {
        try {
            return method.invokeWithArguments(arguments);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable undeclared) {
            throw new LinkageError(undeclared.getMessage(), undeclared);
        }
    }
}
