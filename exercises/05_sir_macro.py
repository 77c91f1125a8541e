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
# # Exercises 5: Why is there a recession with no lockdown?
#
# These go with [lesson 5](../lessons/05_sir_macro.ipynb), and take about an hour. Run
# the first cell. Then, in each exercise, replace every `...` with your answer and run
# the cell to have it checked. Shares are fractions. Costs are in weeks of consumption
# unless a question asks for dollars. You may round a result, if you keep at least two
# significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

from dataclasses import replace

import numpy as np

from epicourse import SIRMacro

book = Workbook("05_sir_macro")
model = SIRMacro()
epidemic = model.solve()
epidemic

# %% [markdown]
# ## 1. The same risk, twice
#
# *Explain.* The share infected passes 2% twice: once on the way up, and once on the way
# down. In which of those weeks does a healthy person cut their activity more, and why?
#
# - **A.** On the way up, because worse is coming and it is wise to take care before it
#   does.
# - **B.** Equally in both, because an outing is equally risky in both.
# - **C.** On the way down, because an infection dodged then is probably dodged for
#   good.
# - **D.** On the way down, because fewer healthy people are left to share the risk.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
reason = ...
book.check("same_risk", reason)

# %%
book.hint("same_risk")

# %% [markdown]
# ## 2. The planner sets both
#
# *Compute.* In the lesson's first figure, the planner cut Ben's activity while Ana
# stayed at her own choice. But with Ben at home she is safer, and would go out more.
# Then he is more dangerous, and so on.
#
# Write a function that returns the activity of the **sick** when both of the planner's
# conditions hold at once:
#
# $$
# \frac{1}{n^s} - n^s = \beta\, n^i I L, \qquad \frac{1}{n^i} - n^i = \beta\, n^s S L,
# $$
#
# with $\beta = 0.4$ and $S = 1 - I$. Guess and update will do it.


# %%
def activity(cost):
    """The n at which 1/n - n equals this cost."""
    return (np.sqrt(cost**2 + 4) - cost) / 2


def planned_for_the_sick(infected, loss):
    return ...


book.check("planner", planned_for_the_sick)

# %%
book.hint("planner")

# %% [markdown]
# ## 3. The loss, from the story
#
# *Compute.* The epidemic is over, but one traveller can still catch the disease. Write
# a function for the loss $L$ if she does, given the share of cases who die and the
# value `life` of being well, $U^r$.
#
# Since nothing changes from week to week, the primes drop out of the lesson's
# equations, and $U^s = U^r$. A week's utility is $(1 - \rho)\, U^r$ when well. When ill
# it is lower, because the $c$ in $k + \ln c - n^2/2$ is 80% of normal.

# %%
gamma, rho = 7 / 18, 0.96 ** (1 / 52)


def loss(fatality, life):
    return ...


book.check("loss", loss)

# %%
book.hint("loss")

# %% [markdown]
# ## 4. Reading a life's value from a recession
#
# *Change an assumption.* Suppose that a country with the lesson's disease and no policy
# saw consumption fall by 15% in its worst week. What value of a life, in millions of
# dollars, would explain that? Get within 0.2 million. Before you search, decide whether
# it is more or less than you would get by scaling up in proportion from the lesson's
# own case:

# %%
run = model.with_value_of_life(2_000_000).solve()
print(f"Fall in consumption: {1 - run.consumption.min():.1%}")

# %%
millions = ...
book.check("revealed_value", millions)

# %%
book.hint("revealed_value")

# %% [markdown]
# ## 5. Fewer deaths and a milder recession
#
# *Overturn a result.* In the lesson, whatever made people save more lives also deepened
# the recession. Is that a law? Keep the same disease and the same value of a life, and
# change only `infected_productivity`, the share of normal pay that the sick earn and
# spend. It is now 80%. Find a value at which under 0.5% of the population die **and**
# consumption falls by less than 8%.
#
# Decide which way to move it before you try.


# %%
def try_productivity(share):
    result = replace(model, infected_productivity=share).solve()
    fall = 1 - result.consumption.min()
    print(f"Deaths: {result.dead[-1]:.3%}. Fall in consumption: {fall:.1%}.")


try_productivity(0.8)

# %%
productivity = ...
book.check("both_at_once", productivity)

# %%
book.hint("both_at_once")

# %% [markdown]
# ## 6. Advise the governor
#
# *Advise.* The governor still refuses to order anyone about. But she is willing to
# *pay* a few sick people to isolate completely, from shops, work and every other
# contact, for the week of the peak. What is the harm prevented by one such person's
# week of isolation, in dollars? That is the most that the offer could be worth.
#
# The result `epidemic` has a value for each week of `susceptible`, `infected`,
# `infection_risk` ($\tau$), `private_cost` and `social_cost`. A week's consumption is
# USD 58,000 / 52.

# %%
week = epidemic.infected.argmax()
dollars = ...
book.check("isolation_pay", dollars)

# %%
book.hint("isolation_pay")

# %% [markdown] tags=["written"]
# Now write the governor two sentences. Should she make the offer, and what could go
# wrong if she paid the full amount?
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 6](../lessons/06_containment.ipynb), or back to the
# [contents](../lessons/index.ipynb). The core route goes on to [lesson
# 7](../lessons/07_supply.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
