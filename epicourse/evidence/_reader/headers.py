"""What a header says that its column holds, in the main European languages."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from enum import Enum, auto
from functools import lru_cache


class Role(Enum):
    """Labels are listed from the broadest to the finest."""

    COUNTRY = auto()
    STATE = auto()
    COUNTY = auto()
    GROUP = auto()  # an age or a sex
    CODE = auto()
    CONTINENT = auto()
    LEVEL = auto()  # of places or of periods, each of which covers the same deaths
    VERSION = auto()  # a source, an edition or a definition
    DEATHS = auto()
    POPULATION = auto()
    OTHER_MEASURE = auto()
    DATE = auto()
    WEEK = auto()
    MONTH = auto()
    YEAR = auto()
    UNKNOWN = auto()


PLACES = (Role.COUNTRY, Role.STATE, Role.COUNTY)
LABELS = (*PLACES, Role.GROUP, Role.CODE, Role.CONTINENT, Role.LEVEL, Role.VERSION)


def _vocabulary(entries: str) -> re.Pattern[str]:
    """Whole words, in which * is any letters and _ is the space between two words."""
    pattern = "|".join(entries.split()).replace("*", r"\w*").replace("_", " ")
    return re.compile(rf"\b(?:{pattern})\b")


_DEATHS = _vocabulary("""
    *death* dead died deceased fatalities fatal mort morts morti morte mortes mortos
    deces decedes dc dchosp decedut* decess* fallec* muert* defunc* obito* *todesf* tote
    toten *storben* sterbef* anz*_tot ^tot$ overled* sterfgev* doden zgon* zmarl*
    avlid* doda dode dodsf* kuol* umrt* zemrel* deces* elhunyt* halott* θανατ* смерт*
    умер* померл* num_def doed* kuoll* preminul* surm* mirus* vefat
""")
_RATE = _vocabulary("""
    (?:per|pro|por|par|pour|je|na)_(?:\\d+|cent|mil*|hundred|thousand|head|pop*|hab*|einw*)
    rate rates ratio percent* pct million* 100_k 100_000 100000 1_m capita *inzidenz*
    incidence incidencia taux tx tasa taxa tasso density share cfr per_abit* *rate_pro
    sterberate todesrate anteil prozent* proportion letalit* letalidad*
""")
_DERIVED = _vocabulary("""
    smooth* avg average mean rolling moving excess media moyenne *mittel* growth
    (?:7|14)_(?:days?|tage|d) last_?(?:7|14)
""")
_CUMULATIVE = _vocabulary("""
    cum cumul* cumdeath* total* tot sum summe *gesamt* kum* acum* accum* totaal running
    to_date so_far razem celkem всего
