package io.github.partwise.internal.structure;

import io.github.partwise.internal.check.Failure;
import io.github.partwise.internal.io.Limits;
import io.github.partwise.internal.look.Fact;
import io.github.partwise.internal.look.Facts;
import io.github.partwise.internal.look.Json;
import io.github.partwise.internal.look.MarkedElement;
import io.github.partwise.internal.look.Observation;
import io.github.partwise.internal.look.Request;
import io.github.partwise.internal.look.Target;
import io.github.partwise.internal.tree.Tree;
import io.github.partwise.internal.verify.Waiter;
import io.github.partwise.tree.AttributeTree;
import io.github.partwise.tree.TreeOptions;
import java.time.Duration;
import java.util.List;

/** Takes the tree of a page in one look. */
public final class Capture {
    private Capture() {}

    /** Reads the tree of each match in turn. With no match it fails, because two empty trees would compare as equal. */
    public static AttributeTree now(Target target, TreeOptions options) {
        Fact<List<MarkedElement>> fact = fact(options);
        Observation seen = Waiter.read(target, at -> at.look(Request.all(target.steps(), fact)));
        String expectation = "to have a tree";
        return Waiter.obtain(target.within(Duration.ZERO), expectation, result -> {
            if (seen.count() == 0) {
                return List.of(Failure.notSingle(target.steps(), expectation, seen));
            }
            result.accept(Trees.of(seen.all(fact).stream().flatMap(List::stream).toList(), options));
            return List.of();
        });
    }

    /** A browser answers null for a tree past the limit, rather than read it. */
    static Fact<List<MarkedElement>> fact(TreeOptions options) {
        Fact<List<MarkedElement>> first = Facts.marked(Trees.includesText(options), Limits.TREE_NODES + 1);
        return new Fact<>(
                first.module(),
                "allMarked",
                first.subject(),
                first.arguments(),
                json -> Json.optional(first.decoder()).apply(json).orElseThrow(Tree::tooLarge));
    }
}
