package org.wellspring.physics.linear;

/** How an iterative solve ended; the norm is the 2-norm of the residual that it left. */
public record Convergence(boolean converged, int iterations, double residualNorm) {}
