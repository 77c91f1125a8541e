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
# # Lesson 6: What is the best policy, week by week?
#
# Lesson 5 has persuaded the governor to act, and now her cabinet is split. The health
# secretary wants to strike within a month, while cases are still rare: "Hit it hard for
# three months and be done." The budget director wants to wait for the peak, and to
# reopen as soon as cases fall. Then the chief scientist says that a vaccine might be
# found within a year, or might not, and asks whether that changes anything.
#
# The governor has no tests, so she cannot tell the sick from the healthy. All she can
# do is make everyone go out less. But she can choose how much less in each of the next
# 250 weeks. You will try first. Then we will compute the best that can be done, and
# find a one-line rule that explains it. We stay with the model of Eichenbaum, Rebelo
# and Trabandt (2020).
#
# **You will learn to** score a policy by what it is worth to the people who live under
# it, set a tax equal to an externality, and say how hospitals, cures and vaccines
# change the best policy. **You need** [lesson 5](05_sir_macro.ipynb): fear,
# equilibrium, and the private and social cost of an infection.
#
# | Part | Minutes |
# |:--|--:|
# | 1. One lever and one score | 10 |
# | 2. Beat the planner | 12 |
# | 3. The planner's rule | 15 |
# | 4. Too late, and too short | 6 |
# | 5. When hospitals fill | 8 |
# | 6. Something to wait for | 12 |
# | 7. Sandbox, and the governor's answer | 12 |

# %%
try:
    from epicourse.views import containment as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. One lever and one score
#
# Real governments close restaurants, cap crowds and set curfews. All of these make it
# harder to turn money into enjoyment, so the paper lumps them into a **containment
# rate** $\mu$ (mu), which works like a tax on consumption. At a rate of 50%, everything
# costs half as much again. The revenue is handed back as an equal **rebate** $g$ to
# everyone, because the aim is to discourage going out and not to make people poorer. A
# healthy person's budget becomes
#
# $$
# (1 + \mu)\, c = n + g.
# $$
#
# An extra hour now buys only $1/(1 + \mu)$, so lesson 5's condition becomes
#
# $$
# \frac{1}{(1 + \mu)\, c} - n = z, \qquad
# z = \left(\frac{\beta_1 c^i}{1 + \mu} + \beta_2 n^i\right) I L.
# $$
#
# Fear $z$ is lower than before, since an hour's pay buys less shopping and the sick are
# out less. The sick have no fear, but they do face the tax. That is the point of it: it
# reaches the people whom fear does not.
#
# To get a feel for the lever, take away the virus. Then $z = 0$, and since the rebate
# returns the tax, $c = n$. So activity is $n = 1/\sqrt{1 + \mu}$.
#
# | Containment rate | Activity | Utility lost, in dollars a person each week |
# |--:|--:|--:|
# | 25% | 89% | USD 13 |
# | 50% | 82% | USD 40 |
# | 100% | 71% | USD 108 |
#
# The loss is much smaller than the fall in consumption, because people also work less
# and enjoy the rest. And it grows faster than the rate, since the first outings to go
# are those that were barely worth it. A little of this tax is almost free. A real
# closure cannot pick out those outings, so read the table as the least that it could
# cost.
#
# Our score is **welfare**, the lifetime utility that the average person can expect in
# week 0. It counts consumption, effort and the risk of death at people's own
# valuations, so we need no separate exchange rate between lives and output. Any policy
# is announced in week 0 and believed. Households then make their own choices, and we
# solve for the equilibrium as in lesson 5.
#
# We use the authors' April numbers. With no policy, infections peak at 5.2% in week 33,
# consumption falls by 9.8%, and 0.268% of the population die.
#
# ## 2. Beat the planner
#
# The planner of this lesson has only the governor's lever, but uses it perfectly. The
# sentence under the figure says what share of the planner's gain in welfare you have
# earned, or what you have lost if you do worse than nothing. You get one lockdown, at
# one rate.
#
# It opens on the health secretary's plan. Look at what that achieves, and then do
# better. Half of the gain is a pass, and four fifths is very good. Leave *Show the
# planner* switched off for now.

# %%
views.beat_the_planner()

