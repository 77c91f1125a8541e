"""What a header says that its column holds, in the main European languages."""

import re
import unicodedata
from enum import Enum, auto
from functools import lru_cache


class Role(Enum):
    """Places are listed from the largest to the smallest."""

    CONTINENT = auto()
    COUNTRY = auto()
    STATE = auto()
    COUNTY = auto()
    GROUP = auto()  # an age or a sex
    CODE = auto()
    DEATHS = auto()
    POPULATION = auto()
    OTHER_MEASURE = auto()
    DATE = auto()
    WEEK = auto()
    MONTH = auto()
    YEAR = auto()
    UNKNOWN = auto()


PLACES = (Role.COUNTRY, Role.STATE, Role.COUNTY)
LABELS = (*PLACES, Role.GROUP, Role.CODE, Role.CONTINENT)
TIMES = (Role.DATE, Role.WEEK, Role.MONTH, Role.YEAR)


def _vocabulary(entries: str) -> re.Pattern[str]:
    """Whole words, in which * is any letters and _ is the space between two words."""
    pattern = "|".join(entries.split()).replace("*", r"\w*").replace("_", " ")
    return re.compile(rf"\b(?:{pattern})\b")


_DEATHS = _vocabulary("""
    *death* dead died deceased fatalities fatal mort morts morti morte mortes mortos
    deces decedes dc dchosp decedut* decess* fallec* muert* defunc* obito* *todesf* tote
    toten *storben* sterbef* anz*_tot ^tot$ overled* sterfgev* doden zgon* zmarl*
    avlid* doda dode dodsf* kuol* umrt* zemrel* deces* elhunyt* halott* θανατ* смерт*
    умер* померл*
""")
_RATE = _vocabulary("""
    (?:per|pro|por|par|je)_(?:\\d+|cent|mil*|hundred|thousand|head|pop*|hab*|einw*|abit*)
    rate rates ratio percent* pct million* 100_k 100_000 100000 1_m capita smooth* avg
    average mean rolling moving excess *inzidenz* incidence incidencia taux tx tasa taxa
    tasso media moyenne *mittel* density share cfr (?:7|14)_(?:days?|tage|d) growth
""")
_CUMULATIVE = _vocabulary("""
    cum cumul* cumdeath* total* tot sum summe *gesamt* kum* acum* accum* totaal running
    to_date so_far razem celkem всего
""")
_DAILY = _vocabulary("""
    new* daily weekly increase* change incid today neu neue* taglich* taeglich* nuov*
    giornalier* nuev* diari* novo* nouveau* quotidien* nieuw* dagelijks* nowe nya nye
    (?:per|pro|por|par)_(?:day|week|tag|woche|dia|jour|semaine|semana|giorno)
""")
_ROLES = {  # the first that matches wins
    Role.POPULATION: _vocabulary("""
        population* pop *einwohner* bevolkerung bevoelkerung popolazione poblacion
        populacao habitant* abitanti inhabitants inwoners bevolking ludnosc befolkning
    """),
    Role.OTHER_MEASURE: _vocabulary("""
        case cases cas casi casos *falle* *faelle* anzahl_fall confirm* positiv* infect*
        recover* genesen* geheilt* guariti recuperad* test tests tested testing tamponi
        hosp hospitali* icu rea rad vaccin* active lat latitude long lon longitude
    """),
    Role.DATE: _vocabulary("""
        date dates daterep *datum data fecha day jour tag dia giorno dag time timestamp
        zeit dato dzien paiva дата ημερομηνια
    """),
    Role.WEEK: _vocabulary("week *woche kw semaine semana settimana vecka uge tydzien"),
    Role.MONTH: _vocabulary("month monat mois mes mese maand"),
    Role.YEAR: _vocabulary("year jahr annee ano anno jaar rok"),
    Role.GROUP: _vocabulary("""
        age ages agegroup alter* edad eta idade etaria leeftijd* sex sexe sexo sesso
        gender geschlecht geslacht
    """),
    Role.CODE: _vocabulary("""
        *code cod codice codigo codmun coduf id geoid uid iso fips ags nuts ibge key
        abbr* sigla
    """),
    Role.CONTINENT: _vocabulary("continent* kontinent who_region"),
    Role.UNKNOWN: _vocabulary("type typ tipo level"),
    Role.COUNTRY: _vocabulary("""
        country* countries nation location entity land staat pays pais paese nazione
        kraj страна
    """),
    Role.COUNTY: _vocabulary("""
        county counties admin_2 district city town borough municip* *kreis bezirk
        gemeinde gemeente* commune comune ciudad cidade concelho ville stadt powiat
    """),
    Role.STATE: _vocabulary("""
        state states provinc* provinz region* regiao reg area areaname territory place
        bundesland kanton canton dep departement departamento estado uf ccaa comunidad
        wojewodztwo jurisdiction gebiet регион область
    """),
}
_TOTAL = _vocabulary("""
    total totals totale totaal totalt all overall sum summe gesamt insgesamt alle tous
    toutes ensemble todos todas tutti both world worldwide global national nationwide
    razem celkem всего
""")
_WEEK_START = _vocabulary("start* begin* commencing debut inicio inizio wochenbeginn")
_MOST_CHARACTERS = 200


def plain(text: str) -> str:
    """Lower-case words without accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ø", "o"))
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", bare))


@lru_cache(maxsize=4096)
def _words(header: str) -> str:
    seams = r"(?<=[a-z])(?=[A-Z\d])|(?<=\d)(?=[A-Za-z])|(?<=[A-Z])(?=\d|[A-Z][a-z])"
    text = header[:_MOST_CHARACTERS].replace("%", " percent ")
    words = plain(re.sub(seams, " ", text))
    return re.sub(r"\banz\w*? ?tot ?", "tote ", words).strip()  # "tot" is often "total"


@lru_cache(maxsize=4096)
def role(header: str) -> Role:
    words = _words(header)
    if _RATE.search(words):
        return Role.OTHER_MEASURE
    if _DEATHS.search(words):
        return Role.DEATHS
    matches = (kind for kind, pattern in _ROLES.items() if pattern.search(words))
    return next(matches, Role.UNKNOWN)


def says_cumulative(header: str) -> bool | None:
    words = _words(header)
    if _DAILY.search(words):
        return None if re.search(r"\b[ck]um", words) else False
    return True if _CUMULATIVE.search(words) else None


def subject(header: str) -> str:
    """The same for "new_deaths" and "Total deaths", but not for "Care deaths"."""
    words = _words(header)
    for pattern in (_DAILY, _CUMULATIVE, _DEATHS, _vocabulary("count number of de")):
        words = pattern.sub("", words)
    return " ".join(words.split())


def names_a_total(label: str) -> bool:
    """True of "Total" and "All ages", but not of "National City"."""
    words = plain(label)
    rest = _TOTAL.sub("", words)
    return rest != words and all(
        word in {"grand", "sexes", "genders", "regions", "areas", "group", "groups"}
        or role(word) in (Role.COUNTRY, Role.STATE, Role.GROUP)
        for word in rest.split()
    )


def names_a_week(header: str) -> bool:
    return bool(_ROLES[Role.WEEK].search(_words(header)))


def starts_a_week(header: str) -> bool:
    return bool(_WEEK_START.search(_words(header)))


def is_only_a_place(header: str) -> bool:
    """True of "State", but not of "United States", which heads a country's counts."""
    return all(role(word) is not Role.UNKNOWN for word in _words(header).split())
