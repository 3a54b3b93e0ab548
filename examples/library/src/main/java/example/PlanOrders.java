package example;

import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import java.nio.file.Path;
import java.time.Duration;

/** Plans the example workshop through Telar's API. */
public final class PlanOrders {

    private PlanOrders() {}

    public static void main(String[] args) {
        Problem problem = Telar.read(Path.of("data/workshop.json"));
        Result result = Telar.solve(problem, SolveOptions.defaults().withTime(Duration.ofSeconds(5)));
        System.out.println(Telar.summary(result));
        Telar.write(result, Path.of("plan.html"));
    }
}
