package io.github.partwise.playwright;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.github.partwise.PartwiseAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.TimeoutError;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.contract.ContractTestBase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaywrightScreenTest extends ContractTestBase {
    private final Locale locale = Locale.getDefault();
    private final Page page = ((PlaywrightRig) browser()).browser.newPage();
    private final Screen screen = PlaywrightScreen.of(page).withTimeout(PATIENT);

    @AfterEach
    void closePage() {
        Locale.setDefault(locale);
        page.context().close();
    }

    private static String rows(String... names) {
        return Stream.of(names)
                .map(name -> "<div><li data-component=Row><b data-part=Name>" + name
                        + "</b><button data-part=Delete id=" + name + "></button></li></div>")
                .collect(Collectors.joining());
    }

    @Test
    void aLocatorFollowsItsItemThroughAReorder() {
        page.setContent(rows("a", "b", "c"));
        Query rows = screen.component("Row");
        List<Locator> deletes = Stream.of(rows.withText("b"), rows.containingText("b"), rows.withPart("Name", "b"))
                .map(row -> PlaywrightScreen.locator(row.part("Delete")))
                .toList();
        Locator second = PlaywrightScreen.locator(rows.nth(1).part("Delete"));

        page.setContent(rows("b", "c"));
        deletes.forEach(delete -> assertThat(delete).hasId("b"));
        assertThat(second).hasId("c");

        page.setContent(rows("a", "c"));
        deletes.forEach(delete -> assertThat(delete).hasCount(0));
    }

    @Test
    void aScreenCanStartFromALocatorOrAFrame() {
        page.navigate(SERVER.page("<nav>" + rows("a") + "</nav><nav>" + rows("b") + "<iframe src='"
                + SERVER.page(rows("c")) + "'></iframe></nav>"));
        Screen last = PlaywrightScreen.of(page.locator("nav").last());
        Screen framed = PlaywrightScreen.of(page.frameLocator("iframe"));

        assertThat(last.component("Row")).hasTexts("b");
        assertThat(last.frame("iframe").component("Row")).hasTexts("c");
        assertThat(PlaywrightScreen.of(page.frames().get(1)).component("Row")).hasTexts("c");
        assertThat(PlaywrightScreen.locator(last.component("Row").part("Delete")))
                .hasId("b");
        assertThat(PlaywrightScreen.locator(framed.component("Row").part("Delete")))
                .hasId("c");
        fails(() -> assertThat(PlaywrightScreen.of(page.locator("nav"))
                                .withTimeout(Duration.ZERO)
                                .component("None"))
                        .doesNotExist())
                .endsWith("but the screen's own locator has 2 matches, not one.");
    }

    @Test
    void routeHandlersRunWhileACheckWaits() {
        page.route("**/greeting", route -> route.fulfill(new Route.FulfillOptions().setBody("Hello")));
        page.navigate(SERVER.page("""
                <p>Wait</p><script>setTimeout(async () => document.querySelector('p').textContent = await (await fetch('/greeting')).text(), 200)</script>"""));

        assertThat(screen.select("p")).hasText("Hello");
    }

    @Test
    void aPausedClockStopsNeitherALookNorTheTimeout() {
        // Playwright's clock cannot spell its own commands under the Turkish locale that these tests run in.
        Locale.setDefault(Locale.ROOT);
        page.clock().install();
        page.navigate(SERVER.page("<p>Before</p>"));
        page.clock().pauseAt("2100-01-01");
        page.evaluate("setTimeout(() => document.querySelector('p').textContent = 'After', 10)");

        fails(() -> assertThat(screen.withTimeout(Duration.ofMillis(200)).select("p"))
                        .hasText("After"))
                .contains("found:  \"Before\"");
        page.clock().runFor(10);
        assertThat(screen.select("p")).hasText("After");
    }

    @Test
    void anAlertGoesToTheUsersListenerWhileACheckWaits() {
        page.onDialog(Dialog::accept);
        page.setContent("<script>setTimeout(() => document.body.innerHTML = '<p>' + confirm('Sure?'), 200)</script>");

        assertThat(screen.select("p")).hasText("true");
    }

    @Test
    void anAlertThatIsLeftOpenEndsTheLookInsteadOfHangingIt() {
        List<Dialog> open = new ArrayList<>();
        page.onDialog(open::add);
        page.setContent("<p>Text</p><script>setTimeout(() => alert('Sure?'), 50)</script>");
        page.waitForCondition(() -> !open.isEmpty());

        // An engine either runs scripts beside an open dialog, or holds them back until it closes.
        assertThat(catchThrowable(() -> lookForOneSecond("r=>''")))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).hasMessageContaining("a dialog is open"));

        assertThat(Thread.interrupted()).isFalse();
        open.get(0).dismiss();
        assertThat(screen.select("p")).hasText("Text");
    }

    @Test
    void aFrozenPageEndsTheLookInsteadOfHangingIt() {
        page.setContent("<p>Text</p>");

        assertThatThrownBy(() -> lookForOneSecond("r=>{for(const end=Date.now()+4000;Date.now()<end;);}"))
                .isInstanceOf(TimeoutError.class)
                .hasMessageContaining("The page did not answer in 1 s. It is frozen");

        assertThat(Thread.interrupted()).isFalse();
        assertThat(screen.select("p")).hasText("Text");
    }

    @Test
    void onChromiumALookGoesThroughDevToolsAndIsNoGestureOfTheUser() {
        page.navigate(
                SERVER.page(
                        "<p></p><script>setInterval(() => document.querySelector('p').textContent = ++window.ticks > 20 && 'active: ' + navigator.userActivation.hasBeenActive, 5); ticks = 0</script>"));
        List<String> calls = new ArrayList<>();
        Screen recorded =
                PlaywrightScreen.of(PlaywrightRig.recorded(page, calls)).withTimeout(PATIENT);

        assertThat(recorded.select("p")).containsText("active: ");

        boolean chromium = isChromium();
        assertThat(calls).isNotEmpty().allMatch(call -> call.startsWith("{\"expression\"") == chromium);
        if (chromium) {
            assertThat(screen.select("p")).hasText("active: false");
        }
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void aCrashedPageFailsAtOnce(boolean lookedAtBefore, boolean crashKnown) {
        page.setContent("<p>Text</p>");
        if (lookedAtBefore) {
            assertThat(screen.select("p")).exists();
        }
        boolean chromium = isChromium();
        if (chromium) {
            assertThatThrownBy(() -> page.navigate("chrome://crash")).isInstanceOf(PlaywrightException.class);
        } else {
            // Only Chromium has an address that crashes a tab.
            page.close();
        }
        if (crashKnown) {
            assertThatThrownBy(() -> page.waitForCondition(() -> false)).isInstanceOf(PlaywrightException.class);
        }

        assertThatThrownBy(() -> assertThat(screen.select("p")).doesNotExist())
                .isInstanceOf(PlaywrightException.class)
                .hasMessageContaining(chromium ? "crashed" : "closed");
    }

    private boolean isChromium() {
        return page.context().browser().browserType().name().equals("chromium");
    }

    @Test
    void aFaultOfTheScriptReachesTheTest() {
        assertThatThrownBy(() -> lookForOneSecond("r=>{throw new RangeError('Too deep')}"))
                .isInstanceOf(PlaywrightException.class)
                .hasMessageContaining("Too deep");
    }

    private void lookForOneSecond(String function) {
        new PlaywrightDriver(page.mainFrame(), null).evaluate(function, Duration.ofSeconds(1));
    }

    @Test
    void aClosedPageOrADetachedFrameFailsAtOnce() {
        page.setContent("<iframe></iframe>");
        Frame frame = page.frames().get(1);
        page.evaluate("document.querySelector('iframe').remove()");
        page.waitForCondition(frame::isDetached);

        assertThatThrownBy(() -> assertThat(PlaywrightScreen.of(frame)
                                .withTimeout(Duration.ofHours(1))
                                .select("p"))
                        .doesNotExist())
                .isInstanceOf(PlaywrightException.class);
        page.close();
        assertThatThrownBy(
                        () -> assertThat(screen.withTimeout(Duration.ofHours(1)).select("p"))
                                .doesNotExist())
                .isInstanceOf(PlaywrightException.class)
                .hasMessageContaining("closed");
    }
}
