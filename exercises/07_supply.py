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
# # Exercises 7: Can a lockdown raise output?
#
# These go with [lesson 7](../lessons/07_supply.ipynb), and take about an hour. Run the
# first cell. Then, in each exercise, replace every `...` with your answer and run the
# cell to have it checked. Shares are fractions. A result's paths start with month 1, so
# `path.output[0]` is the first month. You may round a result, if you keep at least two
# significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

from dataclasses import replace

import numpy as np

from epicourse import Economy, GroupSIR, Lockdown, NoSolution

book = Workbook("07_supply")
country, economy = GroupSIR(), Economy()
inaction = economy.solve(country.solve().labour)
inaction

# %% [markdown]
# ## 1. A year's warning
#
# *Explain.* With no habit, inaction cuts consumption by 12% in the worst month. Suppose
# that households learn of the epidemic a whole year earlier. What happens to that fall,
# and why?
#
# - **A.** It hardly changes, because they can store only machines, which are no help in
#   that month.
# - **B.** It almost vanishes, because they save for a year and then spend their
#   savings.
# - **C.** It is about halved, because they build machines to make up for the missing
#   workers.
# - **D.** It grows, because they start to cut back sooner and go on for longer.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
reason = ...
book.check("early_warning", reason)

# %%
book.hint("early_warning")

# %% [markdown]
# ## 2. How many must the core keep?
#
# *Compute.* The other sector has all its workers and runs its machines as usual, so
# $y_2 = 1$. Write a function for the share of its labour that the core needs if final
# output is to be `target`, a number between 0 and 1. Use the lesson's minimum crew of
# 50% and its $\sigma = 1/3$.


# %%
def core_labour_needed(target):
    return ...


book.check("core_needed", core_labour_needed)

# %%
book.hint("core_needed")

# %% [markdown]
# ## 3. Find the edge
#
# *Compute.* Under inaction, what is the largest minimum crew (`minimum_scale`) for
# which the economy has a solution? Get within 0.01. First work out where the core would
# shut, and decide whether anything gives way before that. When there is no solution,
# `solve` raises `NoSolution`, which you can catch like this:

# %%
labour = country.solve().labour
try:
    replace(economy, minimum_scale=0.9).solve(labour)
except NoSolution as reason:
    print(reason)

# %%
largest = ...
book.check("edge", largest)

# %%
book.hint("edge")

# %% [markdown]
# ## 4. It depends when you stop counting
#
# *Change an assumption.* The paper adds up consumption over 24 months, and finds that
# the stricter lockdown loses less than inaction does. Add up the same two paths over
# longer periods, as far as 36 months. From which month on has the stricter lockdown
# lost *more* in total?

# %%
stricter_lockdown = Lockdown((0.18, 0.45, 0.35), end_day=270)
stricter = economy.solve(country.solve(stricter_lockdown).labour)
for name, path in {"Inaction": inaction, "Stricter": stricter}.items():
    print(f"{name}: {(1 - path.consumption[:24]).sum():.3f} months of consumption lost")

# %%
month = ...
book.check("stop_counting", month)

# %%
book.hint("stop_counting")

# %% [markdown]
# ## 5. A baseline that backfires
#
# *Overturn a result.* Keep the economy and the baseline lockdown exactly as they are,
# and change the country. Find a `GroupSIR` in which the baseline makes the worst month
# at least 2 points **deeper** than inaction does. You may change `contact_rate`,
# `asymptomatic_share`, `initial_infected` or `telework_shares`, which has one share for
# each of the two working groups.


# %%
def compare(candidate):
    baseline = Lockdown((0.15, 0.40, 0.30), end_day=240)
    for name, policy in {"Inaction": None, "Baseline": baseline}.items():
        path = economy.solve(candidate.solve(policy).labour)
        print(f"{name}: output falls by {1 - path.output.min():.1%}")


compare(GroupSIR())

# %%
# Your answer is a model, like GroupSIR(contact_rate=0.25).
candidate = ...
book.check("backfire", candidate)

# %%
book.hint("backfire")

# %% [markdown]
# ## 6. Advise the minister
#
# *Advise.* A vaccine is due on day 540. As in lesson 2, the cabinet wants one lockdown
# until then that holds the peak under 1.5%, with no more than 60% of non-workers at
# home. But now it counts output instead of labour. Her officials propose the plan that
# loses the least labour, and the manager proposes one that spares the core. Run the
# cell to see who is right in the lesson's economy.
#
# Then a survey finds that there is no minimum crew after all. The two goods are still
# complements. Find three shares that lose at most 63 days of output in *that* economy.


# %%
def try_shares(shares):
    epidemic = country.solve(Lockdown(shares, end_day=540), vaccine_day=540)
    print(f"{shares} peaks at {epidemic.infected.max():.3%}, and loses")
    print(f"  {30 * (1 - epidemic.total_labour).sum():.1f} days of labour")
    for crew in (0.5, 0):
        path = replace(economy, minimum_scale=crew).solve(epidemic.labour)
        days = 30 * (1 - path.output).sum()
        print(f"  {days:.1f} days of output if the minimum crew is {crew:.0%}")


try_shares((0.34, 0.42, 0.60))  # the officials' plan
try_shares((0.17, 0.56, 0.60))  # the manager's

# %%
# Your answer is three shares, like (0.34, 0.42, 0.60).
shares = ...
book.check("advice_without_crew", shares)

# %%
book.hint("advice_without_crew")

# %% [markdown] tags=["written"]
# Now write the minister two sentences. Which plan should she choose if she does not
# trust the survey, and what does that caution cost?
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 8](../lessons/08_protocols.ipynb), or back to the
# [contents](../lessons/index.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
