package dev.telar.search;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Draws the numbers from 0 to count - 1 at random without replacement, until {@link #reload} puts them back. Ribas and
 * others (2009) call this a <em>revolver</em>.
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
