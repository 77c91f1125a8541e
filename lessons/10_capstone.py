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
# # Lesson 10: What would you advise?
#
# A new virus has reached the country, and a vaccine is a year away. You are the prime
# minister's economist. She asked five teams whether to lock down, and their memos are
# on your desk. One says that a mild order would save lives and *raise* output. One says
# that a strict order would avert four deaths in five. Another says that the same order
# is not worth its cost.
#
# Every team is competent, and each has used a model from this course. Her chief of
# staff thinks that your job is easy: find out which model is right. But
# [lesson 9](09_evidence.ipynb) showed how little the data settled even after a year.
# The cabinet meets tomorrow, and she wants one page.
#
# **You will learn to** put different models on the same footing, trace a disagreement
# to the assumption behind it, and choose a policy without knowing which model is true.
# **You need** lessons [1](01_sir.ipynb), [2](02_lockdowns.ipynb),
# [5](05_sir_macro.ipynb), [7](07_supply.ipynb) and [8](08_protocols.ipynb). We recall
# what we use from the others.
#
# | Part | Minutes |
# |:--|--:|
# | 1. One disease | 14 |
# | 2. One lockdown | 14 |
# | 3. Who assumed what? | 17 |
# | 4. Choosing without knowing | 17 |
# | 5. A sandbox, and your page | 13 |

# %%
try:
    from epicourse.views import capstone as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. One disease
#
# As printed, the five papers cannot be compared, since each studies a different
# disease. We name each model after the thing that it looks at most closely.
#
# | Model | Lessons | Its idea | Its $R_0$ | Days infectious | Fatality | Its clock |
# |:--|:--|:--|--:|--:|--:|:--|
# | **Supply** | 2, 7 | a core sector needs a minimum crew | 4.0 | 20 | none | days |
# | **Contacts** | 3, 7 | the same, but some people meet more than others | 1.9 | 5 | 1.0% | days |
# | **Distancing** | 4 | people keep their distance, at a cost in loneliness | 2.2 | 18 | 1.3% | weeks |
# | **Spending** | 5, 6 | people shop and work less, for fear of infection | 1.5 | 18 | 0.5% | weeks |
# | **Firms** | 8 | firms can make meetings safe, at a price | 1.7 | 5 | 1.0% | no steps |
#
# If the first model calls for a harder lockdown than the fourth, that may be economics.
# Or it may be an $R_0$ of 4. So we **calibrate** all five to the new virus: we set each
# model's own parameters so that the same four facts hold in it.
#
# - One case causes 2 more, when nobody is immune or careful.
# - A case is infectious for 10 days.
# - One case in 200 dies.
# - One person in 1,000 is infected on day 0.
#
# On day 360 the vaccine ends all infection. Everything else keeps the value that its
# paper gave it, and for Spending we use the authors' revised numbers, as lesson 6 did.
#
# Three things do not fit so easily.
#
# **Deaths.** Nobody dies in Supply, and the others disagree on how long dying takes. So
# we count deaths in the same way for all, as one in 200 of those infected, dated by the
# day on which they caught it. In Supply those counted as dead go on working, which
# flatters its output a little.
#
# **Clocks.** A model that moves a week at a time lets new cases sit idle until the week
# is out, as lesson 1's long time step did. Our virus doubles in 6.9 days, and would
# take 9.1 in such a model. A lockdown on a given date would then meet a different wave.
# Their equations hold for a period of any length, so we run both weekly models by the
# day. Supply and Contacts still count output by the month, so theirs moves in steps.
#
# **Countries.** Firms describes Chile, and the other four the United States. We cannot
# mend that.

# %% [markdown] tags=["walkthrough"]
# Calibrating is often one line of algebra. Here are two of the models by hand, beside
# `compare`, which does all five.

# %% tags=["walkthrough"]
from dataclasses import replace

from epicourse import ContactSIRD, GroupSIR, Lockdown
from epicourse.comparison import Disease, compare

virus = Disease(r0=2, infectious_days=10, fatality=0.005, initial_infected=0.001)
shared = {"infectious_days": 10, "initial_infected": 0.001, "days": 360}