# %% [markdown]
# The health secretary's plan cuts consumption by 30% for three months, and then the
# same wave arrives a little later. Deaths go from 0.268% to 0.266%. People would pay
# about USD 1,000 each to be spared it.
#
# When you have your best score, use what you have learned to make a guess.

# %%
views.predict_hardest_week()

# %% [markdown]
# Now go back and switch on *Show the planner*.
#
# <details>
# <summary>A good single lockdown</summary>
#
# A rate of 50% for 40 weeks, from week 20, earns 87% of the gain. It is later, longer
# and milder than most people's first try.
#
# </details>
#
# ## 3. The planner's rule
#
# The computer finds the best path by climbing. It solves the equilibrium, works out how
# welfare would change with each of the 250 rates, moves them all uphill, and repeats.
# That gives an answer but no reason. We can get the reason with a pencil.
#
# Let $E$ be the week's new cases that arise in shops and at work, as a share of the
# population. Suppose that everyone's activity rises by a small fraction $x$. Both sides
# of each meeting are out more, so there are $2xE$ more cases, each with lesson 5's
# social cost. People do allow for part of this. The healthy know that their own extra
# outings bring them $xE$ of those cases, and they count these at the private cost. What
# nobody counts is $x$ times
#
# $$
# H = E \times (2 \times \text{social cost} - \text{private cost}).
# $$
#
# Call $H$ the **ignored harm**. Like the two costs, it is in weeks of consumption,
# lesson 5's unit of utility. So we can set it against a sum of money.
#
# The tax can stand in for it. The extra activity means spending an extra $x$ of a
# week's budget, and a share $\mu/(1 + \mu)$ of any spending is tax. Each person treats
# that as a cost, although it comes back to the town as a rebate. So people count a cost
# of $x\mu/(1 + \mu)$ that is not real, and miss a cost of $xH$ that is. The two
# mistakes cancel when
#
# $$
# \frac{\mu}{1 + \mu} = H, \qquad \text{that is,} \qquad \mu = \frac{H}{1 - H}.
# $$
#
# Try it on week 37 of the best path. There $E$ is 0.00218, the social cost is 105 and
# the private cost is 32. So $H$ is 0.39. The planner's rate that week is 72%, which
# makes $\mu/(1 + \mu)$ equal to 0.42. The two nearly agree.
#
# This is the oldest remedy for an externality, and is called a **Pigouvian tax** after
# Arthur Pigou: charge people for the damage that they do not see. Our rule is only
# approximate, because it treats the sick, the healthy and the recovered as if they all
# responded alike.

# %% [markdown] tags=["walkthrough"]
# The harm depends on the policy, and the policy on the harm, so this is another fixed
# point. We write the rule as $\mu = H\,(1 + \mu)$, which is safe even if a guess should
# make $H$ larger than 1, and move only halfway to each new guess, since a full step
# would overcorrect.

# %% tags=["walkthrough"]
import numpy as np

from epicourse import SIRMacro

model = SIRMacro.revised()
nothing, best = model.solve(), model.optimal()
beta3 = 0.390186  # other contacts, which no tax can reach

rates = np.zeros(250)
for number in range(1, 9):
    now = model.solve(rates)
    E = now.susceptible * (now.infection_risk - beta3 * now.infected)
    H = E * (2 * now.social_cost - now.private_cost)
    rates = (rates + H * (1 + rates)) / 2
    gain = model.solve(rates).welfare - nothing.welfare
    print(f"Round {number}: {gain / (best.welfare - nothing.welfare):.1%} of the gain")

# %% [markdown]
# Following the rule earns 99.7% of the planner's gain. Below, the line is the planner's
# path and the dots are the rule. Each time you let go of a slider, the planner solves
# the whole problem again.

# %%
views.optimum()

