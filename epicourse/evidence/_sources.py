"""The public files that the evidence lesson uses, each pinned to a commit."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Source:
    """A file, where it comes from, and on what terms. `size` is in bytes."""

    name: str
    url: str
    sha256: str
    size: int
    what: str
    credit: str
    terms: str


_GITHUB = "https://raw.githubusercontent.com"
_NYT = f"{_GITHUB}/nytimes/covid-19-data/6de2f32681388d229b0b57760ba630ffbea8cf11"
_OI = (
    f"{_GITHUB}/OpportunityInsights/EconomicTracker/"
    "52248c7f95a9db9f59ed174a0c1ac270bfc8e6c0/data"
)
_TIMES = (
    "Data from The New York Times, based on reports from state and local health "
    "agencies"
)
_TRACKER = (
    "Opportunity Insights Economic Tracker (Chetty, Friedman, Hendren, Stepner and "
    "the Opportunity Insights Team, 2020; tracktherecovery.org)"
)
_GOOGLE = f"Google COVID-19 Community Mobility Reports, through the {_TRACKER}"
_NON_COMMERCIAL = "Free for non-commercial use, with credit."
_ATTRIBUTION = "Anyone may use it with credit; there is no formal licence."

_ALL = (
    Source(
        name="nyt-us-states.csv",
        url=f"{_NYT}/us-states.csv",
        sha256="365f41e5eafb6d8929d85a7c952d58852d5602fb78a660a757ed9a35d5f7be3c",
        size=565_296,
        what="cases and deaths by US state",
        credit=_TIMES,
        terms=_NON_COMMERCIAL,
    ),
    Source(
        name="nyt-us.csv",
        url=f"{_NYT}/us.csv",
        sha256="52b7ac40e29ac6458d96c856e3d751947a7ae5f7e619cf6df612f0b3e17c3103",
        size=8_379,
        what="cases and deaths in the US",
        credit=_TIMES,
        terms=_NON_COMMERCIAL,
    ),
    Source(
        name="oi-mobility-state.csv",
        url=f"{_OI}/Google%20Mobility%20-%20State%20-%20Daily.csv",
        sha256="86e525f4f44bd94edd37c677c3d6cf44506f3819b8b7344dc41476fc725e51e7",
        size=1_077_720,
        what="mobility by US state",
        credit=_GOOGLE,
        terms=_ATTRIBUTION,
    ),
    Source(
        name="oi-mobility-national.csv",
        url=f"{_OI}/Google%20Mobility%20-%20National%20-%20Daily.csv",
        sha256="31453f35c8b1906e9a412530fd1317323c6c51de2f4939a1a29e70323eec5912",
        size=20_215,
        what="mobility in the US",
        credit=_GOOGLE,
        terms=_ATTRIBUTION,
    ),
    Source(
        name="oi-claims-state.csv",
        url=f"{_OI}/UI%20Claims%20-%20State%20-%20Weekly.csv",
        sha256="2225680c300278bd5e2125b45fbadd358359199cf8e73ef686cce81c07c55af3",
        size=265_853,
        what="unemployment claims by US state",
        credit=f"US Department of Labor, through the {_TRACKER}",
        terms=_ATTRIBUTION,
    ),
    Source(
        name="oi-state-ids.csv",
        url=f"{_OI}/GeoIDs%20-%20State.csv",
        sha256="eb77113f4b0ac3ef2fa3bb76a8182f9536137ac91df0a7d313b411e50183f2c9",
        size=1_248,
        what="the states' codes and populations",
        credit=_TRACKER,
        terms=_ATTRIBUTION,
    ),
    Source(
        name="cusp-policies.xlsx",
        url=f"{_GITHUB}/USCOVIDpolicy/COVID-19-US-State-Policy-Database/"
        "ec727582ef4e4029d0a97126dd23f0e7518a8cd3/"
        "Previously%20Published%20Versions/"
        "COVID-19%20US%20state%20policy%20database%2010_27_2020.xlsx",
        sha256="5051d710c4581aea501762b52a27bc4c2f18befb2ad05cd56c0f69bbf0a9fa50",
        size=584_551,
        what="dates of stay-at-home orders",
        credit="Raifman, Nocka, Jones, Bor, Lipson, Jay and Chan (2020), "
        "COVID-19 US State Policy Database, version of 27 October 2020",
        terms="The authors ask for a citation and state no licence.",
    ),
    Source(
        name="medsl-president.csv",
        url=f"{_GITHUB}/MEDSL/constituency-returns/"
        "fe67c056502fc09ddb1ace2ff8f87c53233a744e/1976-2016-president.csv",
        sha256="429f6c4864491f2f5d4ce5ccadf87005fabf22755b53e3dfd45de7baf4cc1b9b",
        size=400_481,
        what="presidential votes by US state",
        credit="MIT Election Data and Science Lab, “U.S. President 1976–2016”, "
        "doi:10.7910/DVN/42MVDX",
        terms="No licence is stated; the Dataverse edition is reported to be CC0.",
    ),
    Source(
        name="rtlive.csv",
        url=f"{_GITHUB}/Harames/COVID-19_Project/"
        "f151293b7866fd59e8d1195d5357ab112a039989/rt.csv",
        sha256="2b6d4849e91016496967e42589dbb057fb0c47c8f2e09446669f14015e110168",
        size=2_240_145,
        what="Rt.live's estimates of R by US state",
        credit="Systrom, Vladek and Krieger (2020), Rt.live",
        terms="A third-party copy, with no licence stated.",
    ),
    Source(
        name="flu-1978-school.csv",
        url=f"{_GITHUB}/storopoli/Turing-Workshop/"
        "bba2d90518b2c69b64934781122f16b76ea0e970/"
        "data/influenza_england_1978_school.csv",
        sha256="7693fc38191baae36f5f601ffa823900e7b9cf698e4a4cdfd3ccb958f44290d6",
        size=272,
        what="boys in bed in a 1978 school outbreak",
        credit="“Influenza in a boarding school”, British Medical Journal, "
        "4 March 1978",
        terms="A third-party copy, in a repository under CC BY-SA 4.0.",
    ),
)
SOURCES: dict[str, Source] = {source.name: source for source in _ALL}
