package io.github.partwise.playwright;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.contract.Browsers;
import io.github.partwise.contract.Recorder;
import io.github.partwise.contract.Rig;
import java.util.List;
import java.util.Map;

/** Runs the contract suite through Playwright. */
public final class PlaywrightRig implements Rig {
    private final Playwright playwright = Playwright.create(new Playwright.CreateOptions()
            .setEnv(Browsers.chromium().isPresent() ? Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1") : Map.of()));
    final Browser browser = chromium();
    final Page page = browser.newPage();

    private Browser chromium() {
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setArgs(Browsers.chromiumFlags());
        Browsers.chromium().ifPresent(options::setExecutablePath);
        return playwright.chromium().launch(options);
    }

    @Override
    public Screen open(String url) {
        page.navigate(url);
        return PlaywrightScreen.of(page);
    }

    @Override
    public Object run(String statements) {
        return page.evaluate("() => {" + statements + "\n}");
    }

    @Override
    public void click(Query query) {
        PlaywrightScreen.locator(query).click();
    }

    @Override
    public Screen recording(List<String> scripts) {
        return PlaywrightScreen.of((Frame) Recorder.around(page.mainFrame(), scripts, Frame.class));
    }

    @Override
    public Rig another() {
        return new PlaywrightRig();
    }

    @Override
    public void close() {
        playwright.close();
    }
}
