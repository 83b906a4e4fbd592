package io.seidel.app.output;

/**
 * Which problem a result belongs to.
 *
 * @param source the name of its file or generator
 * @param index its place among the source's problems, from 0
 * @param count how many problems the source has
 */
public record Place(String source, int index, int count) {
    /** Such as "prices.csv (2 of 20)". */
    public String label() {
        return count > 1 ? source + " (" + (index + 1) + " of " + count + ")" : source;
    }
}
