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
# # Lesson 1: How many fall ill, and can a pause help?
#
# Harwick has 100,000 people, and this morning ten of them have a new fever. Nobody is
# immune, and no vaccine will come for two years. The mayor can order people to stay at
# home, but the town's savings will pay for only one lockdown, of 60 days.
#
# Her deputy has no doubts. "If we get one shot, we fire it early, and we keep everyone
# in." It is hard to see what could be wrong with that. By the end of this lesson you
# will be able to tell her what is, and to name a plan that spares almost 20,000 more
# people.
#
# **You will learn to** build an epidemic from two rules, say when it turns and how many
# it reaches, and explain why the date of a lockdown can matter more than its force.
# **You need** percentages, logarithms and the idea of a derivative.
#
# | Part | Minutes |
# |:--|--:|
# | 1. Two rules | 15 |
# | 2. The worst day is not the last day | 15 |
# | 3. What sets the size? | 15 |
# | 4. Break it on purpose (optional) | 5 |
# | 5. Sixty days | 15 |
# | 6. Sandbox, and the mayor's answer | 10 |

# %%
try:
    from epicourse.views import sir as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. Two rules
#
# Sort the town into three kinds of people. The **susceptible** can catch the fever. The
# **infected** have it and can pass it on. The **recovered** are immune for good. We
# count each as a share of the town, $S$, $I$ and $R$, which gives the model its name.
# Today $I = 0.0001$ and everyone else is susceptible.
#
# People move only one way, from $S$ to $I$ to $R$, so we need only two rules.
#
# **Infection.** Each infected person has, on average, one meeting every four days that
# is close enough to pass on the fever. Call that the **contact rate**, $\beta = 0.25$ a
# day. The other person is a random resident, and so is susceptible with chance $S$. One
# case therefore causes $\beta S$ new cases a day, and all of them together cause
# $\beta S I$.
#
# **Recovery.** Each day one case in ten recovers. Call that the **recovery rate**,
# $\gamma = 0.1$ a day. Some cases end sooner and some later, and the average lasts
# $1/\gamma = 10$ days.
#
# Tomorrow's town is today's, plus and minus these two flows:
#
# $$
# \begin{aligned}
# S_{t+1} &= S_t - \beta S_t I_t \\
# I_{t+1} &= I_t + \beta S_t I_t - \gamma I_t
# \end{aligned}
# $$
#
# The recovered are whoever is left. On the first day the ten cases infect 2.5 people
# and one of the ten recovers, so tomorrow there are 11.5. Nobody will notice.
#
# ### How many cases does one case cause?
#
# A case lasts 10 days and makes 0.25 close contacts a day. If all of them are
# susceptible, it causes
#
# $$
# R_0 = \frac{\beta}{\gamma} = 2.5
# $$
#
# new cases. This is the **basic reproduction number**, said "R nought". Despite its
# letter, it has nothing to do with the recovered.
#
# Later, some of those contacts are wasted on people who have already had the fever. One
# case then causes only $R_0 S$ more: the **effective reproduction number**. Rewrite the
# second equation and you can see it steering the epidemic:
#
# $$
# I_{t+1} - I_t = \gamma I_t \,(R_0 S_t - 1).
# $$
#
# Infections rise while $R_0 S$ is above 1, and fall once it is below. The turn comes
# when $S$ is down to $1/R_0$, that is, when the share no longer susceptible reaches
#
# $$
# 1 - \frac{1}{R_0} = 0.6.
# $$
#
# This is the **herd-immunity threshold**. Past it, the average case cannot find its own
# replacement.
#
# ## 2. The worst day is not the last day
#
# The mayor has followed this far. She wants to know what to expect if she does nothing.

# %%
views.predict_who_escapes()

# %% [markdown] tags=["walkthrough"]
# To find out, apply the two rules day after day. This is the whole model.


# %% tags=["walkthrough"]
def run_town(beta=0.25, gamma=0.1, step=1.0, days=730):
    S, I = [0.9999], [0.0001]  # shares of the town
    for _ in range(round(days / step)):
        new_cases = beta * S[-1] * I[-1] * step
        recoveries = gamma * I[-1] * step
        S.append(S[-1] - new_cases)
        I.append(I[-1] + new_cases - recoveries)
    return S, I