# %% [markdown]
# Read the shape off the rule. The harm is the number of cases at stake times the cost
# of each. In week 0 a case is costly, but there are hardly any to stop, and a tax falls
# on everyone whether they are near a case or not. So the rate opens at 4%. It climbs
# with infections to 72% in week 37, a little after their peak, because by then each
# case is more surely overshoot, and so costs more. Then it fades as they do.
#
# The planner does not try to wipe the disease out. In the end 43% still catch it,
# against 54% with no policy. Since the sick shop less, $R_0$ is 1.45, and the
# herd-immunity threshold is 31%. With no vaccine, any policy that stops short of the
# threshold must go on for ever. So the planner can save only the overshoot, and saves
# the part of it that is worth the price.
#
# That price is high. Consumption falls by 28% instead of 9.8%. In return, a country of
# 330 million has 170,000 fewer deaths, and the average person gains USD 2,400 after
# counting all that they give up. The best policy makes the recession nearly three times
# as deep, on purpose.
#
# **Try it.** Press *Deadlier*, which doubles the fatality. The top rate rises to 115%,
# but the planner still waits. Then press *More contagious*, and see the hump move with
# the wave.
#
# ## 4. Too late, and too short
#
# The budget director wanted to start at the peak and stop soon after. Here the governor
# follows the planner's path, but only between two dates. (With *Stop in week* at its
# top she never stops.)

# %%
views.late_or_short()

# %% [markdown]
# Stopping in week 40 looks safe, since cases have been falling for over a month. But
# they are falling partly *because* of the policy. Without it the fall stalls, a long
# tail follows, and only 48% of the gain is left. The weeks after the peak matter so
# much because that is when the overshoot happens.
#
# Now press *Start in week 20*. Doing nothing for more than four months still earns 94%.
# But press *Start at the peak*, and the share drops to 44%, with a recession just as
# deep. *The budget director* makes both mistakes, and gets 29%. So there is time to
# think, as long as you act while the wave is still climbing.
#
# ## 5. When hospitals fill
#
# So far a patient's chances have not depended on how many others are ill. Suppose
# instead that crowded hospitals give worse care, so that
#
# $$
# \text{weekly chance of dying} = \text{its usual level} + \kappa I^2.
# $$
#
# The square means that a small wave does almost no harm and a large one does a lot. The
# authors set the **congestion** $\kappa$ (kappa) to 0.9. With no policy, that adds 0.2%
# a week at the peak. Over an illness of 18 days, it takes fatality from 0.5% to 1.0%.

# %%
views.predict_hospitals()

# %%
views.hospitals()

# %% [markdown]
# There is now a second externality. Each patient takes care away from the others, and
# that harm is greatest at the peak. So the planner starts a little sooner, goes up to
# 110% instead of 72%, and holds the peak to 2.2%. This is what "flatten the curve"
# meant. The cost is a recession that is deeper and longer, since a lower wave takes
# more time to reach the threshold.
#
# **Try it.** Slide the congestion from 0 to 2, and watch where the extra containment
# goes. The hump grows, but the opening rate stays small. Even full hospitals are no
# reason to strike early.
#
# ## 6. Something to wait for
#
# Now the chief scientist's question. Each week there is a chance of 1 in 52 of a
# discovery, so the average wait is a year, but nobody knows the date. A **cure** would
# heal everyone who is ill. A **vaccine** would make everyone who is susceptible immune.
# Both would be wonderful. What should the governor do *before* either is found? We
# begin with the paper's answer.

# %%
views.predict_cure()

# %%
views.predict_vaccine()

# %% [markdown]
# The figure shows the unlucky history, in which the discovery is hoped for every week
# and never comes. It opens on the vaccine.

# %%
views.discoveries()

# %% [markdown]
# The planner opens at 42%. The health secretary's instinct was right, for a reason that
# she did not give. Until now, a case postponed was a case that happened later. Now it
# is a case that may never happen, and the cheapest time to postpone a wave is before it
# has grown. The peak moves from week 34 to week 42, and there is a 56% chance that a
# vaccine comes first. Press *Cure*, and the old hump returns, with a top rate of 69%.
# Press *Both*, and the vaccine sets the shape.
#
# Two things here should bother you. Why does a planner who has lost the bet *loosen* as
# the wave arrives, so that 0.238% die instead of 0.215%? And why is a perfect cure not
# worth waiting for, when it would save you just as surely as a vaccine?
#
# Both come from shortcuts in the paper's equations. There, the announced containment
# goes on even after a discovery. So a tax in week 40 is paid in every history and does
# good only in some, which makes the planner shy of it. And nobody allows for a cure's
# being found *before* they fall ill. The next figure is our own check. It assumes that
# either discovery ends the danger and the containment at once, and that everyone knows
# this.

# %%
views.second_opinion()

