package dev.telar.parallel.search;

/** Temporary. */
final class Knob {
    static double of(String name, double value) {
        return Double.parseDouble(System.getProperty(name, String.valueOf(value)));
    }
}