for step in (1, 0.1, 0.01):
    S, I = run_town(step=step)
    print(f"Step of {step:>4} days: peak {max(I):.1%}, never infected {S[-1]:.1%}")

# %% [markdown]
# People do not wait for midnight to infect each other. If we apply the rules every
# hour, or every minute, the answers settle down, and in the limit the daily changes
# become derivatives:
#
# $$
# \frac{dS}{dt} = -\beta S I, \qquad \frac{dI}{dt} = \beta S I - \gamma I.
# $$
#
# This is the model in **continuous time**, and the one that the figures show.

# %% [markdown] tags=["walkthrough"]
# The course's package solves it for us. It takes $R_0$ and the days infectious, which
# are easier to picture than $\beta$ and $\gamma$. It should agree with our shortest
# step.

# %% tags=["walkthrough"]
from epicourse import SIR

town = SIR(r0=2.5, infectious_days=10, initial_infected=0.0001)
epidemic = town.solve()
assert abs(epidemic.susceptible[-1] - S[-1]) < 0.0001
epidemic

# %%
views.epidemic()

# %% [markdown]
# For a month almost nothing seems to happen, though cases are multiplying. With $S$
# close to 1, $I$ grows at the steady rate $g = \beta - \gamma = 0.15$ a day, like money
# at compound interest. It follows $e^{gt}$, and doubles every $\ln 2 / g = 4.6$ days.
# Then the fever takes the town in a few weeks.
#
# Follow the upright line across both panels: infections peak on day 64, just as the
# effective number passes through 1. The threshold is exactly where we said it would be.
#
# Now look at the susceptible curve. It does not stop there. On the worst day 23
# residents in every 100 are infected. Each will now cause less than one new case, but
# those cause more in turn. In all, another 29 in 100 fall ill on the way down. Those 29
# are the **overshoot**: people infected after the town already had herd immunity. In
# the end 89% catch the fever and 11% escape.
#
# **Try it.** Slide R₀ down to 1.5. The wave is later, lower and longer, and 58% catch
# it against a threshold of 33%. At 0.9 the effective number starts below 1, and there
# is no epidemic at all.
#
# ## 3. What sets the size?
#
# The model has two settings, $R_0$ and the length of the illness. We have moved one.
# What does the other do?

# %%
views.predict_longer_illness()

# %% [markdown]
# One comparison could be luck. So let us invent two dozen towns, give each a different
# $R_0$, a different length of illness and a different number of first cases, and run
# them all. If those last two mattered, plotting the outcomes against $R_0$ alone would
# give a cloud of dots.

# %%
views.many_towns()

# %% [markdown]
# There is no cloud. Tell me $R_0$, and I can tell you the peak and the **final size**,
# the share ever infected. The gap between the final size and the threshold is the
# overshoot, and every town has one. When a simulation is this tidy, there is a formula
# hiding in it. The curves under the dots come from two formulas, which we will now
# find.
#
# ### Leave time out
#
# To find the formula, stop asking *when*. Plot the infected against the susceptible, so
# that each day is a point and the epidemic is a path. This picture is called the
# **phase plane**. The town starts in the bottom right corner and can only move left,
# since $S$ only falls.

# %%
views.phase_plane()

# %% [markdown]
# **Try it.** Slide the days infectious from 4 to 20. The wave on the left stretches,
# and the path on the right does not move. Now slide R₀. The arch grows, and its top
# stays on the threshold line, $S = 1/R_0$. (A threshold of 60% leaves 40% susceptible.)
#
# Dividing one derivative by the other cancels time, and gives the slope of the arch:
#
# $$
# \frac{dI}{dS} = \frac{\beta S I - \gamma I}{-\beta S I} = -1 + \frac{1}{R_0 S}.
# $$
#
# There is the reason: $\beta$ and $\gamma$ survive only as their ratio. Integrate,
# starting from $S = 1$ and $I = 0$, which is near enough to where Harwick starts, and
# you have the arch itself:
#
# $$
# I = 1 - S + \frac{\ln S}{R_0}.
# $$
#
# Both formulas are points on it. The top is at $S = 1/R_0$, so
#
# $$
# \text{peak} = 1 - \frac{1 + \ln R_0}{R_0}.
# $$
#
# The epidemic ends where the arch comes down to $I = 0$. Write $z = 1 - S$ for the
# final size, and that point is $\ln(1 - z) = -R_0 z$, or
#
# $$
# 1 - z = e^{-R_0 z}.
# $$
#
# With $R_0 = 2.5$ these give a peak of 23% and a final size of 89%, as the simulation
# did. The second has no tidy solution for $z$, but it has a plain meaning. Over the
# whole epidemic the average resident receives $R_0 z$ infectious contacts. They arrive
# at random, and $e^{-R_0 z}$ is the chance of receiving none.
#
# <details>
# <summary>Optional: the integration, step by step</summary>
#
# The integral of $-1$ with respect to $S$ is $-S$, and that of $1/S$ is $\ln S$. So
# along any path
#
# $$
# I = C - S + \frac{\ln S}{R_0},
# $$
#
# for some constant $C$. A town that stands at $(S_0, I_0)$ has
# $C = I_0 + S_0 - \ln(S_0)/R_0$. With $S_0 = 1$ and $I_0 = 0$ that makes $C = 1$.
#
# </details>
#
# ### Other starting points
#
# The slope depends only on $S$. So a town that starts somewhere else, say with some of
# its people already immune, follows the same arch shifted up or down.

