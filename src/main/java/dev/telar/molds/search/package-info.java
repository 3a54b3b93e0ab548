/**
 * The algorithms for molds, on primitive arrays. Internal.
 *
 * <p>A <em>pair</em> is a piece together with a mold that can make it. A <em>mount</em> is the assignment of a mold to
 * a machine. The <em>value</em> of a plan is the sum of weight x quantity, and is maximised. "Hour" stands for the
 * problem's unit of time. The formulas in this package use these symbols:
 *
 * <pre>{@code
 * j, f, m   a piece, a mold and a machine
 * w[j]      the weight of piece j, which is the value of one unit
 * d[j]      its demand
 * r[j,f]    the units of j that mold f makes in an hour
 * s[j,f]    the setup time of piece j in mold f
 * S[f]      the setup time of mold f
 * T[m]      the time that machine m has for setups and production
 * u[j]      the price (Lagrange multiplier) of a unit of j's demand
 * v[m]      the price of an hour on machine m
 * }</pre>
 *
 * <p>The step sizes, temperatures and probabilities are empirical. The search was tuned on the {@code molds} set of
 * docs/performance.md, which is synthetic.
 */
@NullMarked
package dev.telar.molds.search;

import org.jspecify.annotations.NullMarked;
