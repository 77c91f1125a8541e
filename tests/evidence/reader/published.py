"""Made-up files in the layouts of public ones, each with the answer that is right."""

from typing import NamedTuple

import pandas as pd

from tests.evidence.reader.files import (
    BOTH_TOTAL,
    DAYS,
    NEW,
    OTHER_NEW,
    OTHER_TOTAL,
    TOTAL,
    across,
    lines,
    workbook,
)

OURS, THEIRS, BOTH = TOTAL[-1], OTHER_TOTAL[-1], BOTH_TOTAL[-1]
DATES = across(DAYS.strftime("%Y-%m-%d"))
THIRD = [3, 9, 4, 4, 20, 8, 31, 5, 17, 40, 2, 11, 26, 7, 13, 3]
FOURTH = [1, 0, 6, 2, 3, 14, 9, 22, 4, 8, 19, 3, 5, 12, 1, 7]
ALL_FOUR = BOTH + sum(THIRD) + sum(FOURTH)
SUNDAYS = pd.date_range("2020-03-08", periods=16, freq="7D")
TABBED_WEEKS = "\t".join(f"2020W{sunday.week} " for sunday in SUNDAYS)


class Case(NamedTuple):
    content: str | bytes
    region: str | None
    total: float  # on the last day
    answers: tuple[str, ...] = ()  # to each question in turn


def daily(header, series):
    """A row for each day and label, with the sum of that label's series."""
    return f"date,{header},new deaths\n" + "".join(
        f"{day:%Y-%m-%d},{label},{sum(part[at] for part in parts)}\n"
        for at, day in enumerate(DAYS)
        for label, parts in series.items()
    )


def weekly(*templates):
    return "".join(
        template.format(
            end=end, start=end - pd.Timedelta(days=6), w=end.week, n=n, t=t, m=m, u=u
        )
        + "\n"
        for end, n, t, m, u in zip(
            SUNDAYS, NEW, TOTAL, OTHER_NEW, OTHER_TOTAL, strict=True
        )
        for template in templates
    )


def changing(before, after):
    """The rows of `before` for 13 days, and from then on those of `after`."""
    early = lines(*before).splitlines(keepends=True)[: 13 * len(before)]
    return "".join(early + lines(*after).splitlines(keepends=True)[13 * len(after) :])


def sheet(header, *templates):
    return [row.split(",") for row in [header, *lines(*templates).splitlines()]]


FOUR = {"Ash": [NEW], "Elm": [OTHER_NEW], "Fir": [THIRD], "Oak": [FOURTH]}
EVERY = [NEW, OTHER_NEW, THIRD, FOURTH]
TWO_PLACES = "date,region,total_deaths\n" + lines(
    "{iso},Norland,{t}", "{iso},Sudia,{u}"
)
PERIODS = "Start Date,End Date,Group,State,Deaths\n" + weekly(
    "{start:%m/%d/%Y},{end:%m/%d/%Y},By Week,Ohio,{n}"
)
MONTHS = (
    "03/01/2020,03/31/2020,By Month,Ohio,15\n04/01/2020,04/30/2020,By Month,Ohio,501\n"
)
EUROSTAT = f"sex,unit,geo\\time\t{TABBED_WEEKS}\n" + "".join(
    f"{labels}\t"
    + "\t".join(f"{sum(n)} {'p' * (n[0] < 9)}" for n in zip(*parts, strict=True))
    + "\n"
    for labels, parts in {
        "F,NR,IT": [NEW],
        "M,NR,IT": [THIRD],
        "T,NR,IT": [NEW, THIRD],
        "T,NR,ES": [OTHER_NEW],
    }.items()
)
NATIONAL = sheet("Date,New deaths", "{iso},{s}")
EDITIONS = "publication_date,date,new deaths\n" + "".join(
    f"{edition:%Y-%m-%d},{day:%Y-%m-%d},{count + (day == edition != DAYS[-1])}\n"
    for edition in DAYS
    for day, count in zip(DAYS, NEW, strict=True)
    if day <= edition
)

