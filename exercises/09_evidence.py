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
# # Exercises 9: Did staying at home work?
#
# These go with [lesson 9](../lessons/09_evidence.ipynb), and take about an hour. They
# need no download. Run the first cell. Then, in each exercise, replace every `...` with
# your answer and run the cell to have it checked. You may round a result, if you keep
# at least two significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

import numpy as np

from epicourse.evidence import reproduction_number, simulated_deaths

book = Workbook("09_evidence")

# %% [markdown]
# ## 1. Pick an instrument
#
# *Explain.* You want the effect of time at home on R, and have a row for each state and
# week. Which of these makes the best instrument?
#
# - **A.** Last week's deaths, which frighten people. A bad week adds 4 points at home.
# - **B.** Rain, which nobody chooses and which keeps people in. A wet week adds 2
#   points.
# - **C.** Free films online, given to states drawn from a hat. They add 2 points.
# - **D.** A leaflet on staying home, posted to states drawn from a hat. It adds 0.01
#   points.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
best = ...
book.check("instrument", best)

# %%
book.hint("instrument")

# %% [markdown]
# ## 2. R on the back of an envelope
#
# *Compute.* For weeks, daily deaths have grown at a steady rate `growth`, such as 0.03
# for 3% a day. A share `dead` of the population has died so far, and a share `fatality`
# of cases die. A case is infectious for 5 days and then in bed for 10. Write a function
# for the lesson's R. Ignore those who are still ill when you work out $S$.


# %%
def r_from_deaths(growth, dead, fatality):
    return ...


book.check("envelope", r_from_deaths)

# %%
book.hint("envelope")

# %% [markdown]
# ## 3. Eight towns
#
# *Compute.* Four of these towns got a stay-at-home order by lottery. By what percentage
# does a point more time at home change R? A pencil will do.
#
# | | Order | | | | No order | | | |
# |:--|--:|--:|--:|--:|--:|--:|--:|--:|
# | Time at home, points | 19 | 11 | 16 | 14 | 7 | 15 | 12 | 10 |
# | R, % above typical | 4 | −15 | −6 | −7 | −6 | 14 | 5 | 3 |

# %%
home = np.array([19, 11, 16, 14, 7, 15, 12, 10])
r = np.array([4, -15, -6, -7, -6, 14, 5, 3])

# Give a number like -1.5, for a fall of 1.5%.
effect = ...
book.check("towns", effect)

# %%
book.hint("towns")

# %% [markdown]
# ## 4. Mend a broken instrument
#
# *Change an assumption.* Orders went by lottery, but each came with a rule on masks. A
# separate trial finds that such a rule cuts R by `masks` percent. You measure the gaps
# between states with and without an order: `gap_r`, in percent, and `gap_home`, in
# points. Write a function for the true effect of a point at home. Percentages simply
# add here, and a typical call is `true_effect(-25, 5, 10)`.


# %%
def true_effect(gap_r, gap_home, masks):
    return ...


book.check("masks", true_effect)

# %%
book.hint("masks")

# %% [markdown]
# ## 5. A victory that never happened
#
# *Overturn a result.* The lesson found that a wrong fatality hardly matters. In this
# country R is 1.1 on each of 130 days, so cases never stop rising. Doctors get better
# at their job, and the analyst goes on assuming that 1% die. Choose a fatality for each
# day, between 0.005 and 0.01, so that her estimate of R is below 1 on at least 14 days.


# %%
def estimated_r(fatality):
    deaths = simulated_deaths([1.1] * 130, 50_000_000, fatality=fatality)
    r = reproduction_number(deaths, 50_000_000).basic
    print(f"Lowest estimate: {r.min():.2f}. Days below 1: {(r < 1).sum()}")


estimated_r([0.01] * 60 + [0.009] * 70)

# %%
# Your answer is a list of 130 shares, like the one above.
fatality = ...
book.check("false_victory", fatality)

# %%
book.hint("false_victory")

# %% [markdown]
# ## 6. Advise the governor
#
# *Advise.* R has been 1.2 in her state for 110 days, and deaths are at about the
# national rate for December 2020. Vaccines will end the danger in 120 days. Suppose
# that an order for those 120 days cuts R by 5.6%, as we estimated. What share of that
# period's deaths would it avoid? Guess before you compute it.


# %%
def winter_deaths(r):
    total = simulated_deaths([1.2] * 110 + [r] * 120, 5_000_000)
    return total.iloc[-1] - total.iloc[109]


print(f"With no order: {winter_deaths(1.2):,.0f} deaths")

# %%
# Give a fraction, like 0.1 for 10%.
avoided = ...
book.check("advice", avoided)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# The 95% interval for the effect of an order runs from a cut in R of 15% to a rise of
# 4%. Try both ends. Then write the governor three sentences: your best estimate, how
# sure you are, and one reason why the true figure could lie outside even that range.
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 10](../lessons/10_capstone.ipynb), or back to the
# [contents](../lessons/index.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
