/** What parts run in: their context, threads and chance, and the guards that name a part at fault. */
package io.seidel.internal.runtime;
