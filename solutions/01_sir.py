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
# # Solutions 1: How many fall ill, and can a pause help?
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
# --- solution
reason = "D"
# ---
book.check("twin_towns", reason)

# %%
book.hint("twin_towns")

# %% [markdown] tags=["solution"]
# Both towns have $R_0 S = 2.5 \times 0.4 = 1$, so in both a case just replaces itself,
# and from now on does a little less. The difference is how many chains of infection are
# running: ten in Elsby, and 23,000 in Harwick. Herd immunity stops an epidemic from
# *starting*. It only slows one that is under way. This is why it matters how a town
# gets to the threshold.

# %% [markdown]
# ## 2. $R_0$ from the doubling time
#
# *Compute.* Nobody tells a mayor what $R_0$ is. What she sees, in the first weeks, is
# how often cases double. Write a function that turns that into $R_0$, given the days
# infectious. Work in continuous time, with almost everyone still susceptible.


# %%
def r0_from_doubling(doubling_days, infectious_days):
    # --- solution
    growth = math.log(2) / doubling_days
    return 1 + growth * infectious_days
    # ---


book.check("r0_from_doubling", r0_from_doubling)

# %%
book.hint("r0_from_doubling")

# %% [markdown] tags=["solution"]
# With $S \approx 1$, $dI/dt = (\beta - \gamma) I$, so cases grow like $e^{gt}$ with
# $g = \gamma (R_0 - 1)$. They double when $gt = \ln 2$. Solving for $R_0$ gives
# $1 + g/\gamma$.
#
# The case counts give only $g$. The rest is an assumption, and it carries a lot of
# weight:

# %% tags=["solution"]
for days in (5, 10, 20):
    r0 = r0_from_doubling(4.6, days)
    print(f"{days:>2} days infectious: R0 = {r0:.1f}, threshold {1 - 1 / r0:.0%}")

# %% [markdown]
# ## 3. Solve the final-size equation
#
# *Compute.* The share ever infected, $z$, solves $z = 1 - e^{-R_0 z}$. Algebra cannot
# get $z$ on its own, but a loop can find it. Guess a value, put it into the right-hand
# side, and take what comes out as your next guess. Write a function that does so,
# without using `SIR`. It should also work when $R_0$ is below 1.


# %%
def final_size(r0):
    # --- solution
    z = 1.0
    for _ in range(500):
        z = 1 - math.exp(-r0 * z)
    return z
    # ---


book.check("final_size", final_size)

# %%
book.hint("final_size")

# %% [markdown] tags=["solution"]
# Each round asks: if a share $z$ were infectious at some time, what share would they
# infect? Starting from everyone, the guess falls until it reproduces itself.
#
# The equation always has the solution $z = 0$, the town that never gets a first case,
# so a guess of zero stays there. When $R_0$ is below 1 that is the only solution in
# range, and every guess falls to it. Very close to $R_0 = 1$ the guesses move slowly,
# and 500 rounds would not be enough.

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
# --- solution
candidates = np.arange(1.1, 6.01, 0.05)
overshoots = [final_size(r0) - (1 - 1 / r0) for r0 in candidates]
worst_r0 = candidates[np.argmax(overshoots)]
# ---
book.check("worst_overshoot", worst_r0)

# %%
book.hint("worst_overshoot")

# %% [markdown] tags=["solution"]
# The overshoot is largest near $R_0 = 2.15$, at 30% of the town. It needs two things on
# the worst day: many people infected, and many still susceptible. A higher $R_0$ gives
# more of the first and fewer of the second. At $R_0 = 6$ only 17% are left at the
# threshold, so the overshoot cannot be more than that.
#
# Since the overshoot is all that a temporary lockdown can prevent, such lockdowns have
# most to offer against middling diseases.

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
# --- solution
day = town.solve().summary()["peak_day"]
plan = Lockdown(share=1.0, start_day=day, end_day=day + 60)
# ---
book.check("beat_the_plan", plan)

# %%
book.hint("beat_the_plan")

# %% [markdown] tags=["solution"]
# Do nothing until the worst day, when the town is exactly at the threshold, and then
# shut everything. The infected recover without passing it on, and the town reopens on
# the threshold with almost no cases, much like Elsby. So the strictest can win, but
# only if it starts at about the peak, or later.
#
# Should the mayor do this? The plan does nothing at all for the peak, and it is the
# least forgiving about dates:

# %% tags=["solution"]
for name, share, best_day in (("total", 1.0, 64), ("mild", 0.3, 55)):
    for label, start in (("a week early", best_day - 7), ("on time", best_day)):
        result = town.solve(Lockdown(share, start, start + 60)).summary()
        ever, peak = result["ever_infected"], result["peak_infected"]
        print(f"{name:>5}, {label:>12}: {ever:.0%} ever infected, peak {peak:.0%}")

# %% [markdown] tags=["solution"]
# If both start a week early, the total lockdown infects about as many as the mild one,
# with twice the peak and at a far higher cost. A plan that is best when you know
# everything can be a poor one when you do not.

# %% [markdown]
# ## 6. Advise the mayor
#
# *Advise.* The hospital sends word that it can cope only while no more than 8% of the
# town is infected at once. The mayor still has one 60-day lockdown. Find a plan that
# keeps Harwick within that limit on every day, including after it reopens.

# %%
# Your answer is a Lockdown.
# --- solution
plans = [
    Lockdown(share, start, start + 60)
    for share in np.arange(0.20, 0.41, 0.02)
    for start in range(35, 51)
]
advice = min(plans, key=lambda plan: town.solve(plan).infected.max())
# ---
book.check("hospital", advice)

# %%
book.hint("hospital")

# %% [markdown] tags=["written"]
# Now write her two sentences. What does your plan give up, compared with the lesson's
# (30% from day 55)? And what should she watch, to know when to start, if she does not
# trust the calendar?

# %% tags=["solution"]
result = town.solve(advice)
print(f"Keep {advice.share:.0%} at home from day {advice.start_day},")
print(f"when {result.infected[advice.start_day]:.1%} of the town is infected.")
result

# %% [markdown] tags=["solution"]
# The lowest peak comes from two waves of about the same height, one as the lockdown
# starts and one after it ends. Any plan under the limit is accepted: they keep between
# 23% and 37% at home, and start between day 40 and day 46.
#
# One good answer: "Keep about three in ten at home from the day that 7% of the town is
# infected, whatever the date, and expect a second wave as large as the first. The
# hospital will cope, but about 10,000 more people will catch the fever than if you
# waited until day 55, so this is the right plan only if being turned away from hospital
# is much worse than being ill."

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 2](../lessons/02_lockdowns.ipynb), or back to the
# [contents](../lessons/index.ipynb).
