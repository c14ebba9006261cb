package dev.fpe.agent.report.html;

import static dev.fpe.agent.cli.Samples.bare;
import static dev.fpe.agent.cli.Samples.echo;
import static dev.fpe.agent.cli.Samples.error;
import static dev.fpe.agent.cli.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fpe.agent.cli.Samples;
import dev.fpe.agent.cli.Workspace;
import dev.fpe.agent.results.Finding;
import dev.fpe.agent.results.Kind;
import dev.fpe.agent.results.Level;
import dev.fpe.agent.results.LineProfile;
import dev.fpe.agent.results.Location;
import dev.fpe.agent.results.Results;
import dev.fpe.agent.testing.Jars;
import dev.fpe.agent.testing.Jdk;
import dev.fpe.agent.testing.Run;
import dev.fpe.agent.testing.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Uses the report in headless Chromium, and leaves screenshots in target/screenshots. */
class BrowserIT {
    private static ChromeDriver browser;
    private static Path entry;

    @BeforeAll
    static void writeReportAndStartBrowser(@TempDir Path folder) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.find("chromium").toFile())
                .addArguments("--headless", "--window-size=1280,900", "--disable-gpu", "--disable-quic")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        File driver = Tools.find("chromedriver").toFile();

        Workspace work = new Workspace(folder);
        work.write(
                Samples.PATH,
                Samples.SOURCE.replace("a - b;", "a - b; // fpe:ignore </script><script>alert(1)</script>"));
        List<Finding> findings = new ArrayList<>(List.of(error(5), error(6), echo(7, 5)));
        IntStream.rangeClosed(1, 250)
                .forEach(number -> findings.add(bare(
                        Kind.SUSPECT_CONVERSION,
                        Level.NOTE,
                        new Location("com.acme.Money", "cents" + number, "Money.java", number))));
        List<LineProfile> profile = List.of(new LineProfile(line(5), 1e-3), new LineProfile(line(10), 1e-15));
        work.write("r.json", new Results(9, List.of(), List.of(), findings, profile));
        Run run = Run.of(
                folder,
                List.of(
                        Jdk.current().tool("java"),
                        "-jar",
                        Jars.agent().toString(),
                        "report",
                        "r.json",
                        "--sources",
                        "src",
                        "--html",
                        "html"));
        assertThat(run.status()).as(run.err()).isZero();
        entry = work.file("html/index.html");

        browser = new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void openOverview() {
        browser.get(entry.toUri().toString());
    }

    @Test
    void filtersByLevelAndKind() throws IOException {
        screenshot("overview");
        toggle("note");
        assertThat(shown())
                .singleElement()
                .extracting(WebElement::getText)
                .asString()
                .contains("Shapes.java:5");

        toggle("ill-conditioned");
        assertThat(find(".row.context").getText()).contains("Shapes.java:5");
        assertThat(find(".echoes .row").getText()).contains("Shapes.java:7");

        toggle("warning");
        assertThat(shown()).isEmpty();
        assertThat(find("#shown").getText()).isEqualTo("No finding matches these filters.");
    }

    @Test
    void revealsAndSearchesRowsBeyondTheFirst() {
        assertThat(shown()).hasSize(200);
        find("#more").click();
        assertThat(shown()).hasSize(251);

        find("[name=search]").sendKeys("acme.money CENTS250");
        assertThat(shown()).hasSize(1);
    }

    @Test
    void showsAcceptedFindingsOnRequestWithTheirReasonAsText() {
        toggle("note");
        toggle("yes");

        assertThat(shown().get(1).getText()).contains("Accepted by a comment: </script><script>alert(1)</script>");
    }

    @Test
    void aFindingLeadsToItsColouredLine() throws IOException {
        find(".headline").click();
        screenshot("source");

        assertThat(find(".card:target .wrong").getText()).isEqualTo("04");
        assertThat(Stream.of("#L4", "#L5", "#L10").map(id -> find(id).getCssValue("background-color")))
                .doesNotHaveDuplicates();
        assertThat(browser.manage().logs().get(LogType.BROWSER)).isEmpty();
    }

    private static void toggle(String filter) {
        find("input[value=" + filter + "]").click();
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<WebElement> shown() {
        return browser.findElements(By.cssSelector("#findings > li:not([hidden])"));
    }

    private static void screenshot(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/screenshots"));
        Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
}