""")
_DAILY = _vocabulary("""
    new* daily weekly increase* change incid today neu neue* taglich* taeglich* nuov*
    giornalier* nuev* diari* novo* nouveau* quotidien* nieuw* dagelijks* nowe nya nye prirust*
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
    Role.VERSION: _vocabulary("""
        source* *quelle fuente fonte bron kalla kilde zrodlo provider publisher agency
        version edition vintage release revision method* definition scenario model
        variant unit units measure metric indicator variable series
    """),
    Role.LEVEL: _vocabulary("""
        level granular* niveau nivel livello ebene frequency
        (?:area|geo*|region|location|place)_typ* typ*_(?:of_|de_)?(?:area|geo*|region)
    """),
    Role.DATE: _vocabulary("""
        date dates daterep *datum data fecha day jour tag dia giorno dag time timestamp
        zeit dato dzien paiva дата ημερομηνια
    """),
    Role.WEEK: _vocabulary("""
        week weekn* *woche kw semaine semana settimana vecka veckon* uge ugen* uke
        uken* viikko tydzien tyden
    """),
    Role.MONTH: _vocabulary("month monat mois mes mese maand"),
    Role.YEAR: _vocabulary("year *jahr annee ano anno jaar rok aar vuosi"),
    Role.GROUP: _vocabulary("""
        age ages agegroup alter* edad eta idade etaria leeftijd* sex sexe sexo sesso
        gender geschlecht geslacht alder* kon kjonn wiek plec vek pohlavi race ethnic*
        setting
    """),
    Role.CODE: _vocabulary("""
        *code cod codice codigo codmun coduf id geoid uid iso fips ags nuts ibge key
        abbr* sigla
    """),
    Role.CONTINENT: _vocabulary("continent* kontinent who_region"),
    Role.UNKNOWN: _vocabulary("type typ tipo"),
    Role.COUNTRY: _vocabulary("""
        country* countries nation location entity land staat pays pais paese nazione
        kraj страна
    """),
    Role.COUNTY: _vocabulary("""
        county counties admin_2 district city town borough municip* *kreis bezirk
        gemeinde gemeente* commune comune ciudad cidade concelho ville stadt powiat
        kommun* okres comuna parish hospital_name local_authority
    """),
    Role.STATE: _vocabulary("""
        state states provinc* provinz region* regiao reg area areaname territory place
        bundesland kanton canton dep departement departamento estado uf ccaa comunidad
        wojewodztwo jurisdiction gebiet регион область prefecture oblast lan fylke
        maakunta prname health_board
    """),
}
_TOTAL = _vocabulary("""
    total totals totale totaal totalt all overall sum summe gesamt insgesamt alle tous
    toutes ensemble todos todas tutti both world worldwide global national nationwide
    razem celkem всего
""")
_SEXES = _vocabulary("^(?:[mfwhv]|males?|females?|men|women|hommes?|femmes?|*lich)$")
_AGES = re.compile(r"^\D{0,6}\d\d? ?(([-–]|to|a|bis) ?\D?\d\d?\b|\+)|^[<>] ?\d")
_FILLING = _vocabulary("count number num of de in anzahl antal vecka")
_SAID = {
    "rate": _RATE,
    "week": _ROLES[Role.WEEK],
    "start": _vocabulary("start* begin* commencing debut inicio inizio wochenbeginn"),
    "end": _vocabulary("end ending ende fin fine"),
    "cause": _vocabulary("cause* causa* *ursache* icd covid*"),
    "estimate": _vocabulary("estimat* model* smooth* avg average mean excess"),
    "period": _vocabulary("day daily week weekly month monthly year yearly annual"),
    "setting": _vocabulary("place location lieu lugar sterbeort age sex"),
}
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
    text = re.sub(r"(?i)år(?![a-z])", "aar", text)  # or it would be Arkansas
    words = re.sub("deaths?|deceased", r" \g<0> ", plain(re.sub(seams, " ", text)))
    words = re.sub(r"\banz\w*? ?tot ?", "tote ", words)  # "tot" is often "total"
    return " ".join(words.split())


@lru_cache(maxsize=4096)
def role(header: str) -> Role:
    words = _words(header)
    if _RATE.search(words) or _DERIVED.search(words):
        return Role.OTHER_MEASURE
    if _DEATHS.search(words):
        return Role.DEATHS
    matches = (kind for kind, pattern in _ROLES.items() if pattern.search(words))
    return next(matches, Role.UNKNOWN)


def with_roles(names: Iterable[str], *roles: Role) -> list[str]:
    return [name for wanted in roles for name in names if role(name) is wanted]


def label_role(header: str, texts: Collection[str]) -> Role:
    """What a column of labels holds, by its header or else by the labels."""
    if (said := role(header)) in LABELS:
        return said
    some = [text for text in list(texts)[:100] if text]
    groups = sum(bool(_AGES.search(t) or _SEXES.search(plain(t))) for t in some)
    if says("setting", header) or 2 * groups >= max(len(some), 3):
        return Role.GROUP
    if 1 < len(some) < 6 and sum(says("period", text) for text in some) > 1:
        return Role.LEVEL
    return Role.VERSION if said is Role.DATE else Role.UNKNOWN


def says(topic: str, text: str) -> bool:
    return bool(_SAID[topic].search(_words(text)))


def mentions(title: str, place: str) -> bool:
    """True of "Deaths in Wales", but not of "England and Wales" or "South Wales"."""
    joined = "and|und|et|y|e|excl\\w*|except|without|outside|ohne|hors"
    words, name = _words(title), re.escape(_words(place))
    in_part = rf"\b({joined}|new|(north|south|east|west)\w*) {name}|{name} ({joined})\b"
    return bool(
        name and re.search(rf"\b{name}\b", words) and not re.search(in_part, words)
    )


def is_about(header: str, place: str) -> bool:
    return mentions(header, place) and subject(header) == subject(place)


def says_cumulative(header: str) -> bool | None:
    words = _words(header)
    if _DAILY.search(words):
        return None if re.search(r"\b[ck]um", words) else False
    return True if _CUMULATIVE.search(words) else None


def subject(header: str) -> str:
    """The same for "new_deaths" and "Total deaths", but not for "Care deaths"."""
    words = _words(header)
    for pattern in (_DAILY, _CUMULATIVE, _DEATHS, _FILLING):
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


def is_all_known(header: str) -> bool:
    """True of "State", but not of "United States", which heads a country's counts."""
    return all(role(word) is not Role.UNKNOWN for word in _words(header).split())
