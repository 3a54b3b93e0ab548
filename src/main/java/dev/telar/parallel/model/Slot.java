package dev.telar.parallel.model;

import java.util.List;

/** A task's times as the {@link Timetable} works them out. */
final class Slot {

    /** What has been timed. */
    enum Stage {
        NOTHING,
        SETUP,
        ALL
    }

    final QueuedTask queued;

    /** Whether the times of its row are its priority. */
    final boolean written;

    Stage stage = Stage.NOTHING;
    boolean remount;

    /** When its machine is free for it. */
    long free;

    /** Its release or the end of its waits, as far as they are known. */
    long arrival;

    /** The number of its waits whose end is not known. */
    int unknownWaits;

    /** Whether its setup may be timed while some of those are unknown. */
    boolean setsUpAhead;

    /** What stays on the machine for it, from {@link #stayingSince}. */
    List<TaskNeeds.Amount> staying = List.of();

    long stayingSince;

    /** How long what is mounted was booked for with the setup. */
    long mountedUntil;

    long setupStart;
    long setupEnd;
    long start;
    long end;

    Slot(QueuedTask queued, boolean written) {
        this.queued = queued;
        this.written = written;
        remount = queued.task.remount();
        arrival = queued.job.release();
    }

    TaskNeeds needs() {
        return queued.needs;
    }

    long setup() {
        return queued.setup(remount);
    }

    /** The earliest start of the run after a tick. */
    long startAfter(long tick) {
        long from = Math.max(tick, arrival);
        return queued.work > 0 ? needs().runCalendar().nextOpen(from).from() : from;
    }

    long endFrom(long tick) {
        return needs().runCalendar().finish(tick, queued.work);
    }

    Task timed() {
        Task task = queued.task;
        return new Task(
                task.job(), task.machine(), setupStart, start, end, task.quantity(), task.step(), setupEnd, remount);
    }
}
