package dev.telar.molds.search;

import java.util.Arrays;

/** Writes to arrays, and can take back every write since a mark. */
final class Journal {

    private double[][] arrays = new double[256][];
    private int[][] intArrays = new int[256][];
    private int[] places = new int[256];
    private int[] intPlaces = new int[256];
    private double[] olds = new double[256];
    private int[] intOlds = new int[256];
    private int size;
    private int intSize;

    void set(double[] array, int index, double value) {
        if (size == olds.length) {
            arrays = Arrays.copyOf(arrays, 2 * size);
            places = Arrays.copyOf(places, 2 * size);
            olds = Arrays.copyOf(olds, 2 * size);
        }
        arrays[size] = array;
        places[size] = index;
        olds[size++] = array[index];
        array[index] = value;
    }

    void add(double[] array, int index, double change) {
        set(array, index, array[index] + change);
    }

    void set(int[] array, int index, int value) {
        if (intSize == intOlds.length) {
            intArrays = Arrays.copyOf(intArrays, 2 * intSize);
            intPlaces = Arrays.copyOf(intPlaces, 2 * intSize);
            intOlds = Arrays.copyOf(intOlds, 2 * intSize);
        }
        intArrays[intSize] = array;
        intPlaces[intSize] = index;
        intOlds[intSize++] = array[index];
        array[index] = value;
    }

    /** Keeps the writes so far. */
    void commit() {
        size = 0;
        intSize = 0;
    }

    /** Takes back the writes since the last commit. */
    void rollBack() {
        while (size > 0) {
            size--;
            arrays[size][places[size]] = olds[size];
        }
        while (intSize > 0) {
            intSize--;
            intArrays[intSize][intPlaces[intSize]] = intOlds[intSize];
        }
    }
}
