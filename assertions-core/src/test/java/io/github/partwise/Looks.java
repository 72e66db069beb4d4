package io.github.partwise;

import io.github.partwise.internal.look.Facts;
import io.github.partwise.internal.look.Label;
import io.github.partwise.internal.look.Request;
import java.util.List;

/** Tells tests which elements a query selects, which the public API does not. */
public final class Looks {
    private Looks() {}

    public static List<String> ids(Query query) {
        Request request = Request.all(query.target().steps(), Facts.LABEL);
        return query.target().look(request).all(Facts.LABEL).stream()
                .map(Label::id)
                .toList();
    }
}
