package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarTest {

    private static final long HOUR = 3_600;
    private static final LocalDateTime FRIDAY_NOON = LocalDateTime.of(2027, 5, 21, 12, 0);
    private static final Timeline TIMELINE = Timeline.dated(Unit.HOURS, FRIDAY_NOON);
    private static final Shift OFFICE_HOURS =
            new Shift(null, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), LocalTime.of(8, 0), LocalTime.of(16, 0));

    private final Calendar office = new Calendar(TIMELINE, List.of(OFFICE_HOURS), List.of(), List.of());

    @Test
    void workThatEndsWithTheShiftEndsThen() {
        assertThat(TIMELINE.format(office.finish(0, 4 * HOUR))).isEqualTo("2027-05-21T16:00:00");
        assertThat(TIMELINE.format(office.finish(0, 4 * HOUR + 1))).isEqualTo("2027-05-24T08:00:01");
    }

    @Test
    void aSetupJustInTimeReachesBackOverTheWeekend() {
        long mondayAtNine = TIMELINE.instant(LocalDateTime.of(2027, 5, 24, 9, 0));

        assertThat(TIMELINE.format(office.latestStart(0, mondayAtNine, 3 * HOUR)))
                .isEqualTo("2027-05-21T14:00:00");
        assertThat(TIMELINE.format(office.latestStart(0, mondayAtNine, HOUR))).isEqualTo("2027-05-24T08:00:00");
    }

    @Test
    void overlappingStopsCountOnce() {
        List<Calendar.Span> stops = List.of(new Calendar.Span(4, 9), new Calendar.Span(2, 6), new Calendar.Span(5, 7));

        assertThat(new Calendar(Timeline.undated(Unit.HOURS), List.of(), List.of(), stops).worked(0, 20))
                .isEqualTo(13);
    }

    @ParameterizedTest
    @CsvSource({"2027-03-27T22:00, 7", "2027-10-30T22:00, 9", "2027-06-05T22:00, 8"})
    void aNightShiftFollowsTheClockChange(LocalDateTime evening, long hours) {
        Timeline madrid = Timeline.zoned(Unit.HOURS, evening.atZone(ZoneId.of("Europe/Madrid")));
        Shift night = new Shift(null, Set.of(DayOfWeek.SATURDAY), LocalTime.of(22, 0), LocalTime.of(6, 0));

        assertThat(new Calendar(madrid, List.of(night), List.of(), List.of()).worked(0, 48 * HOUR))
                .isEqualTo(hours * HOUR);
    }

    /** Of 130 Saturday nights, three in spring are an hour short and two in autumn an hour long. */
    @Test
    void clockChangesCountOverYears() {
        Timeline madrid =
                Timeline.zoned(Unit.HOURS, LocalDateTime.of(2027, 1, 4, 0, 0).atZone(ZoneId.of("Europe/Madrid")));
        Shift night = new Shift(null, Set.of(DayOfWeek.SATURDAY), LocalTime.of(22, 0), LocalTime.of(6, 0));

        assertThat(new Calendar(madrid, List.of(night), List.of(), List.of()).worked(0, 130 * 168 * HOUR))
                .isEqualTo((130 * 8 - 1) * HOUR);
    }

    @Property(tries = 100, seed = "1")
    void agreesWithCountingHourByHour(@ForAll long seed) {
        Random random = new Random(seed);
        List<Shift> shifts = Stream.generate(() -> new Shift(
                        null,
                        EnumSet.of(DayOfWeek.of(1 + random.nextInt(7)), DayOfWeek.of(1 + random.nextInt(7))),
                        LocalTime.of(random.nextInt(24), 0),
                        LocalTime.of(random.nextInt(24), 0)))
                .limit(1 + random.nextInt(5))
                .toList();
        long stop = random.nextInt(900) * HOUR;
        Calendar calendar =
                new Calendar(TIMELINE, shifts, List.of(), List.of(new Calendar.Span(stop, stop + 30 * HOUR)));

        long worked = 0;
        for (long tick = 0; tick < 1_200 * HOUR; tick += HOUR) {
            LocalDateTime hour = FRIDAY_NOON.plusSeconds(tick);
            if ((tick < stop || tick >= stop + 30 * HOUR) && shifts.stream().anyMatch(shift -> covers(shift, hour))) {
                worked += HOUR;
                assertThat(calendar.finish(0, worked)).isEqualTo(tick + HOUR);
            }
        }
        assertThat(calendar.worked(0, 1_200 * HOUR)).isEqualTo(worked);
    }

    private static boolean covers(Shift shift, LocalDateTime hour) {
        int length = Math.floorMod(shift.to().getHour() - shift.from().getHour() - 1, 24) + 1;
        return IntStream.range(0, length)
                .mapToObj(hour::minusHours)
                .anyMatch(began ->
                        began.toLocalTime().equals(shift.from()) && shift.days().contains(began.getDayOfWeek()));
    }
}
