package io.github.partwise.selenium;

import io.github.partwise.Query;
import io.github.partwise.Screen;
import io.github.partwise.contract.Browsers;
import io.github.partwise.contract.Recorder;
import io.github.partwise.contract.Rig;
import java.util.List;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.TakesScreenshot;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Interactive;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Runs the contract suite through Selenium. */
public final class SeleniumRig implements Rig {
    final RemoteWebDriver driver = chromium();

    private static RemoteWebDriver chromium() {
        ChromeOptions options =
                new ChromeOptions().addArguments("--headless=new").addArguments(Browsers.chromiumFlags());
        Browsers.chromium().ifPresent(path -> options.setBinary(path.toFile()));
        ChromeDriverService.Builder service = new ChromeDriverService.Builder();
        Browsers.chromedriver().ifPresent(path -> service.usingDriverExecutable(path.toFile()));
        return new ChromeDriver(service.build(), options);
    }

    @Override
    public Screen open(String url) {
        driver.get(url);
        return SeleniumScreen.of(driver);
    }

    @Override
    public Object run(String statements) {
        return driver.executeScript(statements);
    }

    @Override
    public void click(Query query) {
        SeleniumScreen.element(query).click();
    }

    @Override
    public Screen recording(List<String> scripts) {
        return SeleniumScreen.of((WebDriver) Recorder.around(
                driver, scripts, WebDriver.class, JavascriptExecutor.class, TakesScreenshot.class, Interactive.class));
    }

    @Override
    public Rig another() {
        return new SeleniumRig();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
