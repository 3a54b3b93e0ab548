/** Flow shops and their plans to and from tables and benchmark layouts; generators; the summary. Internal. */
@NullMarked
package dev.telar.flowshop.io;

import org.jspecify.annotations.NullMarked;
