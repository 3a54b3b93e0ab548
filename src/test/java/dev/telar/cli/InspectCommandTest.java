package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a planner is told of a file: by inspect, in a plan's page and workbook, and through a saved mapping. */
class InspectCommandTest {

    private static final String WEEK = Examples.FILES.resolve("week.xlsx").toString();

    @TempDir
    private Path folder;

    @Test
    void aCleanWorkbookIsExplainedWithoutAWarning() {
        Ran ran = Ran.run("inspect", WEEK);

        assertThat(ran.err()).isEmpty();
        assertThat(ran.out().replaceAll(" +", " "))
                .contains(
                        "jobs: 60 rows from \"Orders\", header in row 4",
                        "Due Date -> due",
                        "unitTime, minutes per piece (stated)",
                        "priority 1 is the most urgent (assumed; priorityOrder=lowFirst)",
                        "a total: \"Total\" in row 65",
                        "\"Customer\" in \"Orders\", which is shown with the orders",
                        "the sheet \"Summary\"",
                        "Line 3 80 96");
    }

    /** Two 8-hour days for each line. A takes 6 hours at best, and only L2 can do the 4 hours of B. */
    @Test
    void theWorkIsHeldAgainstTheHoursUpToTheLastDueDate() {
        Path plant = Examples.csvFolder(folder, """
                jobs: id,duration (h),due,machine~A,12,2027-03-02,~B,8,2027-03-01,L2 # machines: id,speed~L1,1~L2,2
                # shifts: days,from,to~Mon-Fri,08:00,16:00 # settings: start,2027-03-01T00:00""");

        assertThat(Ran.run("inspect", plant.toString(), "--out", "-").out())
                .contains(
                        "\"work\": 10,",
                        "\"capacity\": 32,",
                        "{\"id\": \"L2\", \"hoursPerWeek\": 40, \"capacity\": 16, \"ownWork\": 4}",
                        "{\"column\": \"duration\", \"headers\": [\"duration (h)\"],"
                                + " \"unit\": \"hours\", \"basis\": \"stated\"}");
    }

