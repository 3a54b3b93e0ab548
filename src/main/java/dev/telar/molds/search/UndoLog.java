package dev.telar.molds.search;

import java.util.Arrays;

/** Writes to arrays and remembers the old values, so that all writes since the last commit can be undone. */
final class UndoLog {

    private double[][] arrays = new double[256][];
    private int[][] intArrays = new int[256][];
    private int[] indices = new int[256];
    private int[] intIndices = new int[256];
    private double[] oldValues = new double[256];
    private int[] intOldValues = new int[256];
    private int size;
    private int intSize;

    void set(double[] array, int index, double value) {
        if (size == oldValues.length) {
            arrays = Arrays.copyOf(arrays, 2 * size);
            indices = Arrays.copyOf(indices, 2 * size);
            oldValues = Arrays.copyOf(oldValues, 2 * size);
        }
        arrays[size] = array;
        indices[size] = index;
        oldValues[size++] = array[index];
        array[index] = value;
    }

    void add(double[] array, int index, double change) {
        set(array, index, array[index] + change);
    }

    void set(int[] array, int index, int value) {
        if (intSize == intOldValues.length) {
            intArrays = Arrays.copyOf(intArrays, 2 * intSize);
            intIndices = Arrays.copyOf(intIndices, 2 * intSize);
            intOldValues = Arrays.copyOf(intOldValues, 2 * intSize);
        }
        intArrays[intSize] = array;
        intIndices[intSize] = index;
        intOldValues[intSize++] = array[index];
        array[index] = value;
    }

    /** Makes the writes so far permanent. */
    void commit() {
        size = 0;
        intSize = 0;
    }

    /** Undoes the writes since the last commit, the latest first. */
    void rollBack() {
        while (size > 0) {
            size--;
            arrays[size][indices[size]] = oldValues[size];
        }
        while (intSize > 0) {
            intSize--;
            intArrays[intSize][intIndices[intSize]] = intOldValues[intSize];
        }
    }
}
