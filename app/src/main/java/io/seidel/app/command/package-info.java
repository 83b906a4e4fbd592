/** The commands, their shared options, and the exit status that each failure stands for. */
package io.seidel.app.command;
