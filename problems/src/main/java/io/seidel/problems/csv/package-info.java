/** Reads tables of numbers from CSV files, as people and spreadsheets write them. */
package io.seidel.problems.csv;
