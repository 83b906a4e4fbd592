/** Two-block ADMM on one cached factorisation. */
package io.seidel.outer.splitting;