# %%
views.arches()

# %% [markdown]
# **Try it.** Raise the share already immune toward 60%. The arch sinks and its far end
# draws in, until there is no epidemic left. Now set it to 40%, and raise the infected
# to 20%. That town also starts on the threshold line, but high above the floor, and it
# lands far beyond. Keep this picture in mind, because all that a lockdown can do is
# move a town from one arch to another.
#
# ## 4. Break it on purpose
#
# *Optional.* Many economic models move a week or a month at a time. Could we apply our
# two rules once a fortnight, with each flow multiplied by 14?

# %%
views.time_step()

# %% [markdown]
# No. The share susceptible goes below zero, and so does the share infected. A step
# holds both flows fixed at their starting size. At the peak, 14 days of infection claim
# 1.3 people for each one still susceptible. And 14 days of recovery always remove 1.4
# cases for each one that there was.
#
# **Try it.** Shorten the step. At 7 days nothing is negative, which is more dangerous,
# because the curves look fine and are wrong: the peak is 29% on day 91. Even a daily
# step puts it at 24% on day 68. So before you trust any simulation, halve its step and
# see whether the answer moves.
#
# ## 5. Sixty days
#
# Now give the mayor her lever. A lockdown keeps a share $r$ of the town at home each
# day, whether they are ill or well. People take turns, so it is a fresh draw each day.
# An infection needs two people to be out, one to give it and one to catch it, so new
# cases fall to
#
# $$
# \beta \cdot (1 - r) S \cdot (1 - r) I = (1 - r)^2 \beta S I.
# $$
#
# The square makes lockdowns strong. Keeping 30% at home removes 51% of transmission,
# and keeping 37% at home is enough to push Harwick's reproduction number below 1. (If
# the same people always stayed in, the rest would keep the epidemic going among
# themselves, and it would take 60%.) But on the day the lockdown ends, $\beta$ is back
# to what it was.
#
# Five plans are on the table. Remember that, left alone, the epidemic peaks on day 64.

# %%
views.predict_best_plan()

# %% [markdown]
# Begin with the deputy's plan, early and total. The faint curves are the town with no
# lockdown. In the phase plane, find the dot where the town reopens, and ask how far it
# has moved from where it began.

# %%
views.lockdown()

# %% [markdown]
# For two months the deputy is a hero: cases all but vanish. But the town reopens with
# 99% of its people still susceptible, back in the corner where it started. It climbs
# almost the same arch, and 88.9% catch the fever instead of 89.3%. The town's savings
# have bought a delay.
#
# **Try it.** Press *Pin this run*, then *30%, day 55*. This time the town keeps moving
# left during the lockdown, with fewer and fewer people infected. It reopens just past
# the threshold line and close to the floor. Only the tail of a low arch remains, and
# the final size is 69%.
#
# That is the whole principle. Once the lockdown ends, the town must follow an ordinary
# arch from wherever it stands, and every arch ends beyond the threshold. So **a
# temporary lockdown cannot keep the final size below the threshold. All it can prevent
# is the overshoot.** The aim is to arrive at the threshold with as few people infected
# as possible.
#
# ### How strict?
#
# Dates are often settled by politics. The mayor may be left to choose only how many
# stay at home.

