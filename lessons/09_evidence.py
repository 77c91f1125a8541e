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
# # Lesson 9: Did staying at home work?
#
# It is the end of 2020. Vaccines are months away for most people, deaths are rising,
# and a US governor must decide whether to order her state home again. Every model so
# far has *assumed* that staying home slows the virus. She wants to see the evidence.
#
# Her health adviser says that it is plain. The orders came in March, and within weeks
# the virus was in retreat. Her business adviser finds it just as plain: the places that
# stayed home most, like New York, lost the most people. Both have their facts right,
# and neither has shown anything. We follow Martin Bodenstein, Giancarlo Corsetti and
# Luca Guerrieri (2022), whose model you may know from lessons 3 and 7, in looking for
# something better.
#
# **You will learn to** measure the reproduction number from deaths, tell cause from
# coincidence with an instrument, and see how much an estimate owes to its analyst.
# **You need** [lesson 1](01_sir.ipynb), and no econometrics. Parts 1 to 3 try the tools
# on made-up data, and need no download.
#
# | Part | Minutes |
# |:--|--:|
# | 1. Run the epidemic backwards | 10 |
# | 2. Noise, and the price of smoothing | 8 |
# | 3. Cause or coincidence? | 15 |
# | 4. Real data: a school, and then a country | 10 |
# | 5. What the orders did | 14 |
# | 6. You are the analyst | 8 |
# | 7. Your own country, and the governor's answer | 10 |

# %%
try:
    from epicourse.views import evidence as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. Run the epidemic backwards
#
# We want each day's $R_0$: the cases that each case would cause, given that day's
# behaviour, if nobody were immune. In this lesson we just call it **R**. It is not
# lesson 1's recovered, nor the effective number, which the news also calls R.
#
# Nobody observes R. Counts of cases say as much about testing as about the virus, so we
# use deaths. In the article's model a case is infectious for 5 days, then ill in bed
# for 10, infecting nobody, and then 1% die. Write $I$ for the number infectious, $X$
# for the number in bed and $d$ for a day's deaths. With $S$ the share susceptible,
#
# $$
# \begin{aligned}
# I_{t+1} &= I_t + \tfrac{1}{5}\, \mathrm{R}_t S_t I_t - \tfrac{1}{5} I_t \\
# X_{t+1} &= X_t + \tfrac{1}{5} I_t - \tfrac{1}{10} X_t \\
# d_{t+1} &= 0.01 \times \tfrac{1}{10} X_t .
# \end{aligned}
# $$

# %%
views.predict_lag()

# %% [markdown]
# Deaths are a late and blurred copy of what people did. But read the equations from the
# bottom up, and each has only one unknown.
#
# 1. **Deaths give the beds.** A thousandth of those in bed die each day, so
#    $X_t = 1000\, d_{t+1}$.
# 2. **The beds give the infectious.** Whoever took to bed was infectious the day
#    before, so $I_t = 5\,(X_{t+1} - 0.9\, X_t)$.
# 3. **Their growth gives R.** From the top line,
#    $\mathrm{R}_t S_t = 1 + 5\,(I_{t+1} - I_t)/I_t$.
#
# That last product is lesson 1's effective reproduction number. To get R itself we
# divide by $S$. Each death stands for 100 finished cases, so
# $S = 1 - (I + X + 100 \times \text{dead}) / \text{people}$.

# %% [markdown] tags=["walkthrough"]
# Here are the three steps, on a made-up country whose R we know.

# %% tags=["walkthrough"]
import numpy as np

from epicourse.evidence import reproduction_number, simulated_deaths

people = 10_000_000
dead = simulated_deaths([1.6] * 45 + [0.8] * 85, people)  # a running total
d = dead.diff()

X = 1000 * d.shift(-1)  # shift(-1) is tomorrow's value
I = 5 * (X.shift(-1) - 0.9 * X)
S = 1 - (I + X + 100 * dead) / people
R = (1 + 5 * (I.shift(-1) - I) / I) / S
print("R on days 43 to 46:", R.iloc[43:47].round(3).tolist())

