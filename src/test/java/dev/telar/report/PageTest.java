package dev.telar.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.TimedPlans;
import dev.telar.model.Result;
import dev.telar.parallel.model.ParallelProblem;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

/** The pages in a real browser. */
class PageTest {

    /** The pixels of a row in a small chart, and of the heading above its resources. */
    private static final int ROW = 38;

    private static final int HEADING = 26;
    private static final String BLANK = "0,0,0";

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

    @Test
    void resourcesHaveRowsThatTellWhatHoldsThem() {
        show(TimedPlans.checked(TimedPlans.molding(folder)));
        // The rows are P1, P2, the heading, the setters, K1 and K2, over 30 minutes.
        int setters = 2 * ROW + HEADING;

        assertThat(tipAt(23.0 / 30, 0)).contains("Remount from 20", "Mounted: K1", "For the setup: setters (1 of 2)");
        assertThat(tipAt(29.0 / 30, ROW)).contains("Setup from 21 to 23", "28 to 30");
        assertThat(tipAt(18.0 / 30, ROW)).contains("Late by 8 minutes: waiting for a mold or tool (K1)");
        assertThat(tipAt(21.5 / 30, setters))
                .contains("load 16.7%", "2 of 2 in use", "Setup of D on P1 (1), 20 to 22", "Setup of E on P2");
        assertThat(tipAt(8.0 / 30, setters + ROW)).contains("K1", "load 80.0%", "Stays on P1 for B, 6 to 10");
        assertThat(tipAt(18.0 / 30, setters + ROW)).contains("C on P2, 14 to 20");

        assertThat(colourAt(21.0 / 30, ROW / 2)).as("a remount").isEqualTo("122,31,162");
        assertThat(colourAt(26.0 / 30, ROW + 18)).as("set up early").isEqualTo("125,138,153");
        assertThat(colourAt(26.0 / 30, ROW + 12)).as("no setup after its end").isEqualTo(BLANK);
        assertThat(colourAt(8.0 / 30, setters + ROW + 18))
                .as("a mold that stays")
                .isEqualTo("125,138,153");
        assertThat(colourAt(21.5 / 30, setters + 10)).as("both setters").isEqualTo("79,124,172");
        assertThat(colourAt(1.0 / 30, setters + 10)).as("one setter").isEqualTo(BLANK);
        assertThat(colourAt(1.0 / 30, setters + 30)).as("one setter").isEqualTo("79,124,172");
        assertThat(colourAt(27.0 / 30, setters + 10)).as("their time off").isNotEqualTo(BLANK);
        assertThat(browser.texts("h2")).contains("Load by resource", "Resources");
        assertThat(browser.find("body").getText()).doesNotContain("NaN", "undefined", "null", "Show more");
        browser.assertQuiet();
    }

    @Test
    void aMoldOnTwoPressesAtOnceIsRed() {
        show(TimedPlans.checked(
                TimedPlans.plan(TimedPlans.molding(folder).problem(), "A P1 0 2 2 6", "C P2 4 6 6 10")));
        int mold = 3 * ROW + HEADING + ROW / 2;

        assertThat(colourAt(0.53, mold)).isEqualTo("208,28,31");
        assertThat(colourAt(0.33, mold)).isEqualTo("91,155,213");
        browser.assertQuiet();
    }

