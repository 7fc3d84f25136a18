package dev.mlmc.models.field;

import dev.mlmc.models.grid.Grid;

/** A centred field on the vertices of one grid. */
interface GaussianField {

    void sample(Noise noise, double[] vertices) throws InterruptedException;

    /**
     * The field just sampled as a coarser level sees it, with exactly the law of that level's own samples. Where the law
     * at a point does not depend on the grid, that is the fine field at the shared vertices.
     */
    default void coarsen(Grid fine, double[] vertices, GaussianField level, Grid coarse, double[] out)
            throws InterruptedException {
        int ratio = fine.cells() / coarse.cells();
        int side = coarse.cells() + 1;
        for (int row = 0; row < out.length / side; row++) {
            int start = fine.vertex(0, row % side * ratio, row / side * ratio);
            for (int i = 0; i < side; i++) {
                out[row * side + i] = vertices[start + i * ratio];
            }
        }
    }
}
