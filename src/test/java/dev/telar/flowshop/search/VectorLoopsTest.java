package dev.telar.flowshop.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.flowshop.Shops;
import dev.telar.flowshop.model.FlowShopProblem;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The loops for vector lanes against their scalar twins. */
class VectorLoopsTest {

    @Property(tries = 20, seed = "1")
    void insertionPicksTheSamePlaces(@ForAll long seed) {
        FlowShopProblem problem = problem(seed);

        assertThat(Neh.complete(TestShops.compile(problem, true), new int[0], () -> false))
                .isEqualTo(Neh.complete(TestShops.compile(problem, false), new int[0], () -> false));
    }

    @Property(tries = 20, seed = "2")
    void aNodeHasTheSameChildrenAtEveryDepth(@ForAll long seed) {
        FlowShopProblem problem = problem(seed);
        Shop shop = TestShops.compile(problem, true);
        Branching lanes = Branching.of(shop, seed % 2 == 0 ? 0 : 0.3);
        Branching scalar = Branching.of(TestShops.compile(problem, false), seed % 2 == 0 ? 0 : 0.3);
        long upperBound = 2 * shop.cost(shop.fileOrder());

        for (Node node = Node.root(shop); node.unscheduledJobs() > 0; ) {
            lanes.expand(node, upperBound, true);
            boolean forward = node.forward;
            scalar.expand(node, upperBound, true);

            assertThat(node.forward).isEqualTo(forward);
            assertThat(lanes.count).isEqualTo(scalar.count);
            assertThat(lanes.bounds).isEqualTo(scalar.bounds);
            assertThat(lanes.ranks).isEqualTo(scalar.ranks);
            Node child = new Node(shop);
            lanes.place(node, lanes.positions[lanes.count / 2], child);
            if (child.unscheduledJobs() == 0) {
                assertThat(lanes.bounds[0]).isEqualTo(shop.cost(child.order));
            }
            node = child;
        }
    }

    /** A fifth of the times are 0. */
    private static FlowShopProblem problem(long seed) {
        Random random = new Random(seed);
        int machines = 1 + random.nextInt(21);
        return Shops.of(Stream.generate(() -> random.ints(machines, -25, 100)
                        .map(time -> Math.max(0, time))
                        .toArray())
                .limit(60 + random.nextInt(100))
                .toArray(int[][]::new));
    }
}