supply = GroupSIR(
    contact_rate=2 / 10, **shared
)  # R0 is the contact rate times the days
rough = ContactSIRD(**shared)  # its R0 is in proportion to its transmission
contacts = replace(rough, transmission=rough.transmission * 2 / rough.r0)

forecasts = compare(virus)
for name, model in {"Supply": supply, "Contacts": contacts}.items():
    deaths = 0.005 * (1 - model.solve().susceptible[-1])
    print(
        f"{name}: {deaths:.3%} die by hand, and {forecasts[name].deaths:.3%} by compare"
    )

# %%
views.predict_deadliest()

# %%
views.one_disease()

# %% [markdown]
# The five waves start alike, as they must, and then part. Between 63% and 86% of people
# catch the virus. With no policy at all, the year loses anything from 1 day of output
# to 16. A day of output is all that the country makes in a normal day.
#
# Look at Distancing and Spending, whose people are both afraid. In Distancing they
# stand farther apart, which works well and costs no output. In Spending their only
# defence is to buy less and work less, and that touches just a third of the spread. So
# one model has the fewest deaths and almost no recession, and the other has the deepest
# recession and little to show for it.
#
# Firms has the most cases, for lesson 8's odd reason. Its ill go to bed only once they
# have stopped being infectious. Everyone else keeps up as many meetings among fewer
# people, so more of those meetings are with someone infectious. In the other models,
# sick leave mostly just costs output.
#
# **Try it.** Press *No caution*, and those two fall onto the curve of Supply. Then
# switch off *Uneven mixing*, so that everyone meets as many people as everyone else,
# and Contacts joins them. Switch off *Sick leave*, so that nobody takes to bed, and
# Firms does too. Five models have become lesson 1. That is how we know that the
# calibration is sound, and that whatever differs from here on is an assumption about
# people.
#
# ## 2. One lockdown
#
# The prime minister's order is simple: a share $r$ of everyone stays at home each day,
# between two dates. But each model has its own handle for policy, so we must translate.
#
# | Model | The order becomes | What it cannot reach |
# |:--|:--|:--|
# | Supply | $r$ of each group at home | nothing |
# | Contacts | $r$ kept from work, school and everywhere else | meetings at home |
# | Distancing | $r$ at home, supported by a tax on the rest | nothing |
# | Spending | a tax that cuts shopping and work by $r$ | the two thirds of the spread that is elsewhere |
# | Firms | safety rules in every firm, which stop as many meetings there | leisure |
#
# The last row is a stretch. Firms has no way to send anyone home, so it answers a
# nearby question: what if rules could do the same job? We charge for them at the
# paper's price, in proportion to the meetings that they make safe.
#
# A meeting needs two people, so in every model the meetings within reach are multiplied
# by $(1-r)^2$. Call the rest **loopholes**, and let $w$ be the share of the spread that
# is within reach. Then, while nobody is immune, the reproduction number is
#
# $$
# \mathrm{R} = R_0 \left[\, w\,(1-r)^2 + (1 - w) \,\right].
# $$
#
# <details><summary>The tax in Spending, and the rules in Firms</summary>
#
# With a tax $\mu$ on consumption that is handed back as a lump sum, lesson 6's
# household works and consumes $1/\sqrt{1+\mu}$ of normal. Setting that equal to $1 - r$
# gives $\mu = 1/(1-r)^2 - 1$. For 30% at home, it doubles the price of everything.
#
# In Firms we set the rules' effectiveness to $1 - (1-r)^2$, which is 51% for the same
# order. The paper's costs are for rules that are 50% effective, so we multiply them by
# 1.02.
#
# </details>

# %%
views.predict_least_saved()

# %%
views.one_lockdown()

