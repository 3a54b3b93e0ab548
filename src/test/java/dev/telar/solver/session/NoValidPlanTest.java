package dev.telar.solver.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Front;
import dev.telar.model.Plan;
import dev.telar.model.Result;
import dev.telar.model.Violation;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.solver.ParallelFront;
import dev.telar.parallel.solver.ParallelModel;
import dev.telar.report.Findings;
import dev.telar.solver.FrontModel;
import dev.telar.solver.SolveContext;
import dev.telar.solver.SolverModel;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A search that ends on a plan with a forbidden changeover. The search here is blind: it plans the problem with that
 * changeover allowed, and its plan is checked against the problem that forbids it.
 */
class NoValidPlanTest {

    private static final String PLANT = """
            'machines': [{'id': 'M'}], 'jobs': [{'id': 'A', 'duration': 1, 'due': 1},
                {'id': 'B', 'duration': 2, 'due': 2}],
            'setups': [{'from': 'A', 'to': 'B', 'duration': 0}, {'from': 'B', 'to': 'A', 'duration': 0}]""";

    private ParallelProblem allowed;
    private ParallelProblem forbidden;
    private boolean excused = true;
    private boolean proves;

    @BeforeEach
    void read(@TempDir Path folder) {
        allowed = Examples.parallel(folder, PLANT);
        forbidden = Examples.parallel(folder, PLANT.replace("'duration': 0", "'duration': 'forbidden'"));
    }

    @Test
    void thePlanIsPublishedAndIsNotOptimalThoughItMeetsTheBound() throws IOException {
        Result result = solve();

        assertThat(result.verdict().violations()).extracting(Violation::rule).containsExactly("forbidden-changeover");
        assertThat(result.objective()).isEqualByComparingTo(result.bound());
        assertThat(result.optimal()).isFalse();
        assertThat(json(result)).contains("\"violations\"").doesNotContain("infeasible");
        assertThat(Findings.ofFailedSearch(result)).contains("has not proved", "[forbidden-changeover] Job \"B\"");
    }

    @Test
    void aProofIsStated() throws IOException {
        proves = true;
        Result result = solve();

        assertThat(json(result)).contains("\"infeasible\": true");
        assertThat(Findings.ofFailedSearch(result)).startsWith("It is proved that no plan keeps every rule.");
    }

    @Test
    void aViolationThatTheModelDoesNotExcuseIsRefused() {
        excused = false;

        assertThatThrownBy(this::solve)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("breaks a rule");
    }

    @Test
    void aProofThatThePlanContradictsIsRefused() {
        proves = true;
        forbidden = allowed;

        assertThatThrownBy(this::solve)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("made one that does");
    }

    @Test
    void aTradeoffGivesTheOneBestPlan() {
        proves = true;
        FrontModel<?> honest = new ParallelFront(allowed, List.of());
        FrontModel<?> model = proxy(FrontModel.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "own", "weighted" -> blind((SolverModel<?>) method.invoke(honest, arguments));
            case "plan" -> underTheRule(method.invoke(honest, arguments));
            case "solveExactly" -> true;
            default -> method.invoke(honest, arguments);
        });

        Front front = Tradeoff.of(ParallelModel.DOMAIN, model, 10, Examples.steps(1));

        assertThat(front.exact()).isFalse();
        assertThat(front.points())
                .singleElement()
                .matches(point -> point.infeasible() && !point.verdict().valid());
        assertThat(Telar.summary(front)).contains("It is proved", "[forbidden-changeover]");
    }

    private Result solve() {
        return SolveSession.run(ParallelModel.DOMAIN, () -> blind(new ParallelModel(allowed)), Examples.steps(1));
    }

    private SolverModel<?> blind(SolverModel<?> honest) {
        return proxy(SolverModel.class, (proxy, method, arguments) -> {
            if (proves && method.getName().equals("unplanned")) {
                ((SolveContext) arguments[0]).proveInfeasible();
            }
            return switch (method.getName()) {
                case "mayBreak" -> excused;
                case "plan" -> underTheRule(method.invoke(honest, arguments));
                default -> method.invoke(honest, arguments);
            };
        });
    }

    private Plan underTheRule(Object plan) {
        ParallelPlan blind = (ParallelPlan) plan;
        return new ParallelPlan(forbidden.withObjective(blind.problem().objective()), blind.tasks());
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static String json(Result result) throws IOException {
        StringWriter out = new StringWriter();
        Telar.writeJson(result, out);
        return out.toString();
    }
}
