package io.github.partwise.examples.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openqa.selenium.manager.SeleniumManager;

/**
 * For {@code ./run}, where no package offers a browser: has Selenium Manager fetch a chromedriver for CHROME_BIN, or
 * else Chrome for Testing as well, and writes the browser's path and the driver's to the given file.
 */
public final class DownloadBrowser {
    private DownloadBrowser() {}

    public static void main(String[] args) throws IOException {
        String browser = System.getenv().getOrDefault("CHROME_BIN", "");
        List<String> request = new ArrayList<>(List.of("--browser", "chrome", "--skip-driver-in-path"));
        request.addAll(browser.isEmpty() ? List.of("--force-browser-download") : List.of("--browser-path", browser));
        var found = SeleniumManager.getInstance().getBinaryPaths(request);
        Files.writeString(Path.of(args[0]), found.getBrowserPath() + "\n" + found.getDriverPath() + "\n");
    }
}
