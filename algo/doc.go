// Package algo finds the Pareto front of points in the plane and the k front
// points that represent it best: those that bring every front point as near as
// possible to one of them. This is the discrete k-center problem on the front.
//
// Larger is better on both axes; negate a coordinate to minimise it. Equal
// points are one point, named by the lowest index among them.
//
// [NewFront] and the methods of [Front] are the fast way to an exact answer, and
// [Front.Pin] answers the same questions when some centers are given.
// [Run] has the algorithms of Sergio Cabello's "Faster Distance-Based
// Representative Skyline and k-Center Along Pareto Front in the Plane", which
// can be counted and watched step by step. The paper's skyline is the front.
//
// In costs, n is the number of points, h the size of the front and k the
// number of centers. Nothing modifies its input, nothing uses a tolerance, and
// results are the same to the bit on every run and platform.
package algo
