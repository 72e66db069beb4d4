package io.github.partwise;

/**
 * Assertions on all the markers of a {@link Screen}. Each looks again until it holds or the screen's timeout is up.
 *
 * <pre>{@code assertThat(screen).followsConvention().matchesSnapshot(Path.of("src/test/snapshots/gallery.tree"));}</pre>
 */
public final class ScreenAssert extends PageAssertions<ScreenAssert, Screen> {
    ScreenAssert(Screen screen, Runner runner) {
        super(screen, ScreenAssert.class, screen.root(), runner);
    }
}