    @Test
    void anOrdersStepsAndPrecedencesAreLinkedWhileItIsPointedAtOrFollowed() {
        show(TimedPlans.checked(TimedPlans.routed(folder)));
        String whole = browser.picture("canvas.rows");
        assertThat(browser.texts(".link.faint")).hasSize(5);

        assertThat(tipAt(7.0 / 20, ROW)).contains("Step 20 (2 of 3) on sew");
        assertThat(browser.texts(".link.followed.step")).hasSize(2);
        assertThat(browser.texts(".link.followed.precedence")).hasSize(1);
        assertThat(browser.texts(".outline")).hasSize(3);
        assertThat(tipAt(17.0 / 20, 2 * ROW)).contains("After A", "waiting for a preceding order (A)");
        assertThat(browser.texts(".link.followed")).hasSize(1);
        assertThat(tipAt(13.0 / 20, ROW)).contains("held up at an earlier step (step 10 on cut)");

        new Actions(browser.driver()).click().moveToElement(browser.find("h1")).perform();
        assertThat(browser.picture("canvas.rows")).isNotEqualTo(whole);
        assertThat(browser.texts(".link.followed")).hasSize(2);
        browser.find("canvas.rows").sendKeys(Keys.ESCAPE);
        assertThat(browser.picture("canvas.rows")).isEqualTo(whole);
        assertThat(browser.texts(".link.followed")).isEmpty();
        assertThat(browser.texts("section:nth-of-type(3) td:nth-child(3)"))
                .containsExactly("cut, sew, sew", "cut, sew, sew", "pack");
        browser.assertQuiet();
    }

    @Test
    void ofManyMoldsTheBusiestAreShownAndTheRestUnfoldOrAreFound() {
        String jobs = IntStream.range(0, 70)
                .mapToObj(j -> "{'id': 'J" + j + "', 'resource': '<img src=x>" + j + "!', 'duration': " + (j + 1) + "}")
                .collect(Collectors.joining(", "));
        String[] tasks = IntStream.range(0, 70)
                .mapToObj(j -> "J" + j + " P " + j * (j + 1) / 2 + " " + (j + 1) * (j + 2) / 2)
                .toArray(String[]::new);
        show(TimedPlans.checked(TimedPlans.plan(
                Examples.parallel(folder, "'machines': [{'id': 'P'}], 'jobs': [" + jobs + "]"), tasks)));

        assertThat(browser.find(".unfold").getText()).isEqualTo("10 of 70 resources. Show more");
        assertThat(chartHeight()).isCloseTo(11 * ROW + HEADING, within(1));
        assertThat(tipAt(0.99, ROW + HEADING)).startsWith("<img src=x>69!").contains("J69 on P");
        browser.find("input").sendKeys(">3!");
        assertThat(browser.find(".found").getText()).isEqualTo("1 found");
        assertThat(chartHeight()).isCloseTo(12 * ROW + HEADING, within(1));
        browser.find(".unfold").click();
        assertThat(chartHeight()).isCloseTo(62 * ROW + HEADING, within(2));
        browser.find(".fold").click();
        assertThat(chartHeight()).isCloseTo(12 * ROW + HEADING, within(1));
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

    private int chartHeight() {
        browser.picture("canvas.rows");
        return browser.find("canvas.rows").getRect().getHeight();
    }

    /** Pixels from the chart's left edge, for a share of its time. The links' layer is cut off where the names end. */
    private int x(double share) {
        double names = Double.parseDouble(
                        browser.find("svg.links").getCssValue("clip-path").replaceAll(".* |%.*", ""))
                / 100;
        return (int) (browser.find("canvas.rows").getRect().getWidth() * (names + share * (1 - names)));
    }

    private String tipAt(double share, int rowTop) {
        Rectangle chart = browser.find("canvas.rows").getRect();
        new Actions(browser.driver())
                .moveToLocation(chart.getX() + x(share), chart.getY() + rowTop + ROW / 2)
                .perform();
        return browser.find(".tip").getText();
    }

    /** Red, green and blue. */
    private String colourAt(double share, int y) {
        String script = """
                const [canvas, x, y] = arguments;
                const scale = canvas.width / canvas.clientWidth;
                const copy = new OffscreenCanvas(1, 1).getContext("2d");
                copy.drawImage(canvas, -Math.round(x * scale), -Math.round(y * scale));
                return copy.getImageData(0, 0, 1, 1).data.slice(0, 3).join();""";
        return (String) browser.driver().executeScript(script, browser.find("canvas.rows"), x(share), y);
    }

    private void show(Result result) {
        Telar.write(result, folder.resolve("plan.html"));
        browser.open(folder.resolve("plan.html"));
    }
}
