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
# # Solutions 9: Did staying at home work?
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
# --- solution
best = "C"
# ---
book.check("instrument", best)

# %%
book.hint("instrument")

# %% [markdown] tags=["solution"]
# Deaths are not random, rain has a second channel, and the leaflet is weak. The films
# pass all three tests, and still leave a worry. They measure the effect of the hours
# that *films* keep people at home, which are evenings out. An order also keeps them
# from work, and an hour there may be safer or riskier. An instrument tells you about
# the behaviour that it changes.

# %% [markdown]
# ## 2. R on the back of an envelope
#
# *Compute.* For weeks, daily deaths have grown at a steady rate `growth`, such as 0.03
# for 3% a day. A share `dead` of the population has died so far, and a share `fatality`
# of cases die. A case is infectious for 5 days and then in bed for 10. Write a function
# for the lesson's R. Ignore those who are still ill when you work out $S$.


# %%
def r_from_deaths(growth, dead, fatality):
    # --- solution
    S = 1 - dead / fatality
    return (1 + 5 * growth) / S
    # ---


book.check("envelope", r_from_deaths)

# %%
book.hint("envelope")

# %% [markdown] tags=["solution"]
# The beds are a fixed multiple of deaths, and in steady growth the infectious are a
# fixed multiple of the beds. So all three grow alike, and only step 3 is left. Try a
# city where deaths are flat and 0.2% have died. If 1% of cases die, R is 1.25. If 0.5%
# do, it is 1.67. The effective number is 1 in both cases. Late in an epidemic, fatality
# decides how much of the calm you put down to immunity, and how much to care.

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
# --- solution
effect = (r[:4].mean() - r[4:].mean()) / (home[:4].mean() - home[4:].mean())
# ---
book.check("towns", effect)

# %%
book.hint("towns")

# %% [markdown] tags=["solution"]
# The order added 4 points at home and took 10 off R, so a point is worth −2.5%. Least
# squares on the same towns gives +0.8, because within each group the risky towns stay
# home most. With only eight towns, though, a lottery can easily put the risky ones in
# one group. The method is right on average, and this estimate may be far off.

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
    # --- solution
    return (gap_r + masks) / gap_home
    # ---


book.check("masks", true_effect)

# %%
book.hint("masks")

# %% [markdown] tags=["solution"]
# Give the masks their share first, and divide what is left. Now put in the real
# figures, a gap of −5.6 in R and of 1.8 at home. If everything that came with an order
# cut R by just 3%, the effect of a point falls from −3.1 to −1.4. At 5.6% it is gone. A
# small first stage magnifies any second channel. The governor may not mind, since she
# would issue the whole bundle again. A modeller who wants the effect of staying home
# should.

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
# --- solution
fatality = [0.01] * 60 + list(np.geomspace(0.01, 0.005, 20)) + [0.005] * 50
# ---
book.check("false_victory", fatality)

# %%
book.hint("false_victory")

# %% tags=["solution"]
estimated_r(fatality)

# %% [markdown] tags=["solution"]
# The method uses the growth of deaths, which is the growth of cases plus the growth of
# fatality. A wrong *level* of fatality drops out, and a wrong *trend* does not. Here
# cases grow by 2% a day while fatality falls by 3.6% a day, so deaths fall. Better
# treatment would do this, and so would shielding care homes, or vaccinating the old
# first. If such a change comes in the same month as an order, the order gets the
# credit.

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
# --- solution
avoided = 1 - winter_deaths(1.2 * (1 - 0.056)) / winter_deaths(1.2)
# ---
book.check("advice", avoided)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# The 95% interval for the effect of an order runs from a cut in R of 15% to a rise of
# 4%. Try both ends. Then write the governor three sentences: your best estimate, how
# sure you are, and one reason why the true figure could lie outside even that range.

# %% tags=["solution"]
for cut in (0.15, 0.056, -0.04):
    change = winter_deaths(1.2 * (1 - cut)) / winter_deaths(1.2) - 1
    print(f"R changes by {-cut:+.1%}: deaths change by {change:+.0%}")

# %% [markdown] tags=["solution"]
# The order avoids 30% of the deaths. R is near 1, so a 5.6% cut takes away a third of
# the daily growth, and that compounds from one generation of cases to the next. The
# same arithmetic blows up our doubt: the interval runs from 65% fewer deaths to 23%
# more. And we have held everyone's own care fixed. Lesson 4 says that people take more
# care as deaths rise, which would shrink the gap.
#
# One good answer: "My best estimate is that an order would avoid nearly a third of this
# winter's deaths, though cases would go on rising for a time. The spring's data cannot
# rule out that it does nothing, but nearly every version of our analysis points the
# same way. Those data come from frightened people, and tired ones may respond quite
# differently."

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 10](../lessons/10_capstone.ipynb), or back to the
# [contents](../lessons/index.ipynb).
