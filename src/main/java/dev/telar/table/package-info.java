/** Files as settings and tables whose cells know their address, and the writers of such files. */
@NullMarked
package dev.telar.table;

import org.jspecify.annotations.NullMarked;
