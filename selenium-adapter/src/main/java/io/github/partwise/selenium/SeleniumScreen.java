package io.github.partwise.selenium;

import io.github.partwise.Adapters;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WrapsDriver;
import org.openqa.selenium.WrapsElement;

/**
 * Screens on a Selenium driver. You own the browser: Partwise changes none of its timeouts, and leaves it in the window
 * and frame where it was.
 *
 * <pre>{@code
 * Query save = SeleniumScreen.of(driver).component("Button").withText("Save");
 * SeleniumScreen.element(save).click();
 * assertThat(save).hasState("loading");
 * }</pre>
 */
public final class SeleniumScreen {
    private SeleniumScreen() {}

    /** A screen of whichever window and frame the driver is in at the time of each check. */
    public static Screen of(WebDriver driver) {
        return screen(driver, null);
    }

    /**
     * A screen of what lies below an element. Once that element goes stale, checks throw Selenium's own exception.
     *
     * <pre>{@code SeleniumScreen.of(driver.findElement(By.id("sidebar"))).component("NavList.Item")}</pre>
     */
    public static Screen of(WebElement root) {
        WebElement element = root;
        while (!(element instanceof WrapsDriver) && element instanceof WrapsElement wrapper) {
            element = wrapper.getWrappedElement();
        }
        if (element instanceof WrapsDriver owned) {
            return screen(owned.getWrappedDriver(), root);
        }
        throw new IllegalArgumentException("The element does not say which driver it belongs to: " + root);
    }

    /**
     * Waits like a check for the query to have exactly one match, and returns that element. One that lies in a frame
     * enters the frame for each call on it, and leaves again.
     *
     * @throws AssertionError if there is no match, or several
     * @throws IllegalArgumentException if the query does not come from a Selenium screen
     */
    public static WebElement element(Query query) {
        return Adapters.locate(query, SeleniumDriver.class, (driver, match) -> driver.element(match.function()));
    }

    private static Screen screen(@Nullable WebDriver driver, @Nullable WebElement root) {
        if (!(driver instanceof JavascriptExecutor)) {
            throw new IllegalArgumentException("Partwise needs a driver that runs JavaScript, but got " + driver + ".");
        }
        return Adapters.screen(new SeleniumDriver(driver, root));
    }
}