    /** Up to minute 100, the two steps of sewing take at least 30 + 20, and each holds two of the three operators. */
    @Test
    void theWorkOfRoutesIsHeldAgainstEachGroupAndResource() {
        Path plant = Examples.csvFolder(folder, """
                jobs: id,due,mold~A,100,F1~B,90, # machines: id,group,speed~Saw,,1~S1,sew,1~S2,sew,2
                # routes: job,step,machine,duration~A,1,Saw,10~A,2,sew,60~B,1,sew,40
                # resources: id,capacity~operators,3 # needs: resource,machine,amount,use~operators,sew,2,run""");

        assertThat(Ran.run("inspect", plant.toString()).out().replaceAll(" +", " "))
                .contains(
                        "Saw 100 10",
                        "sew 2 50 200 25",
                        "operators 3 100 300 33",
                        "F1 1 40 100 40",
                        "at least 60 minutes");
        assertThat(Ran.run("inspect", plant.toString(), "--out", "-").out())
                .contains("\"groups\"", "{\"id\": \"operators\", \"size\": 3, \"capacity\": 300, \"work\": 100}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"print-shop.xlsx", "injection-plant.xlsx", "failing-machine.xlsx", "workshop.json"})
    void everyTypeCanBeInspected(String name) {
        Ran ran = Ran.run("inspect", "data/" + name);

        assertThat(ran.err()).isEmpty();
        assertThat(ran.out()).containsPattern("(jobs|pieces|parts): \\d+ rows");
        assertThat(Telar.inspect(Telar.read(Path.of("data", name)))).isEqualTo(ran.out());
    }

    @Test
    void aFileWithFaultsIsExplainedAsFarAsItWasRead() {
        Examples.write(folder, "orders.csv", "Order,Duration (h)\nA,2\nB,soon\n");

        Ran ran = Ran.line(folder, "inspect @orders.csv --machines 1");

        assertThat(ran.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(ran.out()).contains("as far as it could be read", "duration, hours");
        assertThat(ran.err()).contains("line 3", "\"soon\"");
    }

    @Test
    void thePageAndTheWorkbookCarryTheCustomersAndTheReading() throws IOException {
        Ran ran = Ran.line(folder, "solve " + WEEK + " --steps 1 --out @plan.html --out @plan.xlsx");

        assertThat(ran.out()).containsPattern("Assumed +priority 1 is the most urgent");
        assertThat(Files.readString(folder.resolve("plan.html")))
                .contains("What was understood", "Customer: Customer F", "call before shipping");
        List<Grid> sheets =
                Book.open(folder.resolve("plan.xlsx"), warning -> {}).orElseThrow().grids;
        assertThat(sheets).extracting(Grid::name).contains("what was understood");
        assertThat(sheets.get(1).lines().get(0).values())
                .extracting(Grid.Value::text)
                .contains("Customer", "Notes");
        assertThat(Ran.line(folder, "check " + WEEK + " @plan.xlsx"))
                .returns(0, Ran::status)
                .returns("", Ran::err);
    }

    @Test
    void ownColumnsThatAreNamedLikeAPlansDoNotConfuseCheck() {
        Examples.write(
                folder, "orders.csv", "Order,Duration (h),Start,Lateness,Status\nA,2,=1+1,x,Open\nB,1,y,z,Cancelled\n");

        assertThat(Ran.line(folder, "solve @orders.csv --machines 1 --steps 1 --out @plan.xlsx")
                        .out())
                .containsPattern("Left out +1 cancelled");
        assertThat(Ran.line(folder, "check @orders.csv @plan.xlsx --machines 1"))
                .returns(0, Ran::status)
                .returns("", Ran::err);
    }

    /** Tomorrow no order has two items and no date shows its order, and still both are read as they were today. */
    @Test
    void aSavedMappingReadsTomorrowsExportTheSameWay() {
        Examples.write(
                folder,
                "today.csv",
                "Docket,Item,Run (h),Wanted,Weight\nS1,10,2,13/03/2027,900\nS1,20,1,02/03/2027,80\n");
        Examples.write(folder, "tomorrow.csv", "Docket,Item,Run (h),Wanted,Weight\nS1,20,1,04/03/2027,80\n");

        Ran saved = Ran.line(
                folder,
                "inspect @today.csv --machines 2 --map id=Docket,due=Wanted,weight="
                        + " --set start=2027-03-01 --save-mapping @erp.json");
        Ran reused = Ran.line(folder, "convert @tomorrow.csv - --mapping @erp.json --set start=2027-03-02");

        assertThat(saved.err() + reused.err()).isEmpty();
        assertThat(reused.out())
                .contains(
                        "{\"id\": \"S1-20\", \"duration\": 60,"
                                + " \"due\": \"2027-03-04\", \"details\": {\"Weight\": \"80\"}}",
                        "{\"id\": \"2\"}");
        assertThat(Ran.line(folder, "inspect @today.csv --mapping data/workshop.json")
                        .err())
                .contains("a mapping has only the keys");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es"})
    void theTemplateSolvesAsItIsWithEveryColumnButTheRemarksInUse(String language) throws IOException {
        assertThat(Ran.line(folder, "template @new.xlsx --language " + language).status())
                .isZero();

        Problem problem = Telar.read(folder.resolve("new.xlsx"));
        assertThat(problem.reading().orElseThrow().unused()).hasSize(3);
        assertThat(problem.reading().orElseThrow().tables()).hasSize(10);
        // 6,000 at 1,200 an hour, and 2,500 at 750.
        assertThat(Telar.inspect(problem)).contains("37.5", "at least 8.33 hours");
        assertThat(Ran.line(folder, "solve @new.xlsx --steps 1"))
                .returns(0, Ran::status)
                .returns("", Ran::err);
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("new.xlsx"))) {
            assertThat(Files.readString(zip.getPath("xl/comments1.xml")).split("<comment "))
                    .hasSize(11);
        }
        assertThat(Ran.line(folder, "template @new.xlsx").err()).contains("this file exists");
    }
}
