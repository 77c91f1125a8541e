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
# # Solutions 8: Which firms should bear safety rules?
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
# --- solution
reason = "A"
# ---
book.check("weakest_hotel", reason)

# %%
book.hint("weakest_hotel")

# %% [markdown] tags=["solution"]
# At the old wage the weakest hotels would close, and every other hotel would shed
# staff. The workers have nowhere else to go, so the wage falls in step with what an
# hour of work makes. Takings and costs have then shrunk in the same proportion, and a
# profit of zero is still zero. A fixed cost is different, because it weighs more on
# small firms than on large ones, and no change in the wage can undo that. If wages
# could not fall, the variable cost would show up as unemployment.

# %% [markdown]
# ## 2. How good is good enough?
#
# *Compute.* A share `leisure` of all meetings is out of the protocols' reach. Write a
# function for the effectiveness that protocols everywhere need, to bring the
# reproduction number from `r0` down to 1. Suppose that nobody is immune, and that
# protocols cost nothing.


# %%
def effectiveness_needed(r0, leisure):
    # --- solution
    return (1 - 1 / r0) / (1 - leisure)
    # ---


book.check("threshold", effectiveness_needed)

# %%
book.hint("threshold")

# %% [markdown] tags=["solution"]
# As in lesson 1, a share $1 - 1/R_0$ of all meetings must go. They must all come out of
# the share that takes place in firms. For Chile that gives 54%. In the lesson 50% was
# enough, because a few people were immune, and because protocols lower output, which
# removes some meetings too.
#
# Above an $R_0$ of 4.3 the formula asks for more than 100%. Leisure alone then keeps
# the epidemic going, and no rule for firms can stop it.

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
# --- solution
costs = np.arange(0.6, 0.8, 0.005)
losses = [chile.solve(1, cost=c).loss for c in costs]
break_even = np.interp(0, losses, costs)
# ---
book.check("break_even", break_even)

# %%
book.hint("break_even")

# %% [markdown] tags=["solution"]
# At 0.71. So if the paper's costs are 29% lower in practice, even covering everyone
# pays for itself. Its figures assume that every firm follows all the rules, including
# those that were only recommended, so that would be no great surprise. Targeting would
# still give more output. But "protocols everywhere harm the economy" is a weaker result
# than "some sectors are better value than others".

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
# --- solution
per_worker = table.contact_share / table.employment_share
ranked = table.employment_share[per_worker.sort_values(ascending=False).index]
coverage = list(ranked.index[ranked.cumsum() <= 0.25])
# ---
book.check("inspectors", coverage)

# %%
book.hint("inspectors")

# %% tags=["solution"]
print(coverage)
try_coverage(coverage)

# %% [markdown] tags=["solution"]
# What is scarce is now the number of workers that can be covered, so rank by meetings
# per worker. Trade drops out: it has many meetings only because it is huge. The same
# inspectors then reach 60% of firms' meetings instead of 44%, and deaths fall from
# 0.61% to 0.48%. Output still gains, but by less. There is no single right ranking.
# Each is a ratio of what you want to what you are short of.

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
# --- solution
country = {
    "name": ["Factories", "Shops", "Bars"],
    "output_share": [0.85, 0.10, 0.05],
    "employment_share": [0.6, 0.25, 0.15],
    "contact_share": [0.40, 0.35, 0.25],
}
# ---
book.check("own_country", country)

# %%
book.hint("own_country")

# %% tags=["solution"]
compare(country)

# %% [markdown] tags=["solution"]
# Our factories have the most meetings only because they are most of the economy.
# Covering them loses 3.3% of output, while covering shops and bars gains 0.7% and saves
# more lives.
#
# Notice that we could have got here by paperwork alone. Merge enough of Chile's quiet
# sectors under one name, and it will top the paper's ranking. Split a sector in two,
# and both halves move down. Value for money does not care where the lines are drawn,
# because it is a ratio.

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
# --- solution
print(late.frontier())  # one row has deaths under 0.21% and a negative loss
left_out = ["Agriculture", "Manufacturing", "Real estate"]
sectors = [name for name in table.index if name not in left_out]
# ---
book.check("advice", sectors)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the minister two sentences. Which sectors, and why not the paper's six?

# %% tags=["solution"]
late.solve(sectors)

# %% [markdown] tags=["solution"]
# Only one of the 1,024 policies keeps both promises, and it is the first seven by value
# for money. With the late vaccine, 0.199% die and output gains 0.21%. The paper's top
# five would let 0.229% die, and its top six would lose 0.23%.
#
# One good answer: "Cover every sector but agriculture, manufacturing and real estate,
# which make 54% of our output and hold only 12% of the meetings in firms. The paper's
# six include manufacturing, which saves more lives, but you could then no longer
# promise that the rules will pay for themselves."

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 9](../lessons/09_evidence.ipynb), or back to the
# [contents](../lessons/index.ipynb).
