package io.github.partwise.contract;

import static io.github.partwise.PartwiseAssertions.assertThat;

import io.github.partwise.Convention;
import io.github.partwise.Screen;
import io.github.partwise.tree.MigrationTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationContract extends ContractTestBase {
    private MigrationTable table;

    @BeforeEach
    void readTheTable(@TempDir Path folder) throws IOException {
        table = MigrationTable.read(Files.writeString(folder.resolve("markers.csv"), """
                old_attribute,old_value,in,new_attribute,new_value,deprecated_in
                data-component,text,Button,data-part,Label,4.2.0
                data-component,text,Tab,data-component,text,
                data-slot,icon,,data-part,Icon,
                data-component,Shim,,,,4.3.0
                token,--old,,token,--new,4.3.0
                """));
    }

    @Test
    void oldValuesAreListedWithTheirRows() {
        Screen screen = render("""
                <p data-component=Button><i data-slot=icon></i><b data-component=text>Save</b></p>
                <p data-component=Tab><b data-component=text></b></p><hr data-component=Shim>
                """);

        assertThat(screen.component("Tab")).hasNoOldValues(table);
        assertThat(screen.with(Convention.migrating(table)).component("Button").part("Label"))
                .hasText("Save");
        fails(() -> assertThat(screen).hasNoOldValues(table)).isEqualTo("""
                Expected the page to have no old values, but it has 3 old values.
                  found:
                    data-slot=icon -> data-part=Icon, at Button > <i>
                    data-component=text in Button -> data-part=Label, deprecated in 4.2.0, at Button > text
                    data-component=Shim -> (nothing), deprecated in 4.3.0, at Shim""");
    }

    @Test
    void aMigratedPageHasNoOldValuesButAnEmptyOneProvesNothing() {
        assertThat(render("<p data-component=AnchoredOverlay><b data-part=Label></b></p>"))
                .hasNoOldValues(MigrationTable.primer());
        fails(() -> assertThat(render("<p>Not found</p>")).hasNoOldValues(table))
                .contains("it has no markers");
    }

    @Test
    void staticHtmlHasNoConsole() {
        thrown(
                        UnsupportedOperationException.class,
                        () -> assertThat(Screen.ofHtml("<p>")).hasLoggedDeprecationOf("Shim"))
                .contains("Static HTML cannot know what a page logs");
    }

    @Test
    @Tag("browser")
    void aWarningCountsForAsLongAsItsPageLasts() {
        if (isRefusedForWantOfAConsole()) {
            return;
        }
        Screen screen = render("""
                <script>
                  console.warn('The marker\\n<PH_Title> is deprecated.');
                  setTimeout(() => console.error('Deprecation:', 'List.Item'), 200);
                </script>
                """).withTimeout(PATIENT);

        assertThat(screen).hasLoggedDeprecationOf("List.Item").hasLoggedDeprecationOf("PH_Title");
        assertThat(browser().recording(new ArrayList<>())).hasLoggedDeprecationOf("PH_Title");

        browser().run("console.warn('Unread is deprecated')");
        Screen next = render("<p>");
        fails(() -> assertThat(next).hasLoggedDeprecationOf("PH_Title"))
                .contains("to have logged that \"PH_Title\" is deprecated");
        fails(() -> assertThat(next).hasLoggedDeprecationOf("Unread")).doesNotContain("Unread is deprecated");
    }

    @Test
    @Tag("browser")
    void onlyAWarningAboutThatVeryValueCounts() {
        if (isRefusedForWantOfAConsole()) {
            return;
        }
        Screen screen = render("""
                <script>
                  console.log('Logged is deprecated');
                  console.warn('Slow is slow');
                  console.warn('List.Item is deprecated');
                </script>
                """);
        assertThat(screen.withTimeout(PATIENT)).hasLoggedDeprecationOf("List.Item");

        for (String value : new String[] {"Logged", "Slow", "List", "Item", "http"}) {
            fails(() -> assertThat(screen).hasLoggedDeprecationOf(value))
                    .contains("but no warning says so.", "\n    List.Item is deprecated");
        }
    }

    private static boolean isRefusedForWantOfAConsole() {
        if (browser().givesConsole()) {
            return false;
        }
        thrown(
                        UnsupportedOperationException.class,
                        () -> assertThat(render("<p>")).hasLoggedDeprecationOf("Shim"))
                .endsWith("does not give its console. Use Chromium, or PlaywrightScreen.");
        return true;
    }
}
