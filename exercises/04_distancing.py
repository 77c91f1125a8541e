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
# # Exercises 4: Won't people protect themselves?
#
# These go with [lesson 4](../lessons/04_distancing.ipynb), and take about an hour. Run
# the first cell. Then, in each exercise, replace every `...` with your answer and run
# the cell to have it checked. Shares are fractions. You may round a result, if you keep
# at least two significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

from dataclasses import replace

from epicourse import Distancing, Lockdown

book = Workbook("04_distancing")
country = Distancing()


def order(share, first_week, weeks):
    """A Lockdown counts in days."""
    return Lockdown(share, start_day=7 * first_week, end_day=7 * (first_week + weeks))


# %% [markdown]
# ## 1. A better drug
#
# *Explain.* A new drug halves the share of patients who die. It does nothing to the
# length of the illness or to how easily it spreads, and everyone knows about it. What
# happens?
#
# - **A.** The same number catch the disease, and deaths halve.
# - **B.** More catch it, and deaths fall by less than half.
# - **C.** More catch it, so many more that deaths rise.
# - **D.** Fewer catch it, because hope makes people careful.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
reason = ...
book.check("better_drug", reason)

# %%
book.hint("better_drug")

# %% [markdown]
# ## 2. Care, when the cost is different
#
# *Compute.* Some people mind loneliness more than others. Suppose that distancing costs
# a person $w \chi^2/2$, where $w$ is 1 in the lesson. Derive their best $\chi$, and
# write it as a function. Remember that risk cannot fall below zero.


# %%
def care(raw_risk, loss, efficacy, w):
    return ...


book.check("care", care)

# %%
book.hint("care")

# %% [markdown]
# ## 3. Where the thermostat is set
#
# *Compute.* The wave stops growing when $R_0 \times S \times (1 - \chi) = 1$, with
# $\chi = \beta I L$. Write a function for the share infected at which that happens,
# given $S$ and $L$. Use $\beta = 0.86$ and $\gamma = 7/18$. If infections would fall
# even with no distancing, return 0.


# %%
def level(susceptible, loss):
    return ...


book.check("thermostat", level)

# %%
book.hint("thermostat")

# %% [markdown]
# ## 4. Find the paper's death rate
#
# *Replicate.* With no distancing, the paper reports that just over 21% are infected at
# the peak and that just over 20% die. Its Table 1 has weekly chances of 0.32 for
# recovery and 0.013 for death. The cell below runs its model with those.


# %%
def as_printed(recovery, death, efficacy=0):
    leaving = recovery + death
    model = Distancing(
        infectious_days=7 / leaving,
        fatality=death / leaving,
        efficacy=efficacy,
        weeks=100,
    )
    return model.solve_as_printed()


as_printed(recovery=0.32, death=0.013)

# %% [markdown]
# Neither figure matches. But the paper's text also says that an illness lasts 18 days.
# Use that, and find the weekly chance of death that gives both figures, to within
# 0.002. Then compare your answer with 0.013. What might have happened?

# %%
death = ...
book.check("death_rate", death)

# %%
book.hint("death_rate")

# %% [markdown]
# ## 5. The same order, many more lives
#
# *Overturn a result.* In the lesson, keeping 20% at home for 26 weeks prevented almost
# no deaths. Change nothing but the week in which it starts, and make it prevent at
# least 10% of them. There is no vaccine.


# %%
def deaths_prevented(first_week):
    ordered = country.solve(order(0.2, first_week, 26))
    return 1 - ordered.dead[-1] / country.solve().dead[-1]


print(f"{deaths_prevented(30):.1%}")

# %%
first_week = ...
book.check("better_timing", first_week)

# %%
book.hint("better_timing")

# %% [markdown]
# ## 6. Advise the director
#
# *Advise.* Vaccination has begun, at 0.5% of the susceptible each week. The treasury
# will pay for one lockdown, whose share times its length in weeks is at most 5.2: for
# instance 20% for 26 weeks, or 10% for 52. The director wants the peak under 2% and
# deaths under 0.375%. Find a lockdown that does it.

# %%
vaccinating = replace(country, vaccination_rate=0.005)
vaccinating.solve(order(share=0.4, first_week=10, weeks=13))

# %%
# Your answer is a lockdown, like order(0.4, 10, 13).
plan = ...
book.check("advice", plan)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the director two sentences. What should she order? And when surveys show
# that people have become less careful during it, should she worry?
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 5](../lessons/05_sir_macro.ipynb), or back to the
# [contents](../lessons/index.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
