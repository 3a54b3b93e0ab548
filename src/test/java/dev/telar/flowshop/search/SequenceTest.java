package dev.telar.flowshop.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.flowshop.Shops;
import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopProblem;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SequenceTest {

    @Property(tries = 150, seed = "1")
    void bestInsertionEqualsTryingEveryPlaceAfterAnyEdits(@ForAll long seed) {
        Shop shop = TestShops.compile(Shops.varied(seed, 50));
        Sequence sequence = Sequence.of(shop);
        sequence.load(shop.fileOrder());
        Random random = new Random(seed);

        for (int edit = 0; edit < 10; edit++) {
            sequence.insert(sequence.remove(random.nextInt(shop.jobs)), random.nextInt(shop.jobs));
            int job = sequence.remove(random.nextInt(shop.jobs));
            int[] rest = sequence.toArray();
            long least = IntStream.rangeClosed(0, rest.length)
                    .mapToLong(at -> shop.cost(with(rest, job, at)))
                    .min()
                    .orElseThrow();

            sequence.insertAtBest(job);

            assertThat(List.of(sequence.costOfLastInsertion, sequence.cost(), shop.cost(sequence.toArray())))
                    .containsOnly(least);
        }
    }

    @Property(tries = 10, seed = "2")
    void annealingFindsTheLeastFlowTimeOfASmallProblem(@ForAll long seed) {
        FlowShopProblem problem = LongStream.iterate(seed, next -> next + 1)
                .mapToObj(next -> Shops.varied(next, 7))
                .filter(drawn -> drawn.coefficient(Criterion.FLOW_TIME) > 0)
                .findFirst()
                .orElseThrow();
        Shop shop = TestShops.compile(problem);
        FlowTimeAnnealing annealing = new FlowTimeAnnealing(shop, 0);

        annealing.restartFrom(shop.fileOrder());
        annealing.search(1_000_000, 0, () -> false);

        assertThat(problem.objective(shop.inTicks(shop.cost(annealing.best))))
                .isEqualByComparingTo(Shops.optimum(problem));
    }

    private static int[] with(int[] rest, int job, int at) {
        return IntStream.rangeClosed(0, rest.length)
                .map(i -> i == at ? job : rest[i < at ? i : i - 1])
                .toArray();
    }
}