RIVALS = {
    "two sources": Case(
        "date,region,total_deaths,source\n"
        + lines(
            "{iso},Norland,{t},Ministry",
            "{iso},Norland,{u},Press",
            "{iso},Sudia,{u},Press",
        ),
        "Norland",
        OURS,
        ("Ministry",),
    ),
    "two sources and no regions": Case(
        daily("data source", {"Ministry": [NEW], "Press": [OTHER_NEW]}),
        "All regions",
        THEIRS,
        ("Press",),
    ),
    "numbered sources": Case(
        daily("country,source_id", {"Peru,1": [NEW], "Peru,2": [OTHER_NEW]}),
        "Peru",
        OURS,
        ("1",),
    ),
    "two counts under an unknown header": Case(
        daily("country,basis", {"Peru,tested": [NEW], "Peru,certified": [OTHER_NEW]}),
        "Peru",
        OURS,
        ("tested",),
    ),
    "parts under an unknown header": Case(
        daily("country,status", {"Peru,sure": [NEW], "Peru,probable": [OTHER_NEW]}),
        "Peru",
        BOTH,
        ("all of them, added up",),
    ),
    "parts under an unknown header, with their total": Case(
        daily("wing", {"East": [NEW], "West": [OTHER_NEW], "All": [NEW, OTHER_NEW]}),
        "All regions",
        BOTH,
    ),
    "one cause among all causes": Case(
        daily(
            "country,cause",
            {"Peru,All": [NEW, THIRD], "Peru,U07.1": [NEW], "Peru,Other": [THIRD]},
        ),
        "Peru",
        OURS,
        ("U07.1",),
    ),
    "two questions in turn": Case(
        daily(
            "country,source,basis",
            {
                "Peru,A,x": [NEW],
                "Peru,A,y": [THIRD],
                "Peru,B,x": [FOURTH],
                "Peru,B,y": [OTHER_NEW],
            },
        ),
        "Peru",
        THEIRS,
        ("B", "y"),
    ),
    "weeks, months and a total": Case(
        PERIODS + MONTHS + f"03/02/2020,06/21/2020,By Total,Ohio,{OURS}\n",
        "Ohio",
        OURS,
        ("By Week",),
    ),
    "weeks and months that never end together": Case(
        PERIODS + MONTHS, "Ohio", OURS, ("By Week",)
    ),
    "an edition for each day": Case(EDITIONS, None, OURS, ("date", "2020-04-04")),
    "counts and rates in rows": Case(
        "date,country,unit,deaths\n"
        + lines("{iso},Peru,Number,{t}", '{iso},Peru,"Per 100,000",{u}.5'),
        "Peru",
        OURS,
        ("Number",),
    ),
    "daily counts with nothing to tell them apart": Case(
        "date,new deaths\n" + lines("{iso},{m}", "{iso},{n}"),
        None,
        OURS,
        ("keep the last",),
    ),
    "sources that follow one another in one place, and compete in another": Case(
        "date,region,source,new deaths\n"
        + changing(["{iso},Norland,Press,{n}"], ["{iso},Norland,Ministry,{n}"])
        + lines("{iso},Sudia,Press,{m}", "{iso},Sudia,Ministry,{s}"),
        "Norland",
        OURS,
    ),
    "hours that happen to tell two places apart": Case(
        "date,time,abbreviation_canton,ncumul_deceased\n"
        + changing(
            ["{iso},08:00,ZH,{t}", "{iso},17:00,GE,{u}"],
            ["{iso},17:00,ZH,{t}", "{iso},08:00,GE,{u}"],
        ),
        "ZH",
        OURS,
    ),
    "France, by level and source": Case(
        "date,granularite,maille_code,maille_nom,deces,source_nom,source_url\n"
        + lines(
            "{iso},pays,FRA,France,{b},Ministère,http://a",
            "{iso},region,REG-1,Bretagne,{t},ARS,http://b",
            "{iso},region,REG-1,Bretagne,{u},Presse,http://c",
            "{iso},region,REG-2,Corse,{u},ARS,http://d",
        ),
        "Bretagne",
        OURS,
        ("ARS",),
    ),
}
PARTS = {
    "ages and sexes under unknown headers": Case(
        daily(
            "country,korcsoport,nem",
            {
                "HU,0-64,F": [NEW],
                "HU,65+,F": [THIRD],
                "HU,0-64,M": [FOURTH],
                "HU,65+,M": [OTHER_NEW],
            },
        ),
        "HU",
        ALL_FOUR,
    ),
    "districts under an unknown header": Case(
        daily(
            "region,jaras",
            {"N,a": [NEW], "N,b": [OTHER_NEW], "S,c": [THIRD], "S,d": [FOURTH]},
        ),
        "N",
        BOTH,
    ),
    "places of death": Case(
        daily("country,Place of death", {"UK,Home": [NEW], "UK,Hospital": [OTHER_NEW]}),
        "UK",
        BOTH,
    ),
    "ISCIII": Case(
        "provincia_iso,sexo,grupo_edad,fecha,num_casos,num_hosp,num_uci,num_def\n"
        + lines(
            "NA,H,80+,{iso},9,3,1,{n}",
            "NA,M,80+,{iso},9,3,1,{m}",
            "M,H,80+,{iso},9,3,1,{m}",
        ),
        "NA",
        BOTH,
    ),
    "several labels in a cell, and flags after the counts": Case(
        EUROSTAT, "IT", OURS + sum(THIRD)
    ),
    "the whole of a file with several labels in a cell": Case(
        EUROSTAT, "All regions", BOTH + sum(THIRD)
    ),
    "a column that cuts across the regions": Case(
        daily(
            "place,region",
            {
                "Home,Ash": [NEW],
                "Hospital,Ash": [OTHER_NEW],
                "Home,Elm": [THIRD],
                "Hospital,Elm": [FOURTH],
            },
        ),
        "Ash",
        BOTH,
    ),
    "a list of cases": Case(
        "ObjectId,Bundesland,AnzahlTodesfall,Meldedatum\n"
        + lines(
            "1{t},Bayern,1,{iso}",
            "2{t},Bayern,1,{iso}",
            "3{t},Bayern,0,{iso}",
            "4{t},Berlin,1,{iso}",
        ),
        "Bayern",
        32,
        ("new deaths",),
    ),
}
TOTALS = {
    "a remark after one name": Case(
        TWO_PLACES.replace("20,Norland", "20,Norland (see note 1)"), "All regions", BOTH
    ),
    "one breakdown under another": Case(
        daily(
            "category,label",
            {
                "Age,0-49": [NEW, THIRD],
                "Age,50+": [OTHER_NEW, FOURTH],
                "Sex,Male": [NEW, FOURTH],
                "Sex,Female": [OTHER_NEW, THIRD],
            },
        ),
        "All regions",
        ALL_FOUR,
        ("Sex",),
    ),
    "a region that happens to be half": Case(
        daily(
            "region",
            {"Ash": [THIRD], "Elm": [FOURTH], "Big": [THIRD, FOURTH, [3, -3] * 8]},
        ),
        "All regions",
        2 * sum(THIRD + FOURTH),
        ("all of them, added up",),
    ),
    "a slip in one name": Case(
        TWO_PLACES.replace("30,Norland", "30,Norlnd"), "All regions", BOTH
    ),
    "a slip in the last row": Case(
        TWO_PLACES.replace("04,Norland", "04,Nordland"), "Norland", OURS
    ),
    "a slip among daily counts": Case(
        daily("region", FOUR | {"Sudia": [NEW]}).replace("30,Sudia", "30,Suida"),
        "Sudia",
        OURS,
    ),
    "a code in place of one name": Case(
        TWO_PLACES.replace("31,Norland", "31,NL"), "All regions", BOTH
    ),
    "a change of name": Case(
        TWO_PLACES.replace("Norland", "Upper Province", 12), "All regions", BOTH
    ),
    "an age group that is split": Case(
        "date,age,total deaths\n"
        + changing(["{iso},80+,{b}"], ["{iso},80-89,{t}", "{iso},90+,{u}"]),
        None,
        BOTH,
    ),
    "codes that begin with their country's": Case(
        daily(
            "location_key",
            {"US": EVERY, "US_CA": [NEW, THIRD], "US_CA_1": [NEW], "FR": [FOURTH]},
        ),
        "All regions",
        ALL_FOUR + sum(FOURTH),
    ),
    "a flag on the totals": Case(
        daily(
            "Sex,SexQF",
            {"Female,": [NEW], "Male,": [OTHER_NEW], "Total,d": [NEW, OTHER_NEW]},
        ),
        None,
        BOTH,
    ),
    "a nation among its regions": Case(
        daily("region", FOUR | {"Sylvania": EVERY}), "All regions", ALL_FOUR
    ),
    "a subtotal and no total": Case(
        daily("region", FOUR | {"Hills": [THIRD, FOURTH]}), "All regions", ALL_FOUR
    ),
    "three levels in one column": Case(
        daily(
            "region",
            FOUR
            | {"Hills": [THIRD, FOURTH], "Coast": [NEW, OTHER_NEW], "Sylvania": EVERY},
        ),
        "All regions",
        ALL_FOUR,
    ),
    "Switzerland, with and without Liechtenstein": Case(
        daily("geoRegion", FOUR | {"CH": EVERY[:3], "CHFL": EVERY}),
        "All regions",
        ALL_FOUR,
    ),
    "a nation with deaths that no region has": Case(
        daily("region", FOUR | {"Sylvania": [*EVERY, OTHER_NEW]}),
        "All regions",
        ALL_FOUR + THEIRS,
        ("Sylvania",),
    ),
    "a small row that only sounds like a total": Case(
        daily("region", {"Ash": [NEW], "National": [OTHER_NEW]}),
        "All regions",
        BOTH,
        ("all of them, added up",),
    ),
    "levels named in a column": Case(
        daily(
            "areaType,areaName",
            {
                "nation,England": [NEW, THIRD],
                "nation,Wales": [OTHER_NEW],
                "region,London": [NEW],
            },
        ),
        "All regions",
        BOTH + sum(THIRD),
        ("nation",),
    ),
    "ages that overlap": Case(
        daily(
            "age",
            {
                "0-17": [THIRD, FOURTH],
                "0-4": [THIRD],
                "5-17": [FOURTH],
                "18+": [NEW, OTHER_NEW],
            },
        ),
        None,
        ALL_FOUR,
    ),
}
REGIONS = {
    "on another sheet": Case(
        workbook(
            **{"Deaths per day": NATIONAL},
            Regions=sheet(
                "Date,Region,New deaths", "{iso},Norland,{n}", "{iso},Sudia,{m}"
            ),
        ),
        "Norland",
        OURS,
    ),
    "on a sheet that does not say deaths": Case(
        workbook(Nation=NATIONAL, Table2=sheet("Date,Norland,Sudia", "{iso},{t},{u}")),
        "Sudia",
        THEIRS,
        ("Table2",),
    ),
    "a sheet for each region": Case(
        workbook(
            Sudia=sheet("Date,Deaths", "{iso},{u}"),
            Norland=sheet("Date,Deaths", "{iso},{t}"),
        ),
        "Norland",
        OURS,
    ),
    "a sheet for each region, and none asked for": Case(
        workbook(
            Sudia=sheet("Date,Deaths", "{iso},{u}"),
            Norland=sheet("Date,Deaths", "{iso},{t}"),
        ),
        None,
        OURS,
        ("Norland",),
    ),
    "Sweden's workbook": Case(
        workbook(
            **{
                "Antal per dag region": sheet(
                    "Statistikdatum,Totalt_antal_fall,Skåne,Örebro", "{iso},{b},{b},{b}"
                ),
                "Antal avlidna per dag": sheet(
                    "Datum_avliden,Antal_avlidna", "{iso},{s}"
                ),
                "Veckodata Region": [
                    row.split(",")
                    for row in (
                        "år,veckonummer,Region,Antal_fall_vecka,Antal_avlidna_vecka,Kum_antal_avlidna\n"
                        + weekly(
                            "2020,{w},Skåne,9,{n},{t}", "2020,{w},Örebro,9,{m},{u}"
                        )
                    ).split()
                ],
            }
        ),
        "Skåne",
        OURS,
    ),
    "in the title": Case(
        "Deaths in Norland\ndate,deaths\n" + lines("{iso},{t}"), "Norland", OURS
    ),
    "in the headers": Case(
        "Date,Cases_Guinea,Deaths_GuineaBissau,Deaths_Guinea\n"
        + lines("{iso},{b},{u},{t}"),
        "Guinea",
        OURS,
    ),
    "above the headers": Case(
        ",Sudia,,Norland,\nDate,Cases,Deaths,Cases,Deaths\n"
        + lines("{iso},{b},{u},{b},{t}"),
        "Norland",
        OURS,
    ),
    "beside a code, under an unknown header": Case(
        "date,zone_code,zone_nom,deces,source_nom\n"
        + lines(
            "{iso},Z1,Norland,{t},Agence",
            "{iso},Z2,Sudia,{u},Agence",
            "{iso},Z2,Sudia,{b},Presse",
        ),
        "Norland",
        OURS,
    ),
}
MEASURES = {
    "deaths from one cause beside those from all": Case(
        "Week Ending Date,State,COVID-19 Deaths,Total Deaths\n"
        + weekly("{end:%m/%d/%Y},Ohio,{n},9{n}"),
        "Ohio",
        OURS,
        ("COVID-19 Deaths",),
    ),
    "India, with measures down and states across": Case(
        "Date,Status,TT,AP,BR\n"
        + lines("{iso},Confirmed,9,9,9", "{iso},Deceased,{s},{n},{m}"),
        "AP",
        OURS,
    ),
    "weeks in words": Case(
        "Aika;deaths\n" + weekly("Vuosi 2020 Viikko {w};{n}"), None, OURS
    ),
    "Chile, with a row for each measure": Case(
        f"Fecha,{DATES}\nCasos nuevos,{across(NEW)}\nFallecidos,{across(TOTAL)}\n"
        f"Sin notificar,{across(NEW)}\n",
        None,
        OURS,
    ),
    "Canada, with headers run together": Case(
        "pruid,prname,prnameFR,date,numconf,numdeaths,numdeathstoday,"
        "percentdeath,ratedeaths,numdeaths_last7,avgdeaths_last7\n"
        + lines(
            "1,Canada,Canada,{d:%d-%m-%Y},9,{b},{s},1.5,0.27,7,1.1",
            "24,Quebec,Québec,{d:%d-%m-%Y},9,{t},{n},1.5,0.27,7,1.1",
            "35,Ontario,Ontario,{d:%d-%m-%Y},9,{u},{m},1.5,0.27,7,1.1",
        ),
        "Quebec",
        OURS,
    ),
    "a rate under an unknown name": Case(
        "datum,zgony,zgony_wsp\n" + lines("{iso},{t},{u}.25"), None, OURS
    ),
    "ECDC, weekly": Case(
        "country,country_code,continent,population,indicator,weekly_count,year_week,rate_14_day,cumulative_count,source\n"
        + weekly(
            "Peru,PER,America,900,cases,{m},2020-{w},1.5,{u},Epidemic intelligence",
            "Peru,PER,America,900,deaths,{n},2020-{w},1.5,{t},Epidemic intelligence",
            "Italy,ITA,Europe,900,deaths,{m},2020-{w},1.5,{u},TESSy",
        ),
        "Peru",
        OURS,
    ),
    "Norway, by year and week": Case(
        "År;Uke;Fylke;Døde\n" + weekly("2020;{w};Oslo;{n}", "2020;{w};Viken;{m}"),
        "Oslo",
        OURS,
    ),
    "Germany, by year and week": Case(
        "Sterbejahr;Sterbewoche;Anzahl verstorbene COVID-19 Fälle\n"
        + weekly("2020;{w};{n}"),
        None,
        OURS,
    ),
    "India": Case(
        "date,dailyconfirmed,dailydeceased,totalconfirmed,totaldeceased\n"
        + lines("{iso},{s},{n},{b},{t}"),
        None,
        OURS,
    ),
    "the Netherlands, with measures in rows": Case(
        "Datum,Type,Aantal,AantalCumulatief\n"
        + lines(
            "{iso},Totaal,{s},{b}",
            "{iso},Ziekenhuisopname,{m},{u}",
            "{iso},Overleden,{n},{t}",
        ),
        None,
        OURS,
    ),
    "a column that cannot be read": Case(
        "date,home deaths,all deaths\n" + lines("{iso},{u},{t}").replace(",7,", ",<5,"),
        None,
        OURS,
        ("all deaths",),
    ),
}
CASES = RIVALS | PARTS | TOTALS | REGIONS | MEASURES