# %% [markdown]
# With no loopholes, 30% at home takes R from 2 to 0.98, and the wave never comes. With
# two thirds of the spread out of reach it takes R to 1.66, and the peak falls only from
# 13% to 9%. The country gets the lockdown *and* the epidemic. That is the worst line in
# the output panel, where fear digs a second hole inside the first. So the hopeful memo
# came from the Supply team, or from Distancing, and the gloomy one from Spending.
#
# We shall call this plan *Strict*. *Mild* and *Severe* keep 15% and 45% at home over
# the same dates. All three wait until day 30, since so long an order needs a new law. A
# pause needs none. The *Early pause* keeps 30% at home from day 0 to day 60, and the
# *Late pause* from day 60 to day 120.
#
# **Try it.** Does a lockdown save lives, or only delay deaths? Press *Early pause*. The
# wave moves by anything from 19 to 62 days, and no model averts more than 1% of the
# deaths. Now press *Late pause*, which is just as long and as strict. It averts between
# 6% and 28%, by cutting lesson 1's overshoot.
#
# So here are our first conclusions that survive a change of model. A lockdown that ends
# long before the vaccine is wasted if it comes before the wave. One that catches the
# wave, or lasts until the vaccine, saves lives. The models agree on all of that, and
# cannot agree on how many.
#
# ## 3. Who assumed what?
#
# When two economists disagree, it is little use to ask who is right. Ask what one of
# them would have to give up to get the other's answer. With models we can find out, by
# switching one assumption off in every model that makes it.
#
# | Assumption | What it says | Made by |
# |:--|:--|:--|
# | Caution | people lower their own risk unasked | Distancing, Spending |
# | Uneven mixing | some people meet more than others | Contacts, Firms |
# | Sick leave | the ill stay off work, or get less done | Supply, Contacts, Spending, Firms |
# | Loopholes | some meetings are beyond the order's reach | Contacts, Spending, Firms |
# | Telework | 15% of core workers and 40% of others can work at home | Supply, Contacts |
# | Bottleneck | everyone depends on a core with a minimum crew | Supply, Contacts |
#
# The next figure scores a plan against doing nothing, in each model.

# %%
views.scorecard()

# %% [markdown]
# **Under Strict, the dispute about lives is about loopholes.** Press *No loopholes*.
# The range of 11% to 80% shrinks to one of 80% to 85%, and no other switch comes near
# to doing that. The five papers have pages of equations for households and firms, yet
# the answer turns on a plain fact that none of them sets out to measure: where people
# catch the disease.
#
# That is because Strict can stop this wave. Choose the late pause, which lets a wave
# through, and a range of 7% to 28% remains. Now you must switch off *Caution* too,
# since people who were protecting themselves have less overshoot left to save.
#
# Now for the happiest memo, in which the Supply team promised lives and output
# together.

# %%
views.predict_why_free()

# %% [markdown]
# **Try it.** In the figure above, press *Mild*. Two models say that it gains about 2
# days of output, and the other three that it costs from 6 to 47. Then press *Mild, no
# telework*, and it costs something in all five. So "a lockdown can protect output"
# holds only for an order that sends home just those who can work there.
#
# **The dispute about cost is about who can go on working.** Press *Reset* to go back to
# Strict, and look at the right panel. Spending charges 94 days, since nobody in it
# works from home. Supply and Contacts charge 51 and 70. Switch off *Telework*, and they
# leap to 155 and 205. Now press *No bottleneck*, which also puts telework back, and
# they charge only 16 each. The order sends home 30% of core workers, only half of whom
# can work there, and the bottleneck makes the rest very dear. In lesson 7 the same
# assumption enlarged a lockdown's *gain*, because that lockdown idled no core workers.
#
# Press *All off*. Three models now agree that sending 30% of workers home for 330 days
# costs about 100 days of output, as you could have worked out on an envelope. The two
# that still differ do so for reasons that have no switch. In Distancing, those who stay
# at work pay for the others, feel poorer, and work longer hours. In Firms, nobody stops
# working at all.
#
# This is progress, though we still do not know which model is true. A quarrel between
# five teams has become two questions of fact, which someone can go and measure. How
# much of the spread can an order reach? And who can work from home?
#
# ## 4. Choosing without knowing
#
# The answers will not come by tomorrow. To rank plans we need one score, so we put
# lives and output in the same unit. Lesson 5 met two values of a life, worth 34 and 160
# years of one person's output. The people in Distancing and Spending act on about the
# second, so we start there. Then the death of 0.1% of the population costs as much as
# 58 days of output:
#
# $$
# \text{cost} = \text{days of output lost} + 365 \times \text{years a life is worth} \times \text{share who die} .
# $$
#
# You could ask in which model a plan costs most, and guard against that. But a gloomy
# model is gloomy about every plan, and its gloom is not your fault. What the prime
# minister will be blamed for is the part that she could have avoided. A plan's
# **regret**, in a model, is its cost less the cost of that model's best plan. It is
# zero if she chose just as she would have with hindsight.
#
# Each plan has five regrets. The rule called **minimax regret** looks at the worst of
# the five, and picks the plan for which that is smallest. It needs no odds on which
# model is true.

