package dev.telar.flowshop.search;

import java.util.Arrays;

/** A partial sequence in a tree search: a prefix, a suffix, and the unscheduled jobs between them. */
final class Node {

    /** All jobs. The prefix ends before position {@code from}, and the suffix starts at position {@code to}. */
    final int[] order;

    int from;
    int to;
    /** For each machine, the time at which it finishes the prefix. */
    final int[] front;

    /** For each machine, the time from its start of the suffix to the end of the schedule. */
    final int[] back;
    /** For each machine, the total processing time of the unscheduled jobs. */
    final int[] remaining;
    /** For each machine, the total processing time of the prefix. */
    final int[] prefixWork;
    /** The flow time of the prefix. */
    long flow;

    /** The idle time of the prefix, as {@link FlowTimeBranching} weights it. */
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

    /** Returns the memory that a node takes, including the headers of its arrays. */
    static long bytes(Shop shop) {
        return 4L * (shop.jobs + 4L * shop.machines) + 176;
    }

    /**
     * Returns the node with no job scheduled. Its front is the earliest time at which any job can reach each machine,
     * and its back is the shortest tail of any job.
     */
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

    /** Makes this node the child of {@code parent} that schedules the job at the given position. */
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
