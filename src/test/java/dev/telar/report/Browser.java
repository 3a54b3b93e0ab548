package dev.telar.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Peers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, with a record of what its pages log and request. The test is skipped where there is none. */
public final class Browser implements AutoCloseable {

    private static final Pattern REQUEST = Pattern.compile("\"url\":\"([^\"]*)\"");

    private final ChromeDriver driver;

    public Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Peers.program("chromium", "chromium-browser", "google-chrome")
                        .toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1400,1000",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-dev-shm-usage")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Peers.program("chromedriver").toFile())
                        .build(),
                options);
    }

    public ChromeDriver driver() {
        return driver;
    }

    public void open(Path page) {
        driver.get("about:blank");
        requests();
        driver.get(page.toUri().toString());
        awaitPaint();
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** What a canvas shows, as text that differs if it does. */
    public String picture(String selector) {
        awaitPaint();
        return (String) driver.executeScript("return arguments[0].toDataURL()", find(selector));
    }

    /** Asserts that the page has logged nothing, and has asked for nothing but local files. */
    public void assertQuiet() {
        assertThat(driver.manage().logs().get("browser").getAll()).isEmpty();
        assertThat(requests()).isNotEmpty().allMatch(url -> url.matches("(file|data):.*"));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private void awaitPaint() {
        driver.executeAsyncScript(
                "requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(arguments[0])))");
    }

    private List<String> requests() {
        return driver.manage().logs().get("performance").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("\"Network.requestWillBeSent\""))
                .flatMap(message -> REQUEST.matcher(message).results().map(url -> url.group(1)))
                .toList();
    }
}
