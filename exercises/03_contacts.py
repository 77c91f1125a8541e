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
# # Exercises 3: Close schools or offices while a vaccine comes?
#
# These go with [lesson 3](../lessons/03_contacts.ipynb), and take about an hour. Run
# the first cell. Then, in each exercise, replace every `...` with your answer and run
# the cell to have it checked. Shares are fractions, and groups always come in the same
# order: core workers, other workers, the young, the old. You may round a result, if you
# keep at least two significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

from dataclasses import replace

import numpy as np

from epicourse import ContactSIRD, Lockdown, Vaccination

book = Workbook("03_contacts")
country = ContactSIRD()

# %% [markdown]
# ## 1. Vaccinate the old
#
# *Explain.* Before the epidemic starts, every old person is made immune. They are 15%
# of the population. What happens to $R_0$?
#
# - **A.** It falls by 15%, since 15% of the contacts that each case makes are now
#   wasted on the immune.
# - **B.** It falls by more than 15%, since a group's exposure counts twice.
# - **C.** It falls by much less than 15%, since few chains of infection ran through the
#   old.
# - **D.** It does not change at all, since $R_0$ depends only on the young.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
reason = ...
book.check("immune_old", reason)

# %%
book.hint("immune_old")

# %% [markdown]
# ## 2. Any two groups
#
# *Compute.* A case in group 1 causes `a` cases in its own group and `c` in the other. A
# case in group 2 causes `d` in its own group and `b` in the other. Follow the lesson's
# steps to a quadratic, and write a function for $R_0$.


# %%
def r0(a, b, c, d):
    return ...


book.check("two_groups", r0)

# %%
book.hint("two_groups")

# %% [markdown]
# ## 3. The same cut everywhere
#
# *Compute.* What share of people must be kept from school, from work and from other
# places, all alike, to bring the reproduction number to exactly 1? Get within 0.01.
# This is how to find the number for one set of closures:

# %%
run = country.solve(school=Lockdown(0.2), work=Lockdown(0.2))
print(f"Reproduction number: {run.reproduction[0]:.2f}")

# %%
share = ...
book.check("even_cut", share)

# %%
book.hint("even_cut")

# %% [markdown]
# ## 4. Faster needles
#
# *Change an assumption.* The cabinet insists on reopening after 10 months, one month
# after vaccination starts. What is the smallest share of the susceptible that must be
# vaccinated each month to keep the worst day under 1% ill? The lesson's rate was 0.1.
# Get within 0.02.


# %%
def worst_day(monthly_rate):
    result = country.solve(
        work=Lockdown((0.15, 0.40), end_day=300),
        school=Lockdown(0.4, end_day=300),
        other=Lockdown(0.4, end_day=300),
        vaccination=Vaccination(start_day=270, daily_rate=monthly_rate / 30),
    )
    return result.resolving.max()


print(f"Ill on the worst day: {worst_day(0.1):.1%}")

# %%
rate = ...
book.check("faster_needles", rate)

# %%
book.hint("faster_needles")

# %% [markdown]
# ## 5. Whom to keep in?
#
# *Overturn a result.* The lesson said to aim at the groups that drive the epidemic. Now
# make fatality depend on age, roughly as it did for COVID-19: 6% of cases for the old,
# 0.2% for adults and 0.01% for the young.
#
# You may keep people from other places, for as long as you like, but only 15% of the
# population in all. There is no vaccine. Choose a share for each group so that under
# 0.33% of the population die. Here is one such plan, which spends the whole allowance
# on the young:

# %%
graded = replace(country, fatality=(0.002, 0.002, 0.0001, 0.06))


def try_shares(shares):
    kept = np.dot(shares, graded.sizes)
    deaths = graded.solve(other=Lockdown(shares)).dead[-1]
    print(f"Kept in: {kept:.1%} of the population. Deaths: {deaths:.3%}.")


try_shares((0, 0, 0.6, 0))

# %%
# Your answer is four shares, like (0, 0, 0.6, 0).
shares = ...
book.check("whom_to_keep_in", shares)

# %%
book.hint("whom_to_keep_in")

# %% [markdown]
# ## 6. Advise the prime minister
#
# *Advise.* She has promised to keep schools nearly full. Keep the lesson's plan for
# workplaces, its 12 months and its vaccine, and meet three conditions:
#
# 1. At most 15% of the young are kept from school.
# 2. At most 40% of adults, and of the old, are kept from other places.
# 3. Under 1% are ill on the worst day.
#
# Choose the four shares for other places.


# %%
def try_other_places(shares):
    result = country.solve(
        work=Lockdown((0.15, 0.40), end_day=360),
        school=Lockdown(0.15, end_day=360),
        other=Lockdown(shares, end_day=360),
        vaccination=Vaccination(start_day=270, daily_rate=0.1 / 30),
    )
    print(f"Reproduction number: {result.reproduction[0]:.2f}")
    print(f"Ill on the worst day: {result.resolving.max():.3%}")


try_other_places((0.4, 0.4, 0.4, 0.4))

# %%
# Your answer is four shares, like (0.4, 0.4, 0.4, 0.4).
other_places = ...
book.check("advice", other_places)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the prime minister two sentences. What is the price of her promise, and who
# pays it?
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 4](../lessons/04_distancing.ipynb), or back to the
# [contents](../lessons/index.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
