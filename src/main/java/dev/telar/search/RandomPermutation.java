package dev.telar.search;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The numbers from 0 in random order, each once until it is reloaded: the <em>revolver</em> of Ribas and others (2009).
 */
public final class RandomPermutation {

    private final int[] numbers;
    private int left;

    public RandomPermutation(int count) {
        numbers = IntStream.range(0, Math.max(0, count)).toArray();
        left = numbers.length;
    }

    public boolean hasNext() {
        return left > 0;
    }

    public int next(RandomGenerator random) {
        int drawn = random.nextInt(left--);
        int number = numbers[drawn];
        numbers[drawn] = numbers[left];
        numbers[left] = number;
        return number;
    }

    public void reload() {
        left = numbers.length;
    }
}