ours = reproduction_number(dead, people, smoothing=0, window=1).basic
assert np.allclose(ours, R[ours.index])

# %%
views.backwards()

# %% [markdown]
# The dots know nothing but the deaths, and they find the very day of the order. They
# start on the day of the 30th death, as all our estimates will.
#
# **Try it.** We seem to lean hard on the 1% who die, which nobody knew in 2020. Press
# *Half the true fatality*. It doubles our counts of the infectious, but their growth is
# the same, so the error never passes 0.08. Only $S$ is affected, and that matters
# little while few are immune.
#
# ## 2. Noise, and the price of smoothing
#
# Real deaths are reported late, in batches, and seldom on Sundays.

# %%
views.predict_noise()

# %%
views.noise()

# %% [markdown]
# Look at step 2 again. If 100 die on each of two days, step 1 puts 100,000 in bed on
# both, and the bracket holds 100,000 − 90,000 = 10,000. Miscount the second day by 5%,
# and it holds 15,000 or 5,000. Then step 3 takes a difference of two such numbers, and
# multiplies it by five. When the bracket is zero or less, there is no estimate at all.
# When R comes out below 0.2, we raise it to that, since we shall measure its changes in
# percent, and for that it must stay above zero. Without that floor, the typical miss
# would be larger still.
#
# **Try it.** Press *Weekly mean*, which averages each day with the three on either
# side. That removes any weekly pattern, but it is not nearly enough. Press *Stiff
# trend*. This goes on to fit a **Hodrick–Prescott trend**, a curve that acts like a
# springy ruler pulled towards each point. Its **stiffness** says how much it resists
# bending. The typical miss falls from 0.60 to 0.04.
#
# Now press *Stiff, no errors* to see the bill. The estimate starts to fall two weeks
# *before* the order, because the ruler feels what is coming. It also sags at the end,
# where the ruler is held from one side only. So a smoothed R cannot say whether the
# order or the fall came first, and its latest days, which a governor most wants, are
# its worst.
#
# ## 3. Cause or coincidence?
#
# Suppose that we have R for 50 states, and also their **time at home**, measured by
# phones. We count it in points: 10 points is 10% more time at home than normal. In our
# made-up country every point cuts R by exactly 3%. Could an economist discover that?
#
# The states differ in a way that she cannot see. Some are riskier, being crowded or
# cold, and that raises their R. Their people know it, and so they stay home more. We
# call the strength of this reaction **fear**.

# %%
views.predict_slope()

# %%
views.states()

# %% [markdown]
# The line that passes closest to the dots is the **least squares** line, often called
# OLS. Its slope mixes two things: staying home lowers R, and risk raises both. This is
# the business adviser's mistake. More data would not help, as the right panel shows. In
# 200 such countries least squares agrees closely on the wrong answer.
#
# What she needs is a push towards home that has nothing to do with risk. Suppose that
# half the states got a stay-at-home order *by lottery*. On average the two halves are
# equally risky. So any gap in their R is due to the gap in their time at home, and
#
# $$
# \text{effect of a point at home} = \frac{\text{gap in R}}{\text{gap in time at home}} .
# $$
#
# That is the slope through the two labelled dots, which are the averages of the two
# halves. A push used in this way is an **instrument**, and the gap in time at home is
# its **first stage**. The estimate scatters more than that of least squares, but it
# scatters around the truth.
#
# **Try it.** Press *No fear*, and least squares is right too. Then break the instrument
# in each of the three possible ways.
#
# - Press *Weak orders*. The push is small, so we divide by almost nothing, and the
#   estimates fly apart. An instrument must be **strong**.
# - Press *No lottery*. Orders go more often to risky states, and the estimate is −0.4.
#   An instrument must be **as good as random**.
# - Press *Masks too*. Orders come with a rule on masks, staying home gets the credit,
#   and the estimate is −5.0. An instrument must work **through one channel only**.
#
# The data can show the first fault. They cannot show the other two, and under *No
# lottery* the wrong answer even looks more precise.

