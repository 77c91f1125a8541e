"""Figures, explorers and predictions. This layer knows no economics."""

from epicourse.widgets._chart import Chart
from epicourse.widgets._controls import Menu, Slider, Switch
from epicourse.widgets._explorer import Baseline, Explorer
from epicourse.widgets._marks import (
    Area,
    Axis,
    Band,
    Curve,
    Dots,
    Grid,
    Panel,
    Rule,
    Scene,
)
from epicourse.widgets._prediction import Prediction

__all__ = [
    "Area",
    "Axis",
    "Band",
    "Baseline",
    "Chart",
    "Curve",
    "Dots",
    "Explorer",
    "Grid",
    "Menu",
    "Panel",
    "Prediction",
    "Rule",
    "Scene",
    "Slider",
    "Switch",
]
