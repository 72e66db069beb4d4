package io.github.partwise.examples.support;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import io.github.partwise.contract.Browsers;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** One headless Chromium for each driver, started on first use and closed when the JVM ends. Do not close them. */
public final class Chromium {
    // A field, because a logger that nothing refers to forgets its level.
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private static ChromeDriver driver;
    private static Page page;

    private Chromium() {}

    public static synchronized ChromeDriver selenium() {
        if (driver == null) {
            // Selenium warns when it has no DevTools bindings for this very release. Nothing here needs them.
            SELENIUM_LOG.setLevel(Level.SEVERE);
            var options = new ChromeOptions()
                    .addArguments(Browsers.chromiumFlags())
                    .addArguments("--headless=new", "--window-size=1280,860");
            Browsers.chromium().ifPresent(path -> options.setBinary(path.toFile()));
            var service = new ChromeDriverService.Builder();
            Browsers.chromedriver().ifPresent(path -> service.usingDriverExecutable(path.toFile()));
            List<ProcessHandle> earlier = ProcessHandle.current().children().toList();
            driver = new ChromeDriver(service.build(), options);
            List<ProcessHandle> started = ProcessHandle.current()
                    .children()
                    .filter(child -> !earlier.contains(child))
                    .toList();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> quit(started)));
        }
        return driver;
    }

    /** While the JVM shuts down, quitting does not always end chromedriver. */
    private static void quit(List<ProcessHandle> started) {
        try {
            driver.quit();
        } finally {
            started.forEach(process -> {
                process.descendants().forEach(ProcessHandle::destroy);
                process.destroy();
            });
        }
    }

    public static synchronized Page playwright() {
        if (page == null) {
            Playwright playwright = Playwright.create(createOptions());
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            Browser browser = playwright.chromium().launch(launchOptions());
            page = browser.newContext().newPage();
        }
        return page;
    }

    public static Playwright.CreateOptions createOptions() {
        var create = new Playwright.CreateOptions();
        Browsers.chromium().ifPresent(path -> create.setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        return create;
    }

    public static BrowserType.LaunchOptions launchOptions() {
        var launch = new BrowserType.LaunchOptions().setArgs(Browsers.chromiumFlags());
        Browsers.chromium().ifPresent(launch::setExecutablePath);
        return launch;
    }
}
