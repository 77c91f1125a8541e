"""Each model solved the textbook way, sharing no equations with the package.

The tests use these as independent evidence, and the benchmarks as baselines.
"""