# %% [markdown]
# The high opening survives, at 44%. But the hump is back, reaching 81%, and even in the
# unlucky history only 0.205% die. Press *Cure*: it now opens at 42%, almost like the
# vaccine. So starting early for a vaccine is sturdy. Loosening as the wave arrives, and
# ignoring a cure, belong to the shortcuts. Anything worth waiting for is a reason to
# start early, and it is no reason to go easy later.
#
# ## 7. Sandbox, and the governor's answer
#
# One last bet, with everything at once and the paper's own equations.

# %%
views.predict_all_three()

# %% [markdown]
# Then two challenges. Make the vaccine twice as likely, and see what happens to deaths
# in the unlucky history. Should you believe it? And press *Short horizon*, where the
# planner seems to have beaten the disease. What is the trick?

# %%
views.sandbox()

# %% [markdown]
# <details>
# <summary>What we found</summary>
#
# More die: 0.307% instead of 0.260%. But switch on *Discovery ends it all*, and the
# change is only from 0.216% to 0.219%. It was mostly the shortcut again.
#
# The trick is ours and not the planner's. The model has to stop somewhere, and after
# its last week nobody is infected. With only 60 weeks, that is a free vaccine on a
# known date, so the planner opens at 106% and stalls until it comes. The sentence under
# the figure warns you whenever this happens. An optimiser will find any flaw in a model
# that it can turn to profit, so always ask what your best policy is exploiting.
#
# </details>
#
# ### Ours against the paper
#
# Our planner agrees with the paper's on 33 figures out of 46, is near on 6 and differs
# on 7. Rows marked April use this lesson's numbers, and the rest use those of March.
# Five of the differences are one finding: with full hospitals, our March optimum is
# stricter than the paper's. The paper's *treatment* is our cure. It has neither the
# rule of part 3 nor the check in part 6.

# %%
views.against_the_paper()

# %% [markdown]
# ### What the model leaves out
#
# - **Better levers.** Testing, tracing and isolation aim at the sick, and do far better
#   than a tax on everyone. This is the best *blunt* policy.
# - **Getting to zero.** Here the disease can become rare but never vanish. An island
#   that can remove its last case and guard its border has an option that our planner
#   lacks.
# - **A strong lever.** The tax reaches only shops and work, which are a third of the
#   spread. Closing schools or banning visits would reach more, at costs that the model
#   does not have.
# - **Not knowing.** The planner knows the fatality and the contact rates in week 0. If
#   you do not, early containment also buys time to learn.
# - **Who pays.** Everyone has the same job and the same rebate. Real closures ruin some
#   people and hardly touch others.
#
# ### The governor's answer
#
# If there is nothing to wait for, both her advisers are wrong. She should start gently,
# tighten as cases rise, and stay tight well past the peak, the more so if her hospitals
# can fill. The health secretary would spend the effort before it can do any good, and
# the budget director would stop when it is doing most.
#
# But the chief scientist's "might" changes the first months completely. With a fair
# chance of a vaccine or a cure, she should start now, at a level that the country can
# bear for most of a year, and still tighten if the wave comes first. So the first thing
# to ask about a new epidemic is what there is to wait for.
#
# With her blunt lever, saving lives has cost output. But here an hour of work is worth
# the same however many others are off sick. Lesson 7 drops that assumption, and asks
# whether even a blunt lockdown can raise output.
#
# ### Reading
#
# Eichenbaum, Rebelo and Trabandt (2020), "The Macroeconomics of Epidemics", NBER
# Working Paper 26882. This lesson's numbers are from the revision of 10 April 2020. The
# sections and equations below are those of the March version.
#
# - Section 3 has the three extensions. Compare equation 12 with equation 13: which
#   person's value does each discovery enter?
# - Section 5 has the planner's problem, which economists call a Ramsey problem: the
#   government sets a tax, and people respond as they please.
# - In equation 13, a vaccine gives you the value of a recovered person. Look back at
#   equation 11, and at that person's budget. Does anything switch the tax off?

# %% [markdown] tags=["exercise"]
# **Now do the [exercises](../exercises/06_containment.ipynb).** Look out for the case
# where the best policy makes the recession *milder*. The
# [solutions](../solutions/06_containment.ipynb) explain it.

# %% [markdown]
# Go on to [lesson 7](07_supply.ipynb), back to [lesson 5](05_sir_macro.ipynb), or to
# the [contents](index.ipynb).