# %% [markdown] tags=["walkthrough"]
# The ratio is all there is to it. Econometricians get the same number by **two-stage
# least squares**, which also copes with other variables and says how sure we can be. In
# the formula, the square brackets hold the cause and its instrument.

# %% tags=["walkthrough"]
from linearmodels.iv import IV2SLS

from epicourse.evidence import simulated_states

states = simulated_states()  # the country in the left panel
gap = states[states.order == 1].mean() - states[states.order == 0].mean()
fit = IV2SLS.from_formula("r ~ 1 + [home ~ order]", states).fit()
print(f"Ratio of gaps: {gap.r / gap.home:.2f}. Two stages: {fit.params['home']:.2f}")

# %% [markdown]
# ## 4. Real data: a school, and then a country
#
# From here on the figures are real. They need ten public files, which are fetched once
# and kept.

# %%
views.get_the_data()

# %% [markdown]
# Can a model fit well, and still be wrong about what nobody counted? So far ours was
# true, because we had made the data with it. In January 1978 influenza swept through an
# English boarding school, and the number of boys in bed was counted each day. No
# outbreak could suit lesson 1 better. We give its model one first case, count a boy as
# infectious while he is in bed, and choose $R_0$ and the days in bed to fit the counts
# by least squares.

# %%
views.predict_boys()

# %%
views.school()

# %% [markdown]
# The counts add up to 1,559 days in bed. That could be about 740 boys for two days
# each, or 512 for three. **Try it.** Press *Fewer at risk*, which supposes that a third
# of the school was immune. The typical miss grows from 17 boys to 28, the total is
# right, and $R_0$ goes from 3.8 to 5.4. Or perhaps the missing boys did catch it, and
# never felt ill. A good fit does not vouch for the things that you did not measure, and
# R is one of those.
#
# Now the United States. We take the weekly mean of deaths and a stiffness of 800. The
# right panel has Google's measures of time at home and of visits to workplaces. Deaths
# are data from The New York Times, based on reports from state and local health
# agencies.

# %%
views.place()

# %% [markdown]
# R was about 2 in the middle of March, and below 1 by 8 April. It then moved between
# 0.9 and 1.3 for the rest of the year, much as in [lesson 4](04_distancing.ipynb),
# where people take more care whenever cases rise. Visits to workplaces fell by 49
# points. About 30% of jobs can be done from home, so the article counts only the other
# 19 points as lost work. That is the shock behind the spring of 2020 in [lesson
# 7](07_supply.ipynb).
#
# **Try it.** Press *Florida*. By the eve of its order, nearly all of its rise in time
# at home had happened. Press *Iowa*, which had no order and went home anyway. Phones
# are counted promptly and averaged only over past days, so this timing can be trusted.
# It is what the health adviser missed. Now press *New York*, where a batch of late
# reports at the end of June sends R lurching for weeks. In *Maine* so few die that R is
# mostly chance, and is drawn dotted.
#
# ## 5. What the orders did
#
# Orders were no lottery, so the article does what it can to make them like one. It
# follows 48 states and Washington, DC week by week, from March to September. It has
# three steps.
#
# 1. Subtract each state's own average. That removes lasting differences, like crowding.
# 2. Subtract each month's average across states. That removes what the whole country
#    shared, like the season. Economists call these averages **fixed effects**.
# 3. What is left is how unusual a week was. Take part 3's ratio of gaps on that,
#    between the weeks that follow a week under an order and those that do not.
#
# Using *last* week's order makes it less likely that this week's outbreak caused it.
# It is no help if governors saw the outbreak coming.

# %%
views.predict_orders_share()

