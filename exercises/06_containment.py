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
# # Exercises 6: What is the best policy, week by week?
#
# These go with [lesson 6](../lessons/06_containment.ipynb), and take about an hour. Run
# the first cell. Then, in each exercise, replace every `...` with your answer and run
# the cell to have it checked. Rates and shares are fractions. You may round a result,
# if you keep at least two significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

from dataclasses import replace

import numpy as np

from epicourse import SIRMacro

book = Workbook("06_containment")
model = SIRMacro.revised()
nothing, best = model.solve(), model.optimal()


def share_of_gain(result):
    return (result.welfare - nothing.welfare) / (best.welfare - nothing.welfare)


# %% [markdown]
# ## 1. A disease of the home
#
# *Explain.* Another disease is as deadly and as contagious as the lesson's, but spreads
# only through other contacts, and never in shops or at work. What is the best
# containment rate at its peak, and why?
#
# - **A.** Higher than in the lesson, because people can no longer protect themselves.
# - **B.** About the same, because each infection does about as much harm.
# - **C.** About zero, because there is no longer any externality.
# - **D.** About zero, because the tax would prevent no infections.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
reason = ...
book.check("at_home", reason)

# %%
book.hint("at_home")

# %% [markdown]
# ## 2. The cost of a week
#
# *Compute.* There is no virus. Write a function for the utility (not the dollars) that
# a person loses in one week at a given containment rate, compared with no containment.
# Utility is $\ln c - n^2/2$. Remember that the rebate returns the tax.


# %%
def weekly_cost(rate):
    return ...


book.check("weekly_cost", weekly_cost)

# %%
book.hint("weekly_cost")

# %% [markdown]
# ## 3. A rule for the evening news
#
# *Compute.* Nobody could announce the lesson's rule, because nobody can observe a
# social cost. Try a simpler one: each week's rate is 20 times the share infected that
# week, so that 2% infected means a rate of 40%. What share of the planner's gain does
# it earn?
#
# The share infected must be the one that comes about *under the rule*.
# `model.solve(rates)` takes an array with a rate for each of the 250 weeks.


# %%
share = ...
book.check("simple_rule", share)

# %%
book.hint("simple_rule")

# %% [markdown]
# ## 4. How much hope is enough?
#
# *Change an assumption.* A year's average wait for a vaccine would have seemed
# optimistic in March 2020. What is the smallest weekly chance of a vaccine at which the
# planner opens with a rate of 20% or more? Get within 0.001. Before you search, decide
# whether it is more or less than you would get by scaling down in proportion from the
# lesson's own case:

# %%
hopeful = replace(model, vaccine_chance=1 / 52).optimal()
print(f"Opening rate: {hopeful.containment[0]:.0%}")

# %%
chance = ...
book.check("enough_hope", chance)

# %%
book.hint("enough_hope")

# %% [markdown]
# ## 5. A planner who softens the recession
#
# *Overturn a result.* In the lesson, the best policy always bought lives with a deeper
# recession. Find a model in which it gives fewer deaths **and** a higher consumption in
# the worst week than no policy does.
#
# Start from the March numbers, `SIRMacro()`. The paper's three extensions for those are
# `congestion=12.5`, `treatment_chance=1 / 52` and `vaccine_chance=1 / 52`.


# %%
def compare(candidate):
    runs = {"No policy": candidate.solve(), "Planner": candidate.optimal()}
    for name, run in runs.items():
        print(f"{name}: deaths {run.dead[-1]:.2%}, trough {run.consumption.min():.1%}")


compare(SIRMacro())

# %%
# Your answer is a model, like SIRMacro(treatment_chance=1 / 52).
candidate = ...
book.check("softer_recession", candidate)

# %%
book.hint("softer_recession")

# %% [markdown]
# ## 6. Advise the governor
#
# *Advise.* No vaccine is in sight, and hospitals can cope. The legislature will grant
# emergency powers on two conditions:
#
# 1. Containment is in force for at most 52 weeks in all.
# 2. Consumption never falls below 80% of normal.
#
# Find a path that meets both and earns at least 75% of the planner's gain.


# %%
def try_rates(rates):
    result = model.solve(rates)
    print(f"Weeks in force: {np.count_nonzero(rates)}")
    print(f"Lowest consumption: {result.consumption.min():.1%}")
    print(f"Share of the gain: {share_of_gain(result):.1%}")


secretary = np.zeros(250)
secretary[4:16] = 1.0  # the health secretary's plan: 100% in weeks 4 to 15
try_rates(secretary)

# %%
# Your answer is an array of 250 rates, like the one above.
plan = ...
book.check("advice", plan)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the governor two sentences. What should she announce, and what should she
# say when cases start to fall and people demand that she reopen?
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 7](../lessons/07_supply.ipynb), or back to the
# [contents](../lessons/index.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
