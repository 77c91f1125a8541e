"""The API reference: every public name, and the results that the models return."""

import importlib
import pkgutil

from epicourse.models import contacts, distancing, economy, protocols, sir_macro
from epicourse.models.group_sir import GroupEpidemic
from epicourse.models.result import Epidemic

_RESULTS = [
    Epidemic,
    GroupEpidemic,
    contacts.ContactEpidemic,
    distancing.DistancingEpidemic,
    sir_macro.MacroEpidemic,
    economy.EconomyPath,
    protocols.ProtocolEpidemic,
    protocols.Frontier,
]


def api_page() -> str:
    def entry(name: str) -> str:
        thing = pkgutil.resolve_name(name)
        if isinstance(thing, type):
            return f".. autoclass:: {name}\n   :members:\n"
        return f".. {'autofunction' if callable(thing) else 'py:data'}:: {name}\n"

    def section(title: str, note: str, names: list[str]) -> str:
        entries = map(entry, names)
        return "\n".join([title, "-" * len(title), "", note, "", *entries])

    def public(title: str, module: str) -> str:
        names = [f"{module}.{name}" for name in importlib.import_module(module).__all__]
        return section(title, f"Import these from `{module}`.", names)

    results = [f"{result.__module__}.{result.__name__}" for result in _RESULTS]
    return "\n".join(
        [
            "API reference\n=============\n",
            public("Models, policies and errors", "epicourse"),
            section("Results", "The models return these. Do not import them.", results),
            public("Evidence from data", "epicourse.evidence"),
            public("Comparing models", "epicourse.comparison"),
            public("Figures and predictions", "epicourse.widgets"),
            public("Checking answers", "epicourse.feedback"),
        ]
    )
