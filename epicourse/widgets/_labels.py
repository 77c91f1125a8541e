"""Find each label a place beside its mark, clear of lines and of other labels.

A panel is treated as a grid of small cells. Lines and placed labels fill cells, and a
label takes the emptiest box that touches its own mark, nearest to where it was wanted.
All lengths are pixels.
"""

import numpy as np
from matplotlib.transforms import Bbox
from numpy.typing import NDArray

Points = NDArray[np.float64]

_CELL = 6
_MOST_ANCHORS = 32
_GAPS = np.array([10, 30, 56, 90])
# Where a box lies from its anchor, in widths and heights, in order of preference.
_SIDES = np.array(
    [(-0.5, 0), (0, 0), (-1, 0), (0, -0.5), (-1, -0.5), (-0.5, -1), (0, -1), (-1, -1)]
)


class LabelPlacer:
    def __init__(self, frame: Bbox) -> None:
        self._origin = np.array([frame.x0, frame.y0])
        self._size = np.array([frame.width, frame.height])
        self._filled = np.zeros((self._size // _CELL + 1).astype(int))

    def trace(self, line: Points) -> Points:
        """Evenly spaced points along the part of a line that lies in the panel."""
        near = np.clip(line, self._origin - self._size, self._origin + 2 * self._size)
        along = np.append(0, np.hypot(*np.diff(near, axis=0).T).cumsum())
        steps = np.arange(0, along[-1] + 1, _CELL / 1.5)
        points = np.column_stack([np.interp(steps, along, part) for part in near.T])
        offset = points - self._origin
        inside: Points = points[((offset > -1) & (offset < self._size + 1)).all(axis=1)]
        return inside

    def avoid(self, points: Points, weight: float) -> None:
        columns, rows = self._cells(points).T
        self._filled[columns, rows] = np.maximum(self._filled[columns, rows], weight)

    def avoid_box(self, corner: Points, size: Points) -> None:
        (left, bottom), (right, top) = self._cells(np.array([corner, corner + size]))
        self._filled[left : right + 1, bottom : top + 1] = 5

    def place(self, size: Points, anchors: Points, wanted: Points) -> Points:
        """The lower left corner for a label of this size, which is then taken."""
        anchors = anchors[:: len(anchors) // _MOST_ANCHORS + 1]
        offsets = _SIDES * size + (2 * _SIDES + 1) * _GAPS[:, None, None]
        corners = (anchors[:, None] + offsets.reshape(-1, 2)).reshape(-1, 2)
        dislike = 0.02 * (_GAPS[:, None] - _GAPS[0]) + 0.004 * np.arange(len(_SIDES))
        distance = np.hypot(*(anchors - wanted).T) / self._size[0]
        cost = (distance[:, None] + dislike.ravel()).ravel()
        fitted = np.clip(corners, self._origin + 4, self._origin + self._size - size)
        cost += 0.015 * np.abs(fitted - corners).sum(axis=1)

        totals = np.zeros(np.add(self._filled.shape, 1))
        totals[1:, 1:] = self._filled.cumsum(axis=0).cumsum(axis=1)
        # A line through the box is bad; one close by makes the label ambiguous.
        for margin, weight in ((1, 1.0), (30, 0.004)):
            x0, y0 = self._cells(fitted - margin).T
            x1, y1 = self._cells(fitted + size + margin).T + 1
            covered = totals[x1, y1] - totals[x0, y1] - totals[x1, y0] + totals[x0, y0]
            cost += weight * covered
        best: Points = fitted[cost.argmin()]
        self.avoid_box(best - 3, size + 6)
        return best

    def _cells(self, points: Points) -> NDArray[np.int64]:
        inside = np.minimum(np.maximum(points - self._origin, 0), self._size)
        cells: NDArray[np.int64] = (inside // _CELL).astype(np.int64)
        return cells