# %%
views.predict_safest()

# %%
views.regret()

# %% [markdown]
# Read down a column to find that model's zero. By our score the five models have four
# different favourites, from doing nothing to the most severe order. Now read along a
# row. Doing nothing is perfect if Spending is true, and 200 days worse than it need be
# if Firms is. *Strict* is best in two models, close in a third, and never more than 70
# days out.
#
# The early pause is worse than doing nothing in every column. You can strike it off
# without knowing anything more. Be careful with Spending's column, though. Our score
# gives no credit for leisure, which its households enjoy, and they themselves would
# choose the late pause.
#
# **Try it.** The rule is only as good as what goes into it, so attack both inputs.
# First leave out each model in turn. Three of them make no difference. Without
# Spending, the one model in which orders do little good, the choice becomes Severe.
# Without Firms, our least trustworthy translation, it becomes Mild, though Strict is
# only 6 days behind. The rule listens to the extremes, so a single team can change the
# advice by joining the list.
#
# Then press *A life at 34 years*. The choice flips to the late pause, and Strict is now
# worse than doing nothing. Slide upward to find where Strict takes over, at 92 years,
# and then Severe, at 220. No amount of modelling will settle that number. It belongs to
# the prime minister, and your page must tell her that she is choosing it.

# %% [markdown] tags=["walkthrough"]
# The whole table takes a few lines. Add a plan of your own, and see whether you can
# beat the best worst regret.

# %% tags=["walkthrough"]
plans = {
    "Nothing": None,
    "Mild": Lockdown(0.15, start_day=30),  # with no end day, it lasts until the vaccine
    "Strict": Lockdown(0.30, start_day=30),
    "Severe": Lockdown(0.45, start_day=30),
}
costs = {
    plan: {model: run.cost(160) for model, run in compare(virus, lockdown).items()}
    for plan, lockdown in plans.items()
}
least = {model: min(row[model] for row in costs.values()) for model in forecasts}
for plan, row in costs.items():
    print(f"{plan}: worst regret {max(row[m] - least[m] for m in row):.0f} days")

# %% [markdown]
# ## 5. A sandbox, and your page
#
# So far you have known the disease, which on day 0 nobody does. The sandbox opens on a
# shorter order, and each button gives Strict with one of your facts wrong.

# %%
views.sandbox()

# %% [markdown]
# **Try it.** Press *Vaccine is late*, so that the order ends half a year too soon. The
# two models that promised most now have a second wave, and Supply averts just 11% of
# the deaths. Success has left everyone susceptible. Press *More contagious*, and then
# *Like flu*. For which of the three mistakes would you most want an escape clause in
# your advice?

# %% [markdown] tags=["walkthrough"]
# The list of models is open. A model is any function that takes the disease and the
# lockdown, and returns three daily paths. In this one people tire of the order, and it
# works only half as well after its first 90 days.

# %% tags=["walkthrough"]
import numpy as np

from epicourse.comparison import MODELS, Forecast


def fatigue(disease, lockdown):
    S, I, output = [1 - disease.initial_infected], [disease.initial_infected], []
    for day in range(disease.vaccine_day):
        r = lockdown.share if lockdown.start_day <= day < lockdown.end_day else 0
        obeyed = r if day < lockdown.start_day + 90 else r / 2
        new = disease.r0 / disease.infectious_days * (1 - obeyed) ** 2 * S[-1] * I[-1]
        S.append(S[-1] - new)
        I.append(I[-1] + new - I[-1] / disease.infectious_days)
        output.append(1 - r)  # the shops stay shut all the same
    dead = disease.fatality * (1 - np.array(S))
    return Forecast(infected=I, dead=dead, output=[*output, 1])


