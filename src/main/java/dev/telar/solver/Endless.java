package dev.telar.solver;

import java.util.Iterator;
import java.util.function.Supplier;

/** An iterator that makes each element only when it is asked for, as moves that look at the current plan must. */
public final class Endless<T> implements Iterator<T> {

    private final Supplier<T> source;

    public Endless(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public T next() {
        return source.get();
    }
}