# %% [markdown]
# So orders made about 2 of the 19 points. People chose much of the rest, and a point
# chosen may not work like a point ordered. To measure it, the article needs a push that
# is not an order. It takes the fortnight to 17 March, before any state's order, and
# uses politics: states that voted for Donald Trump in 2016 went home less. That push is
# strong. We must take on trust that votes are unrelated to risk, and move R only
# through time at home. Too few had died by then for our method, so this R is estimated
# from cases, by the website Rt.live.

# %%
views.votes()

# %% [markdown]
# The estimate is again a ratio, now of the two slopes: 3.7 over −1.9, or about −2% for
# each point at home. The article also puts new claims for jobless benefit in place of
# R, to measure the cost.
#
# Chance alone moves any estimate, as it did in our 200 countries. A **95% interval**
# holds the true effects that the data cannot rule out. A **p-value** is how often
# chance alone would give an estimate so far from zero, if the true effect were zero.
# Under 0.05, the interval leaves zero out.
#
# We give two p-values. The *classical* p-value treats every week as fresh evidence. The
# *clustered* one, like our intervals, allows for one state's weeks being alike. In the
# table, start with the second row and its last column.

# %%
views.two_tables()

# %% [markdown]
# Both first stages are strong, and match the article's. An order adds 1.8 points at
# home, and a point cuts R by 3.1%. So our best guess is that an order cuts R by about
# 5.6%, and adds 0.2 claims a week for every 100 workers.
#
# But look at the interval for R. It runs from a cut of 8% for each point to a *rise* of
# 2%. The article's p-value is 0.01, and ours is 0.11 at best. The authors conclude that
# staying home by choice cost as many jobs as staying home by order, and did somewhat
# less against the virus. Our estimates are of like size, but too loose to tell the two
# apart.

# %% [markdown] tags=["walkthrough"]
# The table of states and weeks is yours to explore. `C(state)` gives each state its own
# effect.

# %% tags=["walkthrough"]
from epicourse import DataError
from epicourse.evidence import state_weeks

try:
    weeks = state_weeks()
except DataError as error:
    print(error)
else:
    formula = "r ~ 1 + C(state) + C(month) + [home ~ order]"
    fit = IV2SLS.from_formula(formula, weeks).fit()
    print(f"{len(weeks)} rows. A point at home changes R by {fit.params['home']:.2f}%")

# %% [markdown]
# ## 6. You are the analyst
#
# We have a confession to make. We do not have the authors' estimates of R, and the
# article does not say how to smooth, or on which day a week begins. We tried several
# recipes, and **chose ours after seeing which came close to its results**. So the
# likeness in Table 1 proves less than it seems to.
#
# The remedy is to show the other recipes too. The bottom row below has 48 of them:
# three stiffnesses, crossed with the day on which a week starts, the month to which it
# belongs, and two choices about what counts as an order.

# %%
views.choices()

# %% [markdown]
# **Try it.** Press *Softer trend* and then *Stiffer trend*. The effect on R goes from
# −5.4 to −1.0, on the same deaths. Press *Another calendar*, which starts weeks on
# Sunday and not on Wednesday. The effect on claims disappears. Claims leapt within days
# of the orders, so it matters in which week those days fall. Switch on *Next week's
# claims* instead, as the article's equation has it, and the effect is gone again.
#
# Of the other switches, *Share of days* counts an order by how much of the week it
# stood, and *Weak orders too* adds those that did not bind the general public. *Week
# effects* compares states within a week and not a month. Can you find a recipe for each
# adviser?
#
# Does anything survive? All 48 recipes say that staying home lowers R, by between 0.7%
# and 5.9% a point. But they share the same deaths, and all use month effects. With
# *Week effects* and the stiffer trend, the estimate is +0.4. Better evidence comes from
# other data. Press *Another R*, which swaps our estimate for Rt.live's, on the same
# days. The effect is −3.7, and its interval is well clear of zero. The article's own
# such check gave −5.1. That supports its finding, and suggests that our R is noisy and
# not that the effect is absent.
#
# ## 7. Your own country, and the governor's answer
#
# Most health ministries publish deaths by day, as does the World Health Organization.
# Upload such a file as it comes, in CSV or Excel form. The form asks about anything
# that it cannot tell, and lists what it assumed. The file goes only to the computer
# that runs this lesson.

