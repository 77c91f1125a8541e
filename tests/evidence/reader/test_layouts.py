"""Tables in the shapes that health agencies publish, and people type."""

import pandas as pd
import pytest

from tests.evidence.reader.files import (
    BOTH_TOTAL,
    DAYS,
    NEW,
    OTHER_TOTAL,
    TOTAL,
    across,
    assert_is,
    lines,
    question,
    reading,
    said,
    workbook,
)

DATES = across(DAYS.strftime("%m/%d/%y"))
OURS, THEIRS = across(TOTAL), across(OTHER_TOTAL)
US_COUNTIES = (
    f"UID,FIPS,Admin2,Province_State,Country_Region,Lat,Combined_Key,Population,{DATES}\n"
    f'1,1001.0,Lee,Ohio,US,32.5,"Lee, Ohio, US",5000,{OURS}\n'
    f'2,1003.0,Clay,Ohio,US,30.7,"Clay, Ohio, US",700,{THEIRS}\n'
    f'3,2001.0,Lee,Iowa,US,31.8,"Lee, Iowa, US",900,{THEIRS}\n'
)
PROVINCES = (
    f"Province/State,Country/Region,Lat,{DATES}\n"
    f",France,46.2,{OURS}\nReunion,France,-21.1,{THEIRS}\n,Peru,-9.1,{THEIRS}\n"
)
SHAPES = {  # the file, the region to ask for, and its deaths
    "WHO": (
        "Date_reported,Country_code,Country,WHO_region,New_cases,New_deaths,"
        "Cumulative_deaths\n"
        + lines("{iso},NA,Namibia,AFRO,5,{n},{t}", "{iso},PE,Peru,AMRO,5,{m},{u}"),
        "NA",
        TOTAL,
    ),
    "Our World in Data": (
        "iso_code,continent,location,date,total_deaths,new_deaths,new_deaths_smoothed,"
        "total_deaths_per_million,tests_units,median_age,excess_mortality\n"
        + lines(
            "ITA,Europe,Italy,{iso},{t}.0,{n}.0,1.5,2.5,people tested,47.9,",
            "OWID_EUR,,Europe,{iso},{b}.0,{s}.0,1.5,2.5,,,",
        ),
        "Europe",
        BOTH_TOTAL,
    ),
    "Johns Hopkins, mainland and territories": (PROVINCES, "France", BOTH_TOTAL),
    "Johns Hopkins, one territory": (PROVINCES, "réunion", OTHER_TOTAL),
    "Johns Hopkins, counties": (US_COUNTIES, "Ohio", BOTH_TOTAL),
    "Johns Hopkins, one county": (US_COUNTIES, "Lee, Ohio", TOTAL),
    "Johns Hopkins, on its side": (
        "\n".join(
            map(
                across, zip(*(row.split(",") for row in PROVINCES.split()), strict=True)
            )
        ),
        "France",
        BOTH_TOTAL,
    ),
    "New York Times, counties": (
        "date,county,state,fips,cases,deaths\n"
        + lines(
            "{iso},Lee,Ohio,1,9,{t}",
            "{iso},Unknown,Ohio,,9,{u}",
            "{iso},Lee,Iowa,2,9,1",
        ),
        "ohio",
        BOTH_TOTAL,
    ),
    "UK dashboard": (
        "areaCode,areaName,areaType,date,newDeaths28DaysByDeathDate,"
        "cumDeaths28DaysByDeathDate\n"
        + lines(
            "E1,Leeds,utla,{iso},{n},{t}",
            "E1,Leeds,ltla,{iso},{n},{t}",
            "E2,Kent,utla,{iso},{m},{u}",
        ),
        "Leeds",
        TOTAL,
    ),
    "Sciensano": (
        "DATE,REGION,AGEGROUP,SEX,DEATHS\n"
        + lines(
            "{iso},Flanders,85+,F,{n}",
            "{iso},Flanders,NA,NA,{m}",
            "{iso},Brussels,85+,M,1",
        ),
        "Flanders",
        BOTH_TOTAL,
    ),
    "Santé publique France, where sex 0 is both": (
        "dep;sexe;jour;hosp;rea;rad;dc\n"
        + lines(
            "01;0;{iso};5;5;5;{b}",
            "01;1;{iso};5;5;5;{t}",
            "01;2;{iso};5;5;5;{u}",
            "2A;0;{iso};5;5;5;{u}",
        ),
        "01",
        BOTH_TOTAL,
    ),
    "Brazil, with country, states and towns together": (
        "regiao;estado;municipio;coduf;codmun;data;semanaEpi;populacaoTCU2019;"
        "obitosAcumulado;obitosNovos\n"
        + lines(
            "Brasil;;;76;;{iso};13;9000;{b};{s}",
            "Norte;RO;;11;;{iso};13;9000;{b};{s}",
            "Norte;RO;;11;110000;{iso};13;;{u};{m}",
            "Norte;RO;Cacoal;11;110004;{iso};13;800;{t};{n}",
        ),
        "RO",
        BOTH_TOTAL,
    ),
    "Robert Koch Institute": (
        "IdBundesland,Bundesland,Landkreis,Altersgruppe,AnzahlFall,AnzahlTodesfall,"
        "Meldedatum,Datenstand,NeuerTodesfall\n"
        + lines(
            '1,Bayern,SK Hof,A80+,1,{n},{d:%Y/%m/%d},"05.04.2020, 00:00 Uhr",0',
            '1,Bayern,SK Hof,A80+,1,0,{d:%Y/%m/%d},"05.04.2020, 00:00 Uhr",-9',
            '1,Bayern,LK Hof,A80+,1,{m},{d:%Y/%m/%d},"05.04.2020, 00:00 Uhr",-9',
            '2,Berlin,Mitte,A80+,1,0,{d:%Y/%m/%d},"05.04.2020, 00:00 Uhr",-9',
        ),
        "Bayern",
        BOTH_TOTAL,
    ),
    "a column for each region": (
        "date,United States,Isle of Man,Land Berlin\n" + lines("{iso},{t},{u},{u}"),
        "united states",
        TOTAL,
    ),
    "a column for each region, and their total": (
        "date,North,South,Total\n" + lines("{iso},{t},{u},{b}"),
        "All regions",
        BOTH_TOTAL,
    ),
    "a row for each measure": (
        f",{DATES}\nCases,{THEIRS}\nDeaths,{OURS}\n",
        None,
        TOTAL,
    ),
    "a column that names the measure": (
        "country,indicator,date,value\n"
        + lines("Peru,cases,{iso},{b}", "Peru,deaths,{iso},{t}"),
        None,
        TOTAL,
    ),
    "wide and daily, with a sum at the end and a footnote": (
        f"Area,{DATES},Total\nNorth,{across(NEW)},{TOTAL[-1]}\nSource: us\n",
        None,
        TOTAL,
    ),
    "regions under an unknown header": (
        "date,megye,deaths\n" + lines("{iso},Pest,{t}", "{iso},Vas,{u}"),
        "Pest",
        TOTAL,
    ),
    "typed by hand": (
        "My notes,,,\nDay,Date,Deaths per day,Comment\n"
        + lines("{d:%a},{d.day}/{d.month}/{d:%y},{n},from the news of the {d.day}th"),
        None,
        TOTAL,
    ),
    "a name only on its region's first row": (
        "region,date,deaths\nNorth"
        + lines(",{iso},{t}")
        + "South"
        + lines(",{iso},{u}"),
        "North",
        TOTAL,
    ),
    "a date only on its day's first row": (
        "date,region,deaths\n" + lines("{iso},North,{t}", ",South,{u}"),
        "South",
        OTHER_TOTAL,
    ),
    "a column for each state, where DC is not French for deaths": (
        "date,AK,AL,AR,AZ,CA,CO,CT,DC,DE,FL,GA,ID\n"
        + lines("{iso}" + ",{u}" * 11 + ",{t}"),
        "ID",
        TOTAL,
    ),
    "a region that changes its name": (
        "date,code,country,deaths\n"
        + lines("{iso},CZ,Czechia,{t}", "{iso},PE,Peru,{u}").replace(
            "Czechia", "Czech Republic", 5
        ),
        "CZ",
        TOTAL,
    ),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_shapes(shape):
    text, region, expected = SHAPES[shape]
    assert_is(reading(text, region), expected)


@pytest.mark.parametrize("total", ["Total", "All ages", "Austria", ""])
def test_a_total_is_not_added_to_its_parts(total):
    text = "country,province,date,deaths\n" + lines(
        "A,North,{iso},{t}", "A,South,{iso},{u}", f"A,{total},{{iso}},{{b}}"
    )
    found = reading(text, "A")
    assert_is(found, BOTH_TOTAL)
    assert "not counted again" in said(found)


def test_two_provinces_that_happen_to_be_equal_are_both_counted():
    text = "province,date,deaths\n" + lines("North,{iso},{t}", "South,{iso},{t}")
    assert_is(reading(text, "All regions"), [2 * total for total in TOTAL])


def test_counties_bring_their_population_and_a_note():
    found = reading(US_COUNTIES, "Ohio")
    assert (found.regions, found.population) == (["Iowa", "Ohio"], 5700)
    assert "2 series are added up, by “Admin2”" in said(found)


def test_a_population_repeated_for_each_sex_counts_once():
    text = "date,sex,population,deaths\n" + lines("{iso},F,900,{t}", "{iso},M,900,{u}")
    assert reading(text).population == 900


def test_a_county_name_in_two_states_is_a_question():
    assert list(question(US_COUNTIES, "Lee").candidates) == ["Lee, Iowa", "Lee, Ohio"]


def test_a_table_that_does_not_say_deaths_is_flagged():
    assert "taken to be deaths" in said(reading(PROVINCES, "Peru"))
    assert "taken to be deaths" not in said(reading("Deaths\n" + PROVINCES, "Peru"))


def test_a_wide_workbook_with_real_dates():
    data = workbook(Data=[["Region", *DAYS], ["NA", *TOTAL], ["EU", *OTHER_TOTAL]])
    assert_is(reading(data, "NA"))


@pytest.mark.parametrize(
    "text",
    [
        "week ending,weekly deaths\n2020-03-08,7\n2020-03-15,14\n2020-03-22,7\n",
        "week starting,weekly deaths\n2020-03-02,7\n2020-03-09,14\n2020-03-16,7\n",
        "year_week,total deaths\n2020-10,7\n2020-11,21\n2020-12,28\n",
        "period,new deaths\n2020-W10,7\n2020-W11,14\n2020-W12,7\n",
        "Jahr,KW,Neue Todesfälle\n2020,10,7\n2020,11,14\n2020,12,7\n",
        "start date,end date,new deaths\n2020-03-02,2020-03-08,7\n"
        "2020-03-09,2020-03-15,14\n2020-03-16,2020-03-22,7\n",
    ],
    ids=lambda text: text.partition("\n")[0],
)
def test_weeks_are_spread_over_their_days(text):
    found = reading(text)
    expected = [*range(7, 21, 2), *range(21, 29)]
    assert_is(found, expected, pd.date_range("2020-03-08", "2020-03-22"))
    assert "every 7 days" in said(found)
