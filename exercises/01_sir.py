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
# # Exercises 1: How many fall ill, and can a pause help?
#
# These go with [lesson 1](../lessons/01_sir.ipynb), and take about an hour. Run the
# first cell. Then, in each exercise, replace every `...` with your answer and run the
# cell to have it checked. Open the hints one at a time, and only when you are stuck.
# Shares are always fractions: write 0.3 for 30%. You may round a result, if you keep at
# least two significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

import math

import numpy as np

from epicourse import SIR, Lockdown

book = Workbook("01_sir")
town = SIR(r0=2.5, infectious_days=10, initial_infected=0.0001)  # Harwick

# %% [markdown]
# ## 1. Two towns at the threshold
#
# *Explain.* On its worst day, Harwick has 40% of its people still susceptible. Its
# twin, Elsby, vaccinated 60% of its people before the fever came, so it also has 40%
# susceptible. On that same day Elsby gets its first ten cases. The vaccine is perfect,
# and the towns are otherwise alike.
#
# Harwick goes on to have 29,000 more cases, and Elsby fewer than a thousand. Why?
#
# - **A.** A vaccine gives better immunity than recovery does, so some in Harwick catch
#   it twice.
# - **B.** The effective reproduction number is higher in Harwick, where the fever is
#   already rife.
# - **C.** Harwick has not reached the threshold, which is higher when immunity comes
#   from infection.
# - **D.** A case causes as many more in each town, but Harwick has far more cases.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
reason = ...
book.check("twin_towns", reason)

# %%
book.hint("twin_towns")

# %% [markdown]
# ## 2. $R_0$ from the doubling time
#
# *Compute.* Nobody tells a mayor what $R_0$ is. What she sees, in the first weeks, is
# how often cases double. Write a function that turns that into $R_0$, given the days
# infectious. Work in continuous time, with almost everyone still susceptible.


# %%
def r0_from_doubling(doubling_days, infectious_days):
    return ...


book.check("r0_from_doubling", r0_from_doubling)

# %%
book.hint("r0_from_doubling")

# %% [markdown]
# ## 3. Solve the final-size equation
#
# *Compute.* The share ever infected, $z$, solves $z = 1 - e^{-R_0 z}$. Algebra cannot
# get $z$ on its own, but a loop can find it. Guess a value, put it into the right-hand
# side, and take what comes out as your next guess. Write a function that does so,
# without using `SIR`. It should also work when $R_0$ is below 1.


# %%
def final_size(r0):
    return ...


book.check("final_size", final_size)

# %%
book.hint("final_size")

# %% [markdown]
# ## 4. The disease that overshoots most
#
# *Change an assumption.* Harwick's fever overshoots its threshold by 29% of the town. A
# more contagious disease infects more people, but does it overshoot by more? Guess
# first. Then find the $R_0$ between 1 and 6 with the largest overshoot, to one decimal
# place.
#
# You can use your `final_size`, or `SIR(r0=3).solve().summary()["ever_infected"]`.

# %%
worst_r0 = ...
book.check("worst_overshoot", worst_r0)

# %%
book.hint("worst_overshoot")

# %% [markdown]
# ## 5. Beat the lesson's best plan
#
# *Overturn a result.* The lesson found that a mild lockdown beats a total one, and its
# best plan left 69% infected. But it never moved the date and the share together.
#
# Find a 60-day lockdown that leaves fewer than 63.5% of Harwick ever infected. Think
# about the phase plane before you search. Here is how to try a plan:

# %%
town.solve(Lockdown(share=0.3, start_day=55, end_day=115))

# %%
# Your answer is a Lockdown.
plan = ...
book.check("beat_the_plan", plan)

# %%
book.hint("beat_the_plan")

# %% [markdown]
# ## 6. Advise the mayor
#
# *Advise.* The hospital sends word that it can cope only while no more than 8% of the
# town is infected at once. The mayor still has one 60-day lockdown. Find a plan that
# keeps Harwick within that limit on every day, including after it reopens.

# %%
# Your answer is a Lockdown.
advice = ...
book.check("hospital", advice)

# %%
book.hint("hospital")

# %% [markdown] tags=["written"]
# Now write her two sentences. What does your plan give up, compared with the lesson's
# (30% from day 55)? And what should she watch, to know when to start, if she does not
# trust the calendar?
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 2](../lessons/02_lockdowns.ipynb), or back to the
# [contents](../lessons/index.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
