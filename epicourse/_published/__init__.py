"""The record of the papers' published figures, one module for each paper.

Tests and the lessons' "ours against the paper" tables both read it.
"""
