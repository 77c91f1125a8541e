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
# # Solutions 6: What is the best policy, week by week?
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
# --- solution
reason = "D"
# ---
book.check("at_home", reason)

# %%
book.hint("at_home")

# %% [markdown] tags=["solution"]
# In the rule, $E$ is zero. An infection still harms other people, but shopping and
# working no longer cause any, so there is nothing for this tax to correct. (The
# computed rate is not exactly zero, because the rebate moves a little income to the
# sick.) A large externality justifies a policy only if the policy reaches the behaviour
# that causes it.

# %% [markdown]
# ## 2. The cost of a week
#
# *Compute.* There is no virus. Write a function for the utility (not the dollars) that
# a person loses in one week at a given containment rate, compared with no containment.
# Utility is $\ln c - n^2/2$. Remember that the rebate returns the tax.


# %%
def weekly_cost(rate):
    # --- solution
    n = 1 / np.sqrt(1 + rate)
    return -1 / 2 - (np.log(n) - n**2 / 2)
    # ---


book.check("weekly_cost", weekly_cost)

# %%
book.hint("weekly_cost")

# %% tags=["solution"]
print(f"20% for 20 weeks: {20 * weekly_cost(0.2):.3f} weeks of consumption")
print(f"40% for 10 weeks: {10 * weekly_cost(0.4):.3f} weeks of consumption")

# %% [markdown] tags=["solution"]
# For small rates the cost is about $\mu^2/4$. Economists call it a deadweight loss.
# Because of the square, 40% for 10 weeks costs 1.6 times as much as 20% for 20 weeks.
# That is why the planner's path is smooth, and why long and mild beats short and sharp.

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
# --- solution
def follow(per_case):
    rates = np.zeros(250)
    for _ in range(20):
        rates = (rates + per_case * model.solve(rates).infected) / 2
    return model.solve(rates)


share = share_of_gain(follow(20))
# ---
book.check("simple_rule", share)

# %%
book.hint("simple_rule")

# %% tags=["solution"]
for per_case in (10, 15, 20, 30, 50):
    print(f"{per_case} times infections: {share_of_gain(follow(per_case)):.0%}")

# %% [markdown] tags=["solution"]
# It earns 96%, and any multiple from 15 to 30 earns over 90%. The rule needs no
# forecast, and it corrects itself if the wave comes early or late. Tie the rate to the
# no-policy forecast instead, and you get only 76%, because the policy changes the
# epidemic that it was designed for.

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
# --- solution
low, high = 0, 1 / 52
for _ in range(7):
    middle = (low + high) / 2
    if replace(model, vaccine_chance=middle).optimal().containment[0] < 0.2:
        low = middle
    else:
        high = middle
chance = high
# ---
book.check("enough_hope", chance)

# %%
book.hint("enough_hope")

# %% [markdown] tags=["solution"]
# About 0.0054, which is an average wait of 3.6 years, or a 24% chance in the first
# year. That is less than in proportion, so even a long shot justifies real containment
# from the first day. A mild rate costs very little, as exercise 2 showed, and the prize
# is the whole epidemic.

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
# --- solution
candidate = SIRMacro(congestion=12.5, vaccine_chance=1 / 52)
# ---
book.check("softer_recession", candidate)

# %%
book.hint("softer_recession")

# %% tags=["solution"]
compare(candidate)

# %% [markdown] tags=["solution"]
# With hospitals that fill this badly, the unmanaged peak is terrifying, and fear alone
# cuts consumption by 22%. A planner who hopes for a vaccine starts early and keeps the
# wave low, so that panic never comes. The worst week loses 21%, and deaths fall from
# 1.15% to 0.53%.
#
# Do not oversell it. Over the first year the planner's economy is 18% below normal,
# against 10% with no policy. The recession is shallower but much longer, and which of
# the two you call its size is a choice. The result is fragile as well. With
# `discovery_ends_it=True`, the planner keeps its hump and the worst week loses 23%,
# against 22%.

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
# --- solution
rates = np.zeros(250)
rates[12:64] = 0.3
plan = rates
# ---
book.check("advice", plan)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the governor two sentences. What should she announce, and what should she
# say when cases start to fall and people demand that she reopen?

# %% tags=["solution"]
try_rates(plan)

# %% [markdown] tags=["solution"]
# The floor on consumption binds at the peak, where fear has already used up part of the
# room. A rate of 30% takes consumption to 81.4% there. Then centre the year on the
# wave, a little late, since the weeks after the peak are worth more than those before
# it. This earns 78%. You can do better by raising the rate away from the peak, where
# there is room under the floor, which is the opposite of the planner's shape.
#
# One good answer: "Announce now a moderate restriction that starts in week 12 and lasts
# a year. When cases fall, say that they are falling because of it, and that the
# infections it prevents from then on are prevented for good."

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 7](../lessons/07_supply.ipynb), or back to the
# [contents](../lessons/index.ipynb).
