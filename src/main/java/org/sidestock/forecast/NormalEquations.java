package org.sidestock.forecast;

/** The sufficient statistics of a weighted least-squares regression. */
final class NormalEquations {
    private final int size;
    /** The lower triangle of X'X, row by row. */
    private final float[] squares;

    private final float[] products;

    NormalEquations(int size) {
        this.size = size;
        this.squares = new float[size * (size + 1) / 2];
        this.products = new float[size];
    }

    private static int at(int row, int column) {
        return row * (row + 1) / 2 + column;
    }

    void add(double[] terms, double outcome, double weight) {
        for (int i = 0, at = 0; i < size; i++) {
            double weighted = weight * terms[i];
            products[i] += (float) (weighted * outcome);
            for (int j = 0; j <= i; j++) {
                squares[at++] += (float) (weighted * terms[j]);
            }
        }
    }
    /** Adds another's observations, as residuals from these coefficients. */
    void addResiduals(NormalEquations other, double[] coefficients) {
        for (int i = 0, at = 0; i < size; i++) {
            products[i] += other.products[i];
            for (int j = 0; j <= i; j++, at++) {
                squares[at] += other.squares[at];
                products[i] -= (float) (other.squares[at] * coefficients[j]);
                products[j] -= j < i ? (float) (other.squares[at] * coefficients[i]) : 0;
            }
        }
    }

    void discount(float decay) {
        for (int i = 0; i < squares.length; i++) {
            squares[i] *= decay;
        }
        for (int i = 0; i < size; i++) {
            products[i] *= decay;
        }
    }

    double information(int term) {
        return squares[at(term, term)];
    }
    /** The ridge estimate, by Cholesky decomposition. */
    double[] solve(double[] penalties) {
        double[] lower = new double[squares.length];
        double[] solution = new double[size];
        for (int i = 0; i < size; i++) {
            solution[i] = products[i];
            for (int j = 0; j <= i; j++) {
                double sum = squares[at(i, j)];
                for (int k = 0; k < j; k++) {
                    sum -= lower[at(i, k)] * lower[at(j, k)];
                }
                // A penalty in proportion to the diagonal outweighs the rounding of the sums where two terms are the
                // same.
                lower[at(i, j)] = j < i
                        ? sum / lower[at(j, j)]
                        : Math.sqrt(Math.max(0, sum) + penalties[i] + 1e-4 * squares[at(i, i)]);
                solution[i] -= j < i ? lower[at(i, j)] * solution[j] : 0;
            }
            solution[i] /= lower[at(i, i)];
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int j = i + 1; j < size; j++) {
                solution[i] -= lower[at(j, i)] * solution[j];
            }
            solution[i] /= lower[at(i, i)];
        }
        return solution;
    }
}
