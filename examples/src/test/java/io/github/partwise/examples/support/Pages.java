package io.github.partwise.examples.support;

import io.github.partwise.contract.PageServer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The pages of {@code src/pages}, as {@code build.mjs} has built them, served on loopback. */
public final class Pages {
    private static final Path BUILT = Path.of("target", "pages");
    private static PageServer server;

    private Pages() {}

    /** The address of a page, by the name of its folder: {@code "primer"}, or {@code "gallery/38.13.0"}. */
    public static String url(String name) {
        Path index = BUILT.resolve(name).resolve("index.html");
        if (!Files.isRegularFile(index)) {
            throw new IllegalArgumentException("There is no " + index + ". Check the name, or run `node build.mjs`.");
        }
        return server().url("/" + name + "/index.html");
    }

    /** Serves the HTML and returns its address. */
    public static String serve(String html) {
        return server().page(html);
    }

    private static synchronized PageServer server() {
        if (server == null) {
            server = Files.isDirectory(BUILT) ? new PageServer().serveFolder(BUILT) : new PageServer();
        }
        return server;
    }
}