# %%
views.own_data()

# %% [markdown] tags=["walkthrough"]
# You can also name a file, as in `views.own_data("deaths.csv", "Italy", 60_000_000)`.
# In your own code, `read_deaths` from `epicourse.evidence` gives the series that
# `reproduction_number` takes.

# %% [markdown]
# **Try it.** Find the first day on which R fell below 1, and look up what your
# government had done by then. Change the smoothing. How far does that day move? Then
# look at 2021, when vaccines cut the share of cases who die. Our method takes that
# share as fixed, so what will it make of them?
#
# ### Ours against the paper
#
# This is a near replication on public data, and not the authors' own files. Of the 22
# figures that we check, 10 agree, 8 are near and 4 differ. In the table, R² is not our
# R: it is the share of the variation in the data that a fit accounts for.

# %%
views.against_the_paper()

# %% [markdown]
# ### What the evidence leaves out
#
# - **Orders came in bundles.** Schools and bars closed in the same weeks, and governors
#   acted on forecasts. These are part 3's two invisible faults, and last week's order
#   escapes neither.
# - **We mostly see orders end.** Most states reached their 30th death under an order, so
#   Table 1 largely measures lifting one. Governors chose when to do that.
# - **Votes go with other things**, such as open country and few airports. These could
#   move R and jobs directly.
# - **Fatality changed.** Treatment improved, and the virus moved between the old and
#   the young. Our method takes it as fixed, and an exercise asks how much that matters.
# - **States are not islands.** One state's order may frighten its neighbours, or send
#   them fewer cases. Comparing states misses whatever they share.
# - **Claims are not jobs lost.** Benefit offices were swamped, and the rules changed
#   that spring.
#
# ### The governor's answer
#
# Staying home very probably worked. Nearly all the recipes, both instruments and both
# measures of R point the same way, and the best guess is that a point at home cuts R by
# 2% or 3%. But the *orders* made only about a tenth of the rise in time at home. They
# came when people were already frightened, and the health adviser has given them the
# credit for the fright.
#
# So she should expect a new order to take an R of 1.2 to about 1.13, though the data
# allow anything from 1.02 to 1.25. That would slow the wave, which counts for much with
# vaccines on the way. To turn it, R times $S$ must fall below 1, so 12% of her people
# would have to be immune already. An order could do more now that people are tired of
# staying in, or less if they ignore it. The spring's data cannot say. Nor will they
# give her a firm figure for the jobs at stake.
#
# She must act anyway, with loose numbers and a shelf of models that disagree. That is
# the subject of [lesson 10](10_capstone.ipynb).
#
# ### Reading
#
# Bodenstein, Corsetti and Guerrieri (2022), "Social distancing and supply disruptions
# in a pandemic", *Quantitative Economics* 13.
#
# - Section 2.1 has the model, which is that of Jesús Fernández-Villaverde and Charles
#   Jones (2020). Its $R_t$ is our $X_t$, and its $R_{0,t}$ is our R.
# - Section 2.3 has both tables. List every choice that you would need to make to repeat
#   Table 1. How many does the text settle?
# - Section 5.1 turns visits to workplaces into lost work. What would change if only
#   half of those who could work from home did so?

# %% [markdown] tags=["exercise"]
# **Now do the [exercises](../exercises/09_evidence.ipynb).** They need no download. Can
# you fool our method into reporting a victory that never happened? The
# [solutions](../solutions/09_evidence.ipynb) give the reasoning.

# %% [markdown]
# Go on to [lesson 10](10_capstone.ipynb), back to [lesson 8](08_protocols.ipynb), or to
# the [contents](index.ipynb).
