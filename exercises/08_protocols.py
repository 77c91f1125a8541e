# ---
# jupyter:
#   jupytext:
#     cell_metadata_filter: tags,-all
#     formats: ipynb,py:percent
#     notebook_metadata_filter: kernelspec,jupytext,-jupytext.text_representation.jupytext_version
#     text_representation:
#       extension: .py
#       format_name: percent
#       format_version: '1.3'
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Exercises 8: Which firms should bear safety rules?
#
# These go with [lesson 8](../lessons/08_protocols.ipynb), and take about an hour. Run
# the first cell. Then, in each exercise, replace every `...` with your answer and run
# the cell to have it checked. Shares are fractions. You may round a result, if you keep
# at least two significant figures.
#
# `solve` takes a **coverage**: the same share for all sectors, as in `chile.solve(1)`;
# a list of names, as in `chile.solve(["Trade"])`; or shares by name, as in
# `chile.solve({"Trade": 0.5})`. Its result has the path `dead`, and the number `loss`.
# In the table below, `contact_share` is a sector's share of the meetings in firms.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

from dataclasses import replace

import numpy as np
import pandas as pd

from epicourse import FirmProtocols

book = Workbook("08_protocols")
chile = FirmProtocols()
table = pd.DataFrame(chile.sectors).set_index("name")
table[["output_share", "employment_share", "contact_share"]]

# %% [markdown]
# ## 1. A cost that closes nobody
#
# *Explain.* The variable cost makes every hour of work less productive, in every hotel.
# The weakest hotel was only just breaking even before. Why does it stay open?
#
# - **A.** The wage falls, measured in what hotels make, until they want all their
#   workers again.
# - **B.** The variable cost is too small a part of any hotel's spending to decide
#   whether it stays open.
# - **C.** Some workers move to other sectors, which leaves more business for the rest.
# - **D.** Small hotels avoid the variable cost, and pay only the fixed one.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
reason = ...
book.check("weakest_hotel", reason)

# %%
book.hint("weakest_hotel")

# %% [markdown]
# ## 2. How good is good enough?
#
# *Compute.* A share `leisure` of all meetings is out of the protocols' reach. Write a
# function for the effectiveness that protocols everywhere need, to bring the
# reproduction number from `r0` down to 1. Suppose that nobody is immune, and that
# protocols cost nothing.


# %%
def effectiveness_needed(r0, leisure):
    return ...


book.check("threshold", effectiveness_needed)

# %%
book.hint("threshold")

# %% [markdown]
# ## 3. How cheap is cheap enough?
#
# *Compute.* Protocols everywhere lose output. But their costs are an estimate, and
# firms might learn to comply more cheaply. `chile.solve(1, cost=0.5)` halves both
# costs. At what value of `cost` do protocols everywhere just break even? Get within
# 0.005.

# %%
print(f"Loss: {chile.solve(1, cost=0.5).loss:.2%}")

# %%
break_even = ...
book.check("break_even", break_even)

# %%
book.hint("break_even")

# %% [markdown]
# ## 4. A better use of few inspectors
#
# *Change an assumption.* Suppose that inspectors can cover only 25% of all workers, and
# that the minister wants as few deaths as possible. The paper's ranking gives the
# policy below. Find one that covers no more workers, and gets deaths under 0.49%.


# %%
def try_coverage(coverage):
    run = chile.solve(coverage)
    print(f"Workers covered: {run.coverage @ table.employment_share:.1%}")
    print(f"Deaths: {run.dead[-1]:.3%}, loss: {run.loss:.2%}")


try_coverage({"Other services": 1, "Trade": 0.6})

# %%
# Your answer is a list of names, or shares by name.
coverage = ...
book.check("inspectors", coverage)

# %%
book.hint("inspectors")

# %% [markdown]
# ## 5. A country of your own
#
# *Overturn a result.* In Chile, the sector with the most meetings is an excellent place
# to start. Invent a country where it is a bad one. Covering that sector alone must
# **lose** output, while covering all the others instead must **gain** output and leave
# fewer dead.
#
# A country is a table like the one below, in which each column of shares adds up to 1.
# Columns that you leave out, such as `protocol_variable_cost`, get values typical of
# Chile. You could also load one with `pd.read_csv`.


# %%
def compare(sectors):
    model = FirmProtocols(sectors=sectors)
    first = max(model.sectors, key=lambda sector: sector.contact_share).name
    others = [sector.name for sector in model.sectors if sector.name != first]
    for names in ([first], others):
        run = model.solve(names)
        print(f"{', '.join(names)}: deaths {run.dead[-1]:.3%}, loss {run.loss:.2%}")


compare(
    {
        "name": ["Markets", "Farms"],
        "output_share": [0.2, 0.8],
        "employment_share": [0.3, 0.7],
        "contact_share": [0.8, 0.2],
    }
)

# %%
# Your answer is a table like the one above, with as many sectors as you like.
country = ...
book.check("own_country", country)

# %%
book.hint("own_country")

# %% [markdown]
# ## 6. Advise the minister
#
# *Advise.* The vaccine may slip from day 273 to day 365. The minister wants to make two
# promises that will hold on either date: deaths under 0.21%, and no loss of output.
# Which sectors should she cover? Trying by hand is slow, and `frontier()` solves every
# choice for you.

# %%
late = replace(chile, days=365)
chile.frontier()

# %%
# Your answer is a list of names, like ["Other services", "Trade"].
sectors = ...
book.check("advice", sectors)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the minister two sentences. Which sectors, and why not the paper's six?
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 9](../lessons/09_evidence.ipynb), or back to the
# [contents](../lessons/index.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
