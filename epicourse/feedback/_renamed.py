"""Earlier names of exercises that are otherwise the same, for older notebooks."""

from collections.abc import Mapping
from dataclasses import replace

from epicourse.feedback._answers import Choice
from epicourse.feedback._exercise import Exercise

_LETTERS = "ABCD"
# Each old name has its successor, and the letters that its options A to D have there.
_RENAMED = {
    "01_sir": {
        "strictest_wins": ("beat_the_plan", ""),
        "two_towns": ("twin_towns", "ABDC"),
    },
    "02_lockdowns": {"spread_the_tests": ("testing_rates", "")},
    "03_contacts": {"shield": ("whom_to_keep_in", "")},
    "07_supply": {"warning": ("early_warning", "BCAD")},
    "08_protocols": {"nobody_closes": ("weakest_hotel", "BCAD")},
}


def with_old_names(lesson: str, current: Mapping[str, Exercise]) -> dict[str, Exercise]:
    exercises = dict(current)
    for old, (new, order) in _RENAMED.get(lesson, {}).items():
        answer = current[new].answer
        if isinstance(answer, Choice):
            was = dict(zip(order or _LETTERS, _LETTERS, strict=True))
            wrong = {was[letter]: why for letter, why in answer.wrong.items()}
            answer = Choice(was[answer.right], wrong)
        exercises[old] = replace(current[new], answer=answer, replaced_by=new)
    return exercises