compare(virus, plans["Strict"], models=MODELS | {"Fatigue": fatigue})

# %% [markdown] tags=["walkthrough"]
# These are totals, and not gaps from doing nothing. With fatigue three times as many
# die as in Supply, and the country still pays for the whole order.

# %% [markdown]
# ### Ours against the formulas
#
# None of the papers makes this comparison, and their authors are not responsible for
# it. So there is no published number to check. Instead we check the calibrated models
# against lesson 1.

# %%
views.agreement()

# %% [markdown]
# Four models move a day at a time, which slows their growth by 5%. All five end within
# a point of the formula. Firms is the farthest off, because its ill must spend at least
# a day in bed.
#
# ### What all five leave out
#
# When models agree, it may be only that they share a blind spot. These do.
#
# - **Hospitals never fill.** Fatality is fixed, so flattening a wave saves only the
#   overshoot. Lesson 6 showed how much more it is worth when beds run out.
# - **Immunity lasts, and the vaccine is punctual and perfect.** The case for holding on
#   until day 360 rests on that.
# - **The plan never changes.** A real government learns within weeks how well its order
#   works. That favours plans that can be reversed, and a death cannot be.
# - **Only deaths and output count.** Leisure, loneliness, lost schooling, long illness
#   and liberty have no price here. Nor does output lost after the vaccine, and a day
#   lost by the poor counts as a day lost by the rich.
# - **The order is blunt.** Lessons 2, 3 and 8 found better ones, which spare the core,
#   use tests or pick their sectors. We left them out because no one of them fits all
#   five models.
#
# ### Your page
#
# > **To the prime minister.** I advise keeping 30% of people at home from day 30 until
# the vaccine.
# >
# > **What all five teams agree on.** With no order, between 3,200 and 4,300 people in
# every million will die. A short lockdown now would only move those deaths. The order
# that I advise saves lives in every model, and costs output in every model. Do not
# promise that it will pay for itself.
# >
# > **What they dispute.** It averts between 11% and 80% of the deaths, depending on how
# much of the spread it can reach. It costs between 51 and 94 days of the whole
# country's output, depending on who can go on working, or 9 if safety rules could do
# the same job. A better-aimed order might cost much less, but we have not tested one.
# >
# > **Why this plan.** Counting lives and output together, no team finds a plan on our
# list that is better by more than 70 days of output. It would be that far out if orders
# reach little of the spread. Every other plan can be over 100 days out.
# >
# > **What is yours to decide.** I have valued a life at 160 years of one person's
# output. Below about 90, I would advise only a pause, and above about 220, something
# stricter.
# >
# > **What would change my mind.** If daily infections are higher on day 45 than before
# the order, it is not reaching the spread, and you should lift it. And if the vaccine
# slips by months, we must talk again.
# >
# > **What no model counts.** Full hospitals would strengthen the case for the order.
# Lost schooling and loneliness would weaken it.
#
# The page does not say which model is right. It says what to do, how wrong that could
# be, and how you will find out. The mayor in lesson 1 wanted no more than that.
#
# ### Reading
#
# Go back to the five papers, which are named at the end of lessons 2 to 8, and read
# only their calibrations. Find the sentence in each that settles how much of the spread
# a policy can reach. What evidence does it rest on?
#
# Minimax regret is due to Leonard Savage (1951), "The theory of statistical decision",
# *Journal of the American Statistical Association* 46. Charles Manski (2013), *Public
# Policy in an Uncertain World*, applies it to policy with almost no mathematics.

# %% [markdown] tags=["exercise"]
# **Now write your own page.** The [exercises](../exercises/10_capstone.ipynb) bring a
# different virus, for which this advice is wrong. The
# [solutions](../solutions/10_capstone.ipynb) have a worked memo.

# %% [markdown]
# Go back to [lesson 9](09_evidence.ipynb), or to the [contents](index.ipynb).
