/** The papers' tables and experiments, recomputed through the public API. */
package io.seidel.app.reproduce;
