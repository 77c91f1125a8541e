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
# # Exercises 2: Who should stay at home?
#
# These go with [lesson 2](../lessons/02_lockdowns.ipynb), and take about an hour. Run
# the first cell. Then, in each exercise, replace every `...` with your answer and run
# the cell to have it checked. Shares are fractions, and groups always come in the same
# order: core workers, other workers, non-workers. You may round a result, if you keep
# at least two significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

import numpy as np

from epicourse import GroupSIR, Lockdown

book = Workbook("02_lockdowns")
country = GroupSIR()
sizes = np.array(country.sizes)

# %% [markdown]
# ## 1. The same number at home
#
# *Explain.* Two plans each keep 35% of the population at home, with full effectiveness.
# Plan 1 keeps every non-worker at home and nobody else. Plan 2 keeps 35% of each group
# at home. Which slows the early spread more, and why?
#
# - **A.** Plan 1, because it takes a whole group out of the epidemic for as long as it
#   lasts.
# - **B.** Plan 2, because it leaves no group fully exposed, and exposure counts twice.
# - **C.** Neither: the same number of people are out, so the spread is the same.
# - **D.** Plan 2, because it idles some workers, and idle workers meet fewer people
#   than those who work from home.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
reason = ...
book.check("same_headcount", reason)

# %%
book.hint("same_headcount")

# %% [markdown]
# ## 2. Working from bed
#
# *Compute.* In the lesson, everyone with symptoms stops work. Suppose instead that half
# of those with symptoms carry on, if they are working from home. Write a function for
# one group's labour as a share of normal. A share `at_home` is kept at home, a share
# `telework` is able to work there, and a share `infected` of the group is infected. Of
# the infected, 40% have no symptoms.


# %%
def labour(at_home, telework, infected):
    return ...


book.check("working_from_bed", labour)

# %%
book.hint("working_from_bed")

# %% [markdown]
# ## 3. Is there a free way to stop it?
#
# *Compute.* Write a function for the reproduction number under a lockdown, while almost
# everyone is susceptible. `at_home` is a tuple of the three groups' shares, which
# `np.array(at_home)` lets you do arithmetic on. `sizes` is defined above, and
# $R_0 = 4$.
#
# You will need it for the second half of the exercise.


# %%
def reproduction_number(at_home, effectiveness):
    return ...


book.check("reproduction_number", reproduction_number)

# %%
book.hint("reproduction_number")

# %% [markdown]
# The strongest lockdown that idles nobody keeps at home 15% of core workers, 40% of
# other workers and every non-worker. What is the largest $R_0$ that it could stop from
# growing, with full effectiveness? Is that enough for our disease?

# %%
largest_r0 = ...
book.check("largest_r0", largest_r0)

# %%
book.hint("largest_r0")

# %% [markdown]
# ## 4. Fewer first cases
#
# *Change an assumption.* The baseline's 8 months were enough to hold the peak under
# 15%. But nobody knew how many cases there were on day 0. Suppose that there were only
# one in a million, three hundred times fewer than the lesson assumed. That sounds like
# good news.
#
# With the baseline's shares, what is now the smallest whole number of months that keeps
# the peak under 15%? Here is the lesson's own case to start from:

# %%
GroupSIR(initial_infected=0.0003).solve(Lockdown((0.15, 0.40, 0.30), end_day=30 * 8))

# %%
months_needed = ...
book.check("fewer_first_cases", months_needed)

# %%
book.hint("fewer_first_cases")

# %% [markdown]
# ## 5. Better than testing the core
#
# *Overturn a result.* The lesson, following the paper, spent all its tests on core
# workers, and got a peak of 1.47%. The paper argues that this is the most efficient use
# of them, since core workers have the most contacts.
#
# Keep the milder lockdown, the vaccine, and the same number of tests: at most 1.8% of
# the population a day. Choose a daily testing rate for each group that brings the peak
# under 1%.

# %%
milder = Lockdown(share=(0.20, 0.50, 0.39), end_day=540)
out = sizes * (1 - np.array(milder.share))  # who can be tested, as shares of everyone


def try_rates(rates):
    peak = country.solve(milder, testing=rates, vaccine_day=540).infected.max()
    print(f"Tested each day: {(out * rates).sum():.3%}. Peak: {peak:.2%}.")


try_rates((0.09, 0, 0))

# %%
# Your answer is three rates, like (0.09, 0, 0).
rates = ...
book.check("testing_rates", rates)

# %%
book.hint("testing_rates")

# %% [markdown]
# ## 6. Advise the minister
#
# *Advise.* A vaccine is due on day 540, and there are no tests. The cabinet wants one
# lockdown, from now until then, that meets four conditions:
#
# 1. The peak stays under 1.5%.
# 2. No more than 60% of non-workers are kept at home.
# 3. Core labour is at least 95% of normal in every month.
# 4. No more than 65 days of work are lost per worker.
#
# Find three shares that do it.


# %%
def try_shares(shares):
    result = country.solve(Lockdown(shares, end_day=540), vaccine_day=540)
    print(f"Peak: {result.infected.max():.2%}")
    print(f"Lowest core labour: {result.labour[:, 0].min():.1%}")
    print(f"Days lost per worker: {30 * (1 - result.total_labour).sum():.1f}")


try_shares((0.25, 0.60, 0.47))  # the lesson's hard lockdown

# %%
# Your answer is three shares, like (0.25, 0.60, 0.47).
shares = ...
book.check("advice", shares)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the minister two sentences. Who bears the burden of your plan? And which of
# the cabinet's conditions would you most want to relax?
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 3](../lessons/03_contacts.ipynb), or back to the
# [contents](../lessons/index.ipynb). The core route goes on to [lesson
# 5](../lessons/05_sir_macro.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
