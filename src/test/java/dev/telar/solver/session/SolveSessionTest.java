package dev.telar.solver.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.solver.ParallelModel;
import dev.telar.solver.SolverModel;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a solve refuses to publish, and that solves do not disturb each other. */
class SolveSessionTest {

    private final ParallelProblem problem = RandomProblems.withEverything(1, 20, 3);

    @ParameterizedTest
    @ValueSource(strings = {"default", "edd"})
    void aBoundThatThePlanBeatsIsRefused(String config) {
        assertThatThrownBy(() -> solve(config, Long.MAX_VALUE / 2, 0))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("beats the bound");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "edd"})
    void aCostThatIsNotTheCheckersIsRefused(String config) {
        assertThatThrownBy(() -> solve(config, Long.MIN_VALUE, 1))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("and the checker at");
    }

    @Test
    void solvesAtOnceGiveThePlansThatTheyGiveAlone() throws Exception {
        Problem shop = Telar.read(Path.of("data/print-shop.json"));
        Problem molds = Telar.read(Path.of("data/injection-plant.json"));
        Problem parts = Telar.read(Path.of("data/failing-machine.json"));
        List<Callable<String>> solves = Stream.of(problem, problem, shop, shop, molds, molds, parts, parts)
                .<Callable<String>>map(each -> () -> planOf(each))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(solves.size());
        try {
            List<Future<String>> together = pool.invokeAll(solves);

            for (int i = 0; i < solves.size(); i++) {
                assertThat(together.get(i).get()).isEqualTo(solves.get(i).call());
            }
        } finally {
            pool.shutdown();
        }
    }

    private static String planOf(Problem problem) throws IOException {
        StringWriter json = new StringWriter();
        Telar.writeJson(Telar.solve(problem, Examples.steps(2).withThreads(2)), json);
        return json.toString().replaceAll("\"seconds\".*", "");
    }

    /** Solves with a model that states this bound, and whose objectives are too high by this error. */
    private void solve(String config, long bound, int error) {
        ParallelModel honest = new ParallelModel(problem);
        InvocationHandler faults = (proxy, method, arguments) -> switch (method.getName()) {
            case "lowerBound" -> bound;
            case "objective" -> honest.objective((long) arguments[0]).add(BigDecimal.valueOf(error));
            default ->
                method.isDefault()
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(honest, arguments);
        };
        SolverModel<?> model = (SolverModel<?>)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {SolverModel.class}, faults);
        SolveSession.run(ParallelModel.DOMAIN, () -> model, Examples.steps(1).withConfig(config));
    }
}