# %%
views.predict_strictness()

# %% [markdown]
# We can try every plan. On the left the share is fixed and the date moves. On the right
# the date is fixed and the share moves. In both, lower is better, and the two level
# lines mark the most and the least that could happen.

# %%
views.timing_and_strictness()

# %% [markdown]
# Both curves are valleys. On the left, the same lockdown removes two thirds of the
# overshoot if it starts on day 55, and next to none if it starts on day 20.
#
# On the right, going from 26% at home to everyone at home infects about 11,000 *more*
# people. On day 50 the town is still well short of the threshold. A total lockdown
# freezes it there and leaves a second wave to do the rest, with an overshoot of its
# own. A mild one lets the town drift toward the threshold slowly. For any start well
# before the peak, the strictest lockdown is not the best.
#
# ## 6. Sandbox, and the mayor's answer
#
# Here is every lever at once, and one more. People at home still meet the neighbours,
# so **effectiveness** is the share of their meetings that they really give up. It
# multiplies $r$: half effective with 60% at home is the same as fully effective with
# 30%.
#
# Three challenges. With 180 days to spend, how close to the threshold can you bring the
# final size? With 60, can a plan have a lower *peak* and yet infect more? And if she
# keeps 30% at home from day 55, but R₀ is really 3, how much of the benefit survives?

# %%
views.sandbox()

# %% [markdown]
# <details>
# <summary>What we found</summary>
#
# With 180 days, 30% at home from day 53 ends at 61%: almost no overshoot. With 60, a
# lower peak can cost more infections: the same share from day 50 lowers the peak from
# 18% to 12%, but infects 73% where the later start infected 69%. And if R₀ is really 3,
# day 55 comes after the peak. The plan then spares 7 people in 100, not 20.
#
# </details>
#
# ### Ours against the paper
#
# The next lesson's paper starts from this model, with a daily step and a fiercer
# disease: $R_0 = 4$, and 20 days infectious. Here is what it reports, beside what we
# get.

# %%
views.against_the_paper()

# %% [markdown]
# ### What the model leaves out
#
# - **Anything worth waiting for.** With no vaccine or cure in sight, delay is worthless
#   here. If one were due in a few months, the deputy's plan would be far better than
#   ours.
# - **Whole people.** After the deputy's lockdown, about 2 cases are left. A real town
#   might get to zero, and then everything would depend on whether travellers brought
#   the fever back.
# - **Hospitals.** We counted cases, as if a case on the worst day were no more
#   dangerous than any other. If beds run out, the peak matters as well as the total.
# - **Fear.** Nobody here stays at home unless ordered to. Real people do, which lowers
#   the peak with no lockdown at all (lessons 4 and 5).
# - **Differences between people.** Everyone meets everyone, immunity lasts for ever,
#   and staying at home costs the same for all.
#
# ### The mayor's answer
#
# Left alone, the fever will reach 89,000 people. Without a vaccine no 60-day lockdown
# can bring that below 60,000, so the 29,000 of the overshoot are what she is playing
# for. The deputy's plan saves a few hundred of them. Keeping 30% at home from day 55,
# when about one resident in six is infected, saves 20,000. A riskier plan saves more,
# and an exercise asks you to find it.
#
# That advice is hard to follow, because it means watching cases climb for eight weeks.
# It also needs $R_0$ to be known, and the hospital to cope. And it leaves her with a
# question that this model cannot even ask. If 30% are to stay at home, *which* 30%? The
# nurses?
#
# ### Reading
#
# - Kermack and McKendrick (1927), "A contribution to the mathematical theory of
#   epidemics", *Proceedings of the Royal Society A* 115, is the origin of the model.
# - Bodenstein, Corsetti and Guerrieri (2020), "Social Distancing and Supply Disruptions
#   in a Pandemic", working paper, section 2.1, sets out the daily version in two pages.
#   Look for footnote 10, whose "running" reproduction number is our effective one, and
#   notice that their $R_0$ includes the initial share susceptible.

# %% [markdown] tags=["exercise"]
# **Now do the [exercises](../exercises/01_sir.ipynb).** Can you beat the best of the
# five plans? The [solutions](../solutions/01_sir.ipynb) give the reasoning.

# %% [markdown]
# Go on to [lesson 2](02_lockdowns.ipynb), or back to the [contents](index.ipynb).
