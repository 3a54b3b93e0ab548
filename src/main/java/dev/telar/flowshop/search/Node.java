package dev.telar.flowshop.search;

import java.util.Arrays;

/** A partial sequence in a tree search: a prefix, a suffix, and the open jobs between them. */
final class Node {

    /** Every job: the prefix before {@code from}, the suffix from {@code to} on. */
    final int[] order;

    int from;
    int to;
    /** By machine: when the prefix is done; how long the suffix takes from there; the work of the open jobs. */
    final int[] front;

    final int[] back;
    final int[] remaining;
    /** By machine: the work of the prefix. */
    final int[] prefixWork;
    /** The prefix's flow time, and its idle time as the flow time guide weighs it. */
    long flow;

    double idle;
    /** Whether the children extend the prefix, and not the suffix. */
    boolean forward = true;

    Node(Shop shop) {
        order = new int[shop.jobs];
        front = new int[shop.machines];
        back = new int[shop.machines];
        remaining = new int[shop.machines];
        prefixWork = new int[shop.machines];
    }

    /** What a node takes in memory, its arrays' headers included. */
    static long bytes(Shop shop) {
        return 4L * (shop.jobs + 4L * shop.machines) + 176;
    }

    /** No job placed. No first job reaches a machine before its front, and no last one needs less than its back. */
    static Node root(Shop shop) {
        Node root = new Node(shop);
        Arrays.setAll(root.order, job -> job);
        root.to = shop.jobs;
        Arrays.setAll(root.front, machine -> shop.jobs == 0 ? shop.ready[machine] : Integer.MAX_VALUE);
        Arrays.fill(root.back, shop.jobs == 0 ? 0 : Integer.MAX_VALUE);
        for (int job = 0; job < shop.jobs; job++) {
            int total = shop.totalTime(job);
            for (int machine = 0, head = 0, end = 0; machine < shop.machines; machine++) {
                int start = Math.max(end, shop.ready[machine]);
                root.front[machine] = Math.min(root.front[machine], start);
                end = start + shop.byJob[job][machine];
                head += shop.byJob[job][machine];
                root.back[machine] = Math.min(root.back[machine], total - head);
                root.remaining[machine] += shop.byJob[job][machine];
            }
        }
        return root;
    }

    int unscheduledJobs() {
        return to - from;
    }

    /** Becomes the parent with the open job at a position placed, at the end that the parent branches on. */
    void place(Shop shop, Node parent, int position) {
        int job = parent.order[position];
        int[] times = shop.byJob[job];
        System.arraycopy(parent.order, 0, order, 0, order.length);
        from = parent.from;
        to = parent.to;
        int place = parent.forward ? from++ : --to;
        order[position] = order[place];
        order[place] = job;
        for (int machine = 0; machine < remaining.length; machine++) {
            remaining[machine] = parent.remaining[machine] - times[machine];
            prefixWork[machine] = parent.prefixWork[machine] + (parent.forward ? times[machine] : 0);
        }
        if (parent.forward) {
            flow = parent.flow + shop.advance(parent.front, job, front);
            System.arraycopy(parent.back, 0, back, 0, back.length);
        } else {
            System.arraycopy(parent.front, 0, front, 0, front.length);
            for (int machine = back.length - 1, length = 0; machine >= 0; machine--) {
                length = Math.max(length, parent.back[machine]) + times[machine];
                back[machine] = length;
            }
        }
    }
}
