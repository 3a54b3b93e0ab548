package dev.telar.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.parallel.model.ParallelProblem;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The pages in a real browser. */
class PageTest {

    private static Browser browser;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        Stream.ofNullable(browser).forEach(Browser::close);
    }

    @Test
    void theGanttChartZoomsSearchesAndTellsOfABar() {
        show(Telar.solve(Telar.read(Examples.WORKSHOP), Examples.steps(1)));
        String whole = browser.picture("canvas.rows");
        String range = browser.find(".range").getText();

        browser.find(".zoomIn").click();
        assertThat(browser.picture("canvas.rows")).isNotEqualTo(whole);
        assertThat(browser.find(".range").getText()).isNotEqualTo(range);
        browser.find(".fit").click();
        assertThat(browser.picture("canvas.rows")).isEqualTo(whole);

        browser.find("input").sendKeys("PARKA");
        assertThat(browser.find(".found").getText()).isEqualTo("2 found");
        assertThat(browser.picture("canvas.rows")).isNotEqualTo(whole);
        browser.find("input").clear();
        browser.find("input").sendKeys("a-101", Keys.ENTER);
        assertThat(browser.find(".found").getText()).isEqualTo("A-101 on Big line, 1 of 1");

        browser.picture("canvas.rows");
        new Actions(browser.driver())
                .moveToElement(browser.find("canvas.rows"), -500, -38)
                .perform();
        assertThat(browser.find(".tip").getText())
                .contains("A-101", "polo", "Mon 1 Mar 08:00 to Mon 1 Mar 13:00", "Quantity 200");
        assertThat(range).startsWith("Mon 1 Mar 08:00 to");
        browser.assertQuiet();
    }

    @Test
    void usersTextStaysTextAndTheLateOrdersSort() {
        String script = "</script><script>console.error(1)</script>";
        ParallelProblem problem = Examples.parallel(
                folder,
                "'name': '<!--<b>', 'machines': [{'id': '<img src=x>'}], 'jobs': [{'id': '" + script
                        + "', 'duration': 1, 'due': 0}, {'id': '=SUM(A1)', 'duration':"
                        + " 10, 'due': 0}, {'id': '&amp;', 'duration': 2, 'due': 0}]");
        show(Telar.solve(problem, Examples.steps(1)));
        String orders = "section.table:nth-of-type(2) ";

        assertThat(browser.find("h1").getText()).isEqualTo("<!--<b>");
        assertThat(browser.texts(orders + "td:first-child")).containsExactly("=SUM(A1)", "&amp;", script);
        browser.find(orders + "th:nth-child(6) button").click();
        assertThat(browser.texts(orders + "td:nth-child(6)")).containsExactly("1", "3", "13");
        browser.assertQuiet();
    }

    @ParameterizedTest
    @CsvSource({
        "garment-plant, Late orders",
        "print-shop, Sequence",
        "injection-plant, Shortfalls",
        "failing-machine, Cost shares"
    })
    void everyTypesPageOpensWithItsFigures(String name, String section) {
        show(Telar.solve(Telar.read(Path.of("data", name + ".json")), Examples.steps(1)));

        assertThat(browser.texts(".figure").get(1)).startsWith("Gap to the bound");
        assertThat(browser.texts("h2")).contains(section);
        assertThat(browser.find("body").getText()).doesNotContain("NaN", "undefined", "null");
        browser.assertQuiet();
    }

    @Test
    void aBrokenPlanAnEmptyOneAndATradeoffHavePagesToo() {
        show(Telar.check(
                Telar.read(Examples.WORKSHOP),
                Examples.write(folder, "plan.csv", "job,machine\nA-102,Nowhere\nZ,Big line\n")));
        assertThat(browser.texts("h2")).startsWith("Broken rules");
        browser.assertQuiet();

        show(Telar.solve(Telar.read(Examples.CASES.resolve("no-jobs.json")), Examples.steps(1)));
        browser.assertQuiet();

        Telar.write(
                Telar.tradeoff(
                        Telar.read(Examples.CASES.resolve("bicriteria-0.1.json")), List.of(), 9, Examples.steps(1)),
                folder.resolve("front.html"));
        browser.open(folder.resolve("front.html"));
        assertThat(browser.texts("circle")).hasSize(2);
        browser.assertQuiet();
    }

    private void show(Result result) {
        Telar.write(result, folder.resolve("plan.html"));
        browser.open(folder.resolve("plan.html"));
    }
}
