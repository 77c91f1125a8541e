"""What a header says that its column holds, in the main European languages."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from enum import Enum
from functools import lru_cache


class _Vocabulary(Enum):
    """Whole words, in which * is any letters and _ is the space between two words."""

    def __init__(self, entries: str) -> None:
        pattern = "|".join(entries.split()).replace("*", r"\w*").replace("_", " ")
        self.pattern = re.compile(rf"\b(?:{pattern})\b")

    def is_in(self, text: str) -> bool:
        return bool(self.pattern.search(_words(text)))


class Role(_Vocabulary):
    """A header has the first of these that is in it."""

    DEATHS = """*death* dead died deceased fatalities fatal mort morts morti morte dc
        mortes mortos deces* decedes dchosp decedut* fallec* muert* defunc* num_def
        obito* *todesf* tote toten *storben* sterbef* anz*_tot ^tot$ overled* sterfgev*
        doden zgon* zmarl* avlid* doda dode doed* dodsf* kuol* umrt* zemrel* elhunyt*
        halott* preminul* vefat θανατ* смерт* умер* померл*"""
    POPULATION = """population* pop *einwohner* bevolkerung bevoelkerung popolazione
        poblacion populacao habitant* abitanti inhabitants inwoners bevolking ludnosc
        befolkning"""
    OTHER_MEASURE = """case cases cas casi casos *falle* *faelle* anzahl_fall confirm*
        positiv* infect* recover* genesen* geheilt* guariti recuperad* test tests tested
        testing tamponi hosp hospitali* icu rea rad vaccin* active lat latitude long lon
        longitude ziekenhuis*"""
    # Each version, and each level of places or of periods, counts the same deaths.
    VERSION = """source* *quelle fuente fonte bron kalla kilde zrodlo publisher version
        edition vintage release revision method* definition scenario model ^units?$
        measure metric indicator variable"""
    LEVEL = """^level$ granular* ^niveau$ ^nivel$ ^ebene$ frequency
        (?:area|geo*|region|location|place|admin*)_(?:typ*|level)"""
    DATE = """date dates daterep *datum data fecha day jour tag dia giorno dag time
        timestamp zeit dato dzien paiva дата ημερομηνια"""
    WEEK = """week weekn* *woche kw semaine semana settimana vecka veckon* uge ugen* uke
        uken* viikko tydzien tyden"""
    MONTH = "month monat mois mes mese maand"
    YEAR = "year jahr meldejahr sterbejahr annee ano anno jaar rok aar vuosi"
    GROUP = """age ages agegroup alter* edad eta idade etaria leeftijd* alder* wiek vek
        sex sexe sexo sesso gender geschlecht geslacht kon kjonn plec pohlavi race
        ethnic* setting"""
    CODE = """*code cod codice codigo codmun coduf id geoid uid iso fips ags nuts ibge
        key abbr* sigla uuid ubigeo"""
    CONTINENT = "continent* kontinent who_region"
    UNKNOWN = "type typ tipo level"
    COUNTRY = """country* countries nation location entity land staat pays pais paese
        nazione kraj страна"""
    COUNTY = """county counties admin_2 district city town borough municip* *kreis
        bezirk gemeinde gemeente* commune comune ciudad cidade concelho ville stadt
        powiat kommun* okres comuna parish hospital_name local_authority"""
    STATE = """state states provinc* provinz region* regiao reg area areaname territory
        place bundesland kanton canton dep departement departamento estado uf ccaa lan
        comunidad wojewodztwo jurisdiction gebiet prefecture oblast fylke maakunta
        prname health_board регион область"""


class Word(_Vocabulary):
    """What else a header, a title or a label may say."""

    RATE = """(?:per|pro|por|par|pour|je|na)_(?:1\\d{0,7}|cent|mil*|hundred|thousand)
        (?:per|pro|por|par|je)_(?:pop*|h?abit*|hab|head|einw*) rate rates ratio percent*
        pct capita million* 100_k 100_000 100000 1_m taux tx tasa taxa tasso density cfr
        share sterberate todesrate anteil prozent* proportion letalit* letalidad*"""
    DERIVED = """smooth* avg average mean rolling moving excess media moyenne *mittel*
        growth (?:7|14)_(?:days?|tage|d) last_?(?:7|14) *inzidenz* incidenc(?:e|ia)"""
    WINDOW = r"(?<!cumulative_)(?:bi)?weekly (?:last|past)_\d+"
    ESTIMATE = "estimat* model* smooth* avg average mean excess"
    CUMULATIVE = """cum cumul* total* tot sum summe *gesamt* kum* acum* accum* totaal
        running to_date so_far razem celkem всего"""
    DAILY = """new* daily weekly increase* change incid today neu neue* tae?glich* nuov*
        giornalier* nuev* diari* novo* nouveau* quotidien* nieuw* dagelijks* nowe ny[ae]
        prirust* (?:per|pro|por|par)_(?:day|week|tag|woche|dia|jour|sema*|giorno)"""
    TOTAL = """total totals totale totaal totalt all overall sum summe gesamt insgesamt
        alle tous toutes ensemble todos todas tutti both world worldwide global national
        nationwide ambos beide razem celkem всего"""
    FILLING = "count number num of de in anzahl aantal antal vecka"
    START = "start* begin* commencing debut inicio inizio wochenbeginn"
    END = "end ending ende fin fine"
    PERIOD = "day daily week weekly month monthly year yearly annual"
    CAUSE = "cause* causa* *ursache* icd covid*"
    SETTING = "place location lieu lugar sterbeort age sex"
    SEX = "^(?:[mfwhv]|males?|females?|men|women|hommes?|femmes?|mannlich|weiblich)$"


PLACES = (Role.COUNTRY, Role.STATE, Role.COUNTY)
LABELS = (*PLACES, Role.LEVEL, Role.VERSION, Role.GROUP, Role.CODE, Role.CONTINENT)
_AGES = re.compile(r"^\D{0,6}\d\d? ?(([-–]|to|a|bis) ?\D?\d\d?\b|\+)|^[<>] ?\d")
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
    if Word.RATE.is_in(header) or Word.DERIVED.is_in(header):
        return Role.OTHER_MEASURE
    return next((kind for kind in Role if kind.is_in(header)), Role.UNKNOWN)


def with_roles(names: Iterable[str], *roles: Role) -> list[str]:
    return [name for wanted in roles for name in names if role(name) is wanted]


def label_role(header: str, texts: Collection[str]) -> Role:
    """What a column of labels holds, by its header or else by the labels."""
    if (said := role(header)) in LABELS:
        return said
    some = [text for text in list(texts)[:100] if text]
    groups = sum(bool(_AGES.search(text)) or Word.SEX.is_in(text) for text in some)
    if Word.SETTING.is_in(header) or 2 * groups >= max(len(some), 3):
        return Role.GROUP
    if len(some) < 6 and len({*Word.PERIOD.pattern.findall(plain(str(some)))}) > 1:
        return Role.LEVEL
    return Role.VERSION if said is Role.DATE else Role.UNKNOWN


def mentions(title: str, place: str) -> bool:
    """True of "Deaths in Wales", but not of "England and Wales" or "South Wales"."""
    joined = r"and|und|et|y|e|excl\w*|except|without|outside|ohne|hors"
    words, name = _words(title), rf"\b{_words(place) or '-'}\b"
    in_part = rf"\b({joined}|new|(north|south|east|west)\w*) {name}|{name} ({joined})\b"
    return bool(re.search(name, words) and not re.search(in_part, words))


def is_about(header: str, place: str) -> bool:
    return mentions(header, place) and subject(header) == subject(place)


def says_cumulative(header: str) -> bool | None:
    if Word.DAILY.is_in(header):
        return None if re.search(r"\b[ck]um", _words(header)) else False
    return True if Word.CUMULATIVE.is_in(header) else None


def subject(header: str) -> str:
    """The same for "new_deaths" and "Total deaths", but not for "Care deaths"."""
    words = _words(header)
    for vocabulary in (Word.DAILY, Word.CUMULATIVE, Role.DEATHS, Word.FILLING):
        words = vocabulary.pattern.sub("", words)
    return " ".join(words.split())


def names_a_total(label: str) -> bool:
    """True of "Total" and "All ages", but not of "National City"."""
    return Word.TOTAL.is_in(label) and all(
        word in {"grand", "sexes", "genders", "regions", "areas", "group", "groups"}
        or role(word) in (Role.COUNTRY, Role.STATE, Role.GROUP)
        for word in Word.TOTAL.pattern.sub("", plain(label)).split()
    )


def is_all_known(header: str) -> bool:
    """True of "State", but not of "United States", which heads a country's counts."""
    return all(role(word) is not Role.UNKNOWN for word in _words(header).split())
