package io.github.partwise.examples.demo;

import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;
import static org.junit.platform.launcher.TagFilter.includeTags;

import io.github.partwise.Convention;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.examples.support.Driver;
import io.github.partwise.examples.support.Program;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** {@code ./run demo}: runs the test classes tagged {@code demo}, then makes one check fail to show its message. */
public final class Demo {
    private Demo() {}

    public static void main(String[] args) {
        Program.runAndExit(() -> run(!List.of(args).contains("--no-browser")));
    }

    private static void run(boolean browser) {
        Launcher launcher = LauncherFactory.create();
        var checklist = new Checklist(System.out);
        launcher.execute(tagged(browser ? "demo" : "demo & !browser"), checklist);
        System.out.println("\n" + checklist.total());
        if (!browser) {
            System.out.println("\nLeft out, for want of a browser or Node:");
            TestPlan rest = launcher.discover(tagged("demo & browser"));
            rest.getRoots().stream()
                    .flatMap(engine -> rest.getChildren(engine).stream())
                    .map(TestIdentifier::getDisplayName)
                    .forEach(name -> System.out.println("  " + name));
        }
        if (!checklist.allPassed()) {
            System.exit(1);
        }
        showFailure(
                browser
                        ? Driver.PLAYWRIGHT.open("primer").with(Convention.primer())
                        : Screen.ofHtml(Path.of("src/pages/shop/index.html")));
    }

    private static LauncherDiscoveryRequest tagged(String expression) {
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(selectPackage("io.github.partwise.examples"))
                .filters(includeTags(expression))
                .configurationParameter(
                        ClassOrderer.DEFAULT_ORDER_PROPERTY_NAME, ClassOrderer.DisplayName.class.getName())
                .build();
    }

    private static void showFailure(Screen screen) {
        Query item = screen.withTimeout(Duration.ofSeconds(1))
                .component("ActionList.Item")
                .withState("variant", "danger");
        try {
            assertThat(item.part("Lable")).exists();
        } catch (AssertionError failure) {
            System.out.println("\nA failure, made on purpose by assertThat(item.part(\"Lable\")).exists():\n");
            System.out.print(failure.getMessage().strip().indent(2));
            return;
        }
        throw new IllegalStateException("A check on a misspelt part passed.");
    }
}
