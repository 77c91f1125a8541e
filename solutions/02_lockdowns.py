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
# # Solutions 2: Who should stay at home?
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
# --- solution
reason = "B"
# ---
book.check("same_headcount", reason)

# %%
book.hint("same_headcount")

# %% [markdown] tags=["solution"]
# Plan 1 gives a reproduction number of $4 \times 0.65 = 2.6$, and plan 2 gives
# $4 \times 0.65^2 = 1.69$. Under plan 1, whoever catches the disease is a worker, and
# is out every day to spread it. Under plan 2, whoever catches it is at home 35% of the
# time.
#
# So for a given number at home, an even lockdown slows the disease most. The lesson's
# baseline is uneven only mildly, which is why it cost so little in infections. Notice
# that this leans on the model's assumption that people take turns at home.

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
    # --- solution
    working_at_home = min(at_home, telework)
    ill = (1 - 0.4) * infected
    return (1 - at_home) * (1 - ill) + working_at_home * (1 - ill / 2)
    # ---


book.check("working_from_bed", labour)

# %%
book.hint("working_from_bed")

# %% [markdown] tags=["solution"]
# There are now three kinds of worker: out, working at home, and idle. The `min` is the
# kink that made the baseline free, and now it does better than free. Up to `telework`,
# each person sent home *adds* labour, because illness costs them half as much work.
# Past it they are idle, as before.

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
    # --- solution
    exposure = 1 - effectiveness * np.array(at_home)
    return 4 * (sizes * exposure**2).sum()
    # ---


book.check("reproduction_number", reproduction_number)

# %%
book.hint("reproduction_number")

# %% [markdown]
# The strongest lockdown that idles nobody keeps at home 15% of core workers, 40% of
# other workers and every non-worker. What is the largest $R_0$ that it could stop from
# growing, with full effectiveness? Is that enough for our disease?

# %%
# --- solution
remaining = reproduction_number((0.15, 0.40, 1), 1) / 4
largest_r0 = 1 / remaining
# ---
book.check("largest_r0", largest_r0)

# %%
book.hint("largest_r0")

# %% [markdown] tags=["solution"]
# The lockdown leaves 32% of transmission, so it can stop an $R_0$ of up to 3.08. That
# is not enough: the workers who must go out keep our disease growing on their own. To
# make infections fall from the start, a government must idle some workers or find
# another tool, such as tests. With $R_0 = 2$ the baseline alone would just do it, so
# the case for a costly lockdown rests on a number that was very uncertain in 2020.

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
# --- solution
model = GroupSIR(initial_infected=0.000001)
peaks = {
    months: model.solve(
        Lockdown((0.15, 0.40, 0.30), end_day=30 * months)
    ).infected.max()
    for months in range(7, 13)
}
months_needed = min(months for months, peak in peaks.items() if peak < 0.15)
# ---
book.check("fewer_first_cases", months_needed)

# %%
book.hint("fewer_first_cases")

# %% tags=["solution"]
for months, peak in peaks.items():
    print(f"{months:>2} months: peak {peak:.1%}")

# %% [markdown] tags=["solution"]
# Fewer first cases do not make a smaller wave, only a later one. The 8 months now end
# while it is still building, and it climbs to 37%, almost as if there had been no
# lockdown. It takes 11 months to hold it. The lesson for policy is to end a lockdown on
# a condition, such as infections having fallen to some level, and not on a date.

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
# --- solution
rate = 0.018 / out.sum()
rates = (rate, rate, rate)
# ---
book.check("testing_rates", rates)

# %%
book.hint("testing_rates")

# %% tags=["solution"]
try_rates(rates)
try_rates((0.049, 0.009, 0.030))

# %% [markdown] tags=["solution"]
# The paper is right about the *first* test: it does most good among core workers. But
# tests have diminishing returns. A case is at large for $1/[\gamma + \varphi (1 - r)]$
# days. Among core workers, the first half of the tests cuts that from 20 days to 11.6,
# and the second half only from 11.6 to 8.2. Meanwhile the cases in the other groups are
# at large for the full 20.
#
# Even the same rate for everyone beats the paper's plan. Better still is to tilt toward
# core workers without neglecting the rest, until the last test does equal good in each
# group, as in the second line above. It is the rule for spending any budget. And it
# strengthens the paper's main point, since testing turns out to be cheaper than it
# says.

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
# --- solution
shares = (0.18, 0.56, 0.60)
# ---
book.check("advice", shares)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the minister two sentences. Who bears the burden of your plan? And which of
# the cabinet's conditions would you most want to relax?

# %% tags=["solution"]
try_shares(shares)
print("\nWithout the condition on core labour:")
try_shares((0.34, 0.42, 0.60))

# %% [markdown] tags=["solution"]
# Non-workers cost no labour, so use all that the cabinet allows. Core labour can spare
# only a few points beyond the 15% who work from home, and illness takes some of those.
# That leaves other workers to make up the difference.
#
# The third condition is expensive. Idling a core worker removes more infection than
# idling another worker, because core workers are the more exposed, and without that
# condition the same peak costs about 48 days. Whether it is worth paying depends on
# what a missing core worker does to output, which is the question of lesson 7.
#
# One good answer: "Keep at home 18% of core workers, 56% of other workers and 60% of
# non-workers. The burden falls on the one in six other workers who will be idle for a
# year and a half, and on children and the old, whose loss our figures leave out; before
# easing any condition, I would buy tests."

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 3](../lessons/03_contacts.ipynb), or back to the
# [contents](../lessons/index.ipynb). The core route goes on to [lesson
# 5](../lessons/05_sir_macro.ipynb).
