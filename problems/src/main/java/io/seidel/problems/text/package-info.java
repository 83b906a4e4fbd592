/** What all readers of text files share: decompression, decoding, numbered lines, numbers and warnings. */
package io.seidel.problems.text;
