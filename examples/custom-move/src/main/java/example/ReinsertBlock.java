package example;

import dev.telar.flowshop.model.SequenceEditor;
import dev.telar.flowshop.solver.FlowShopMove;
import java.util.random.RandomGenerator;

/** Takes a few neighbouring jobs out of a flow shop's sequence, and puts each back at its best place. */
public final class ReinsertBlock extends FlowShopMove {

    private int length = 3;

    /** The config's property {@code length}. */
    public void setLength(int jobs) {
        length = jobs;
    }

    @Override
    protected void edit(SequenceEditor jobs, RandomGenerator random) {
        int[] block = new int[Math.min(length, jobs.size())];
        int from = random.nextInt(jobs.size() - block.length + 1);
        for (int i = 0; i < block.length; i++) {
            block[i] = jobs.remove(from);
        }
        for (int job : block) {
            jobs.insertAtBest(job);
        }
    }
}
