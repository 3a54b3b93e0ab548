/**
 * Algorithms for the permutation flow shop, on primitive arrays. No Timefold and no I/O. Internal.
 *
 * <p>Start at {@link dev.telar.flowshop.search.Shop}, the compiled problem, and then read
 * {@link dev.telar.flowshop.search.Portfolio}, the default search. The comments use these terms:
 *
 * <ul>
 *   <li>There are n jobs and m machines, and p[i][j] is the processing time of job j on machine i.
 *   <li>The <em>front</em> of a partial sequence gives, for each machine, the time at which it finishes that sequence.
 *   <li><em>Flow time</em> is the sum of the jobs' completion times.
 *   <li><em>Work</em> is a count of operations timed. It measures effort without a clock, so that runs can be repeated.
 * </ul>
 */
@NullMarked
package dev.telar.flowshop.search;

import org.jspecify.annotations.NullMarked;
