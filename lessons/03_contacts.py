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
# # Lesson 3: Close schools or offices while a vaccine comes?
#
# A vaccine is nine months away, and the prime minister has to hold the disease down
# until then. The education minister wants the offices shut and the schools open:
# "Adults are most of the population." The business minister wants the opposite: "A
# classroom is the most crowded place in the country." Both agree that whatever is shut
# can reopen on the day that the vaccine arrives.
#
# Lesson 2 cannot help, because everyone in it mixed with everyone else, and there was
# only one place to be. Real children meet children, and real workers meet workers. So
# we will use surveys of who meets whom and where, following the 2022 article by
# Bodenstein, Corsetti and Guerrieri.
#
# **You will learn to** read a contact matrix, find a reproduction number when groups
# differ, rank closures, and time a reopening. **You need** [lesson 1](01_sir.ipynb) and
# [lesson 2](02_lockdowns.ipynb). You need no linear algebra: we build what we use.
#
# | Part | Minutes |
# |:--|--:|
# | 1. Who meets whom | 7 |
# | 2. One number for many groups | 18 |
# | 3. What each closure buys | 13 |
# | 4. The race with the vaccine | 20 |
# | 5. A policy for every day (optional) | 7 |
# | 6. Sandbox, and the prime minister's answer | 10 |

# %%
try:
    from epicourse.views import contacts as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. Who meets whom
#
# In the POLYMOD survey, thousands of Europeans kept a diary of everyone whom they
# touched or talked with in a day. Kiesha Prem and her colleagues projected those
# diaries onto the United States, and the article groups the results into three ages:
# the young (0 to 19), adults (20 to 64) and the old (65 and over).
#
# A table of such numbers is called a **contact matrix**. Pick your own age among the
# rows, and read across to see how many people of each age you meet in a day. There is
# one for each of four places. "Other places" means shops, buses, bars, sport and
# visits. Like the authors, we leave out a few small entries at school and at work.

# %%
views.matrices()

# %% [markdown]
# The business minister has a point: the largest entry is the 6.9 classmates that a
# young person meets each day. But school and work are each a single cell. They link an
# age group to itself and to nobody else. Homes and other places are where the
# generations meet, and are the only ways in which the disease can reach the old.
#
# ## 2. One number for many groups
#
# In lesson 1 the reproduction number was the cases that one case causes. But now that
# depends on who the case is. Take a town with just two groups, and the figures below.
# As in a contact matrix, a row is the group that is put at risk.
#
# | New cases | from one child | from one adult |
# |:--|--:|--:|
# | among children | 1.4 | 0.1 |
# | among adults | 0.1 | 0.2 |

# %%
views.predict_two_groups()

# %% [markdown]
# Follow it with a pencil. Call the first case generation 0, the people whom it infects
# generation 1, and so on. If a generation has $x$ children and $y$ adults, the next has
#
# $$
# x_{\text{next}} = 1.4\, x + 0.1\, y, \qquad y_{\text{next}} = 0.1\, x + 0.2\, y.
# $$
#
# We start from adults alone, and count the cases for each one of them.
#
# | Generation | Children | Adults | Total | Times the one before |
# |--:|--:|--:|--:|--:|
# | 1 | 0.10 | 0.20 | 0.30 | 0.30 |
# | 2 | 0.16 | 0.05 | 0.21 | 0.70 |
# | 3 | 0.23 | 0.03 | 0.26 | 1.21 |
# | 4 | 0.32 | 0.03 | 0.35 | 1.38 |

# %%
views.two_groups()

# %% [markdown]
# The outbreak shrinks while it is among adults. But each generation has a larger share
# of children, until the mix stops changing. From then on every generation is the last
# one scaled up, by 1.41. That settled factor is the reproduction number, $R_0$.
#
# We can find it without following the generations. A settled mix is one that comes back
# multiplied by some number $\lambda$ (lambda):
#
# $$
# 1.4\, x + 0.1\, y = \lambda\, x, \qquad 0.1\, x + 0.2\, y = \lambda\, y.
# $$
#
# The first equation says that $y/x = (\lambda - 1.4)/0.1$, and the second that
# $y/x = 0.1/(\lambda - 0.2)$. Setting these equal gives
#
# $$
# (\lambda - 1.4)(\lambda - 0.2) = 0.1 \times 0.1.
# $$
#
# The solutions are called the **eigenvalues** of the table, and the larger is 1.41. The
# same idea works for any number of groups: **$R_0$ is the largest eigenvalue.** It is
# not an average over people. It is an average over *cases*, and cases gather where the
# spreading is easiest.
#
# **Try it.** Press *Adults stay in*, which halves the spread among adults. The settled
# number does not move. Press *Children stay in*, and the outbreak dies. A cut does much
# good only if it falls on the group that is driving the epidemic. Cut that group far
# enough, and the other takes over.
#
# For the real country, add up the four matrices. Each contact passes on the disease
# with a chance of 2.55%, and a case is infectious for 5 days, so multiplying by both
# turns contacts into cases.

# %% [markdown] tags=["walkthrough"]
# In code, `spread @ cases` multiplies each row by the cases and adds up, which is what
# we did by hand. We follow the generations, then ask numpy for the eigenvalue, and then
# ask the package.

# %% tags=["walkthrough"]
import numpy as np

from epicourse import ContactSIRD

contacts = np.array(  # a day, in all four places: young, adults, old
    [[11.548, 3.3047, 1.5349], [3.3047, 11.2476, 2.5208], [1.5349, 2.5208, 1.3401]]
)
spread = 0.0255 * 5 * contacts

cases = np.array([0, 1, 0])
for _ in range(40):
    before, cases = cases, spread @ cases

print(f"Following generations: {cases.sum() / before.sum():.3f}")
print(f"Largest eigenvalue:    {max(np.linalg.eigvals(spread)):.3f}")
print(f"The package:           {ContactSIRD().r0:.3f}")

# %% [markdown]
# ## 3. What each closure buys
#
# Keep a share $r$ of people away from a place. A meeting needs both sides, so as in
# lesson 1 that place's contacts are multiplied by $(1 - r)^2$. If groups $j$ and $k$
# are treated differently, their contacts $q_{jk}$ in that place become
#
# $$
# (1 - r_j) \times q_{jk} \times (1 - r_k).
# $$
#
# Nobody can be kept away from home. Add the places up again, take the largest
# eigenvalue, and you have the reproduction number under any set of closures.

# %%
views.predict_best_closure()

# %% [markdown]
# The left panel is the sum of the four matrices. Each curve on the right shows what
# happens as one more place is closed.

# %%
views.closures()

# %% [markdown]
# The country has two engines of nearly equal power: the young among themselves, and
# adults among themselves. Shut the schools and the number falls only from 1.95 to 1.70,
# because the other engine keeps running. Shut the workplaces instead, and it falls to
# 1.73. Other places, which neither minister mentioned, feed both engines and join them
# together. Shutting those gives 1.30.
#
# **Try it.** Press *Workplaces shut*, and look at the school curve again. The same
# closure that bought 0.25 before now buys 0.50. So there is no such thing as *the*
# effect of closing schools, and studies of different countries can disagree without any
# of them being wrong.
#
# Then press *Half of each*. Nothing is shut, and yet the number is 0.90, lower than
# shutting any two places can manage. Because of the square, the first half of a closure
# removes three quarters of its contacts.
#
# Last, press *Everything shut*. Contacts at home alone leave a floor of 0.56. A disease
# 1.8 times as contagious as this one could not be stopped by any closure at all.
#
# ## 4. The race with the vaccine
#
# To follow the whole epidemic, the article splits adults into lesson 2's two kinds of
# worker. That gives four groups: core workers (23% of the population), other workers
# (37%), the young (25%) and the old (15%). The shares differ a little from lesson 2's.
# Both kinds of worker have an adult's contacts, and to keep things simple, half of the
# adults whom anyone meets are taken to be of each kind. Each day, with $N_k$ the size
# of group $k$,
#
# $$
# \text{new cases in group } j = S_j \times 0.0255 \times \sum_k q_{jk} \frac{I_k}{N_k}.
# $$
#
# Read it from the right. $I_k/N_k$ is the chance that someone you meet from group $k$
# is infectious, and $q_{jk}$ is how many of them you meet.
#
# The illness now has two stages. After their 5 infectious days, people are **ill** for
# 10 days on average. They no longer spread the disease, but they may miss work or need
# a bed. Then 1% of them die. (The article calls this stage *resolving*.) With no
# policy, 22% are ill on the worst day, and 0.74% of the population die. Having few
# contacts protects the old: 39% of them catch it, against 81% of everyone else.
#
# The article's target is to keep the share ill under 1%. Its plan sends home the
# workers who can work there, 15% of the core and 40% of the rest. It keeps 40% of
# people from school and from other places, and lasts 12 months. After 9 months
# vaccination starts, and reaches about a tenth of those still susceptible each month.

# %%
views.predict_early_reopening()

# %% [markdown]
# The right panel shows the effective reproduction number, which allows for immunity.
# Cases rise whenever it is above 1. On the left, the steps are averages over each
# quarter. (The article's epidemic starts in March, a month before a new quarter.)

# %%
views.race()

# %% [markdown]
# The plan does not stop the epidemic. It holds the reproduction number to 1.11, at
# which a few cases take most of a year to become many. Then vaccination pulls the
# number under 1. When everything reopens it jumps back above 1, and there is a second
# race, between a new wave and the remaining doses. That wave is the higher of the two.
# The worst day has 0.86% ill, and 0.14% die. No worker has been idled.
#
# It is a narrow win, and two of the buttons show how to lose it.
#
# - **Reopen at 9 months**, as both ministers wanted. The worst day has 16% ill, and
#   0.61% die. Nine months of restrictions have bought very little.
# - **Weaker effect.** People who are kept away give up only 80% of their contacts. The
#   number rises to 1.24, which sounds like a small change. But what drives growth is
#   the excess over 1, and that has more than doubled. The wave gets there first, with
#   3.8% ill.
#
# The virus, too, can change. Guess before you press *Variant*.

# %%
views.predict_variant()

# %% [markdown] tags=["walkthrough"]
# In the package, each place has its own `Lockdown`.

# %% tags=["walkthrough"]
from epicourse import Lockdown, Vaccination

plan = ContactSIRD().solve(
    work=Lockdown((0.15, 0.40), end_day=360),
    school=Lockdown(0.4, end_day=360),
    other=Lockdown(0.4, end_day=360),
    vaccination=Vaccination(start_day=270, daily_rate=0.1 / 30),
)
print(f"Ill on the worst day: {plan.resolving.max():.2%}")

# %% [markdown]
# How strict must a plan be, and for how long? Each cell below is a whole epidemic.

# %%
views.how_long()

# %% [markdown]
# The bottom row fails however long it lasts, because the wave outruns the vaccine. The
# left column fails however strict it is, because the wave simply waits. The second
# column holds a trap that you met in lesson 1. At 30% the peak is 3.8%, and at 40% it
# is 16%, because the milder plan has built up some immunity by the time it ends. At 80%
# the plan passes, but only by cutting cases to less than one person in the country.
# That is really a plan to eliminate the disease, and one traveller would undo it.
#
# Now slide the contagiousness up by 70%. No plan in the table works. The article's
# answer to the variant is to keep about 80% from school and other places, and 40% of
# core and 90% of other workers at home, for 15 months. Lesson 7 counts the cost.
#
# ## 5. A policy for every day (optional)
#
# The prime minister can decide without this part, which prepares for lessons 7 and 9.
# Real restrictions are not switched on and off. To describe 2020, the article lets the
# shares who stay away follow a daily path, taken from mobile phones. It does not matter
# to the virus whether they were ordered to, and the article finds that at first most
# were not. In our stylised version, day 0 is 16 March. Workplaces empty over two weeks
# and then partly refill. Schools shut at the end of March, and half reopen in August.
#
# Staying away is not everything, though. People also wore masks and met outdoors, which
# lowers the chance that a contact infects. The authors allow for that by **imposing**
# the reproduction number: each day they scale that chance up or down so that the model
# matches estimates made from deaths. Up to October, when their data end, those averaged
# about 1. So we impose 1 from April on, which leaves out the deadly winter wave that
# followed.

# %%
views.spring()

# %% [markdown]
# Staying away does most of the work. It brings the number to between 1.03 and 1.19. But
# the gap between that and 1 triples the model's toll, from 250,000 deaths in the first
# year to 762,000. **Try it:** impose 1.04, an error far smaller than anyone could have
# measured, and the toll is 372,000. When a country hovers near 1, its deaths cannot be
# forecast with any precision.
#
# ## 6. Sandbox, and the prime minister's answer
#
# The buttons are the article's scenarios. Its *Baseline* has no vaccine, and its
# workers avoid other places only as much as they avoid work, which is what switching
# off *One rule for other places* does. The two *tightened* plans are its answers to the
# weaker effect and the variant, with shares rounded to fit the sliders. First press
# *Inaction*, and compare the curve with the steps. Then press *Wait for a vaccine*, and
# take the education minister's side: can you meet the limit with every child in school?

# %%
views.sandbox()

# %% [markdown]
# <details>
# <summary>What we found</summary>
#
# Under inaction the worst quarter averages 8.2% ill, while the worst day has 22%. The
# article quotes quarterly means, which suit an economic model. A hospital has to get
# through the worst day. Both *tightened* plans meet the limit by the quarter and miss
# it by the day.
#
# You cannot keep every child in school. Even with every workplace and all other places
# shut, schools and homes keep the reproduction number at 1.20, and the worst day has
# 1.4% ill. But you can come close, as an exercise shows.
#
# </details>
#
# ### Ours against the paper
#
# We can check 12 of the article's figures: 10 agree, 1 is near and 1 differs. Where the
# article's tables and its authors' published code disagree, we follow the code. The
# article does not rank the closures or tabulate the plans.

# %%
views.against_the_paper()

# %% [markdown]
# ### What the model leaves out
#
# - **Age, where it matters most.** Everyone is equally likely to catch the disease from
#   a contact, and to die of it. In COVID-19 the old were far likelier to die, which
#   changes whom you should protect.
# - **How close a contact is.** A word in a shop counts as much as a day in class. If
#   contacts in other places are only 40% as risky as the rest, then at the same $R_0$,
#   shutting them gives 1.63, no better than shutting schools.
# - **Contacts that move.** A child who is kept from school meets nobody extra. Real
#   children go to their grandparents.
# - **Small circles.** You meet the *same* few people at home every day, and cannot
#   infect them twice. The model draws new ones, so it overstates the floor.
# - **Exact bookkeeping.** The article's matrices are symmetric, although its groups
#   differ in size. So the meetings that the old report with adults do not add up to
#   those that adults report with the old.
# - **What closures cost.** A lost year of school appears nowhere, and nor does a shut
#   restaurant.
#
# ### The prime minister's answer
#
# She should take neither side. Closing schools alone, or offices alone, leaves the
# other engine running. A moderate cut in every place does more than shutting either,
# and if all contacts are equally risky, the places that matter most are the ones with
# no minister to speak for them.
#
# And she must not promise to reopen when the vaccine arrives. The date that counts is
# the one by which enough people have had it, some three months later. Even then the
# plan has little to spare, so she should watch the reproduction number and be ready to
# tighten.
#
# So far, it is we who have decided who stays away. Lesson 4 lets people decide for
# themselves.
#
# ### Reading
#
# Bodenstein, Corsetti and Guerrieri (2022), "Social Distancing and Supply Disruptions
# in a Pandemic", *Quantitative Economics* 13.
#
# - Section 3.1 has the model, and equation 14 the closures. Table 4 has the matrices,
#   which come from Prem, Cook and Jit (2017) and Prem and others (2020). The survey is
#   Mossong and others (2008).
# - Section 5.3 has the wait for a vaccine. When it gives a peak, check the figure's
#   time axis.
# - In section 5.1, compare the imposed reproduction number with the one that the model
#   gives by itself. What do the authors think explains the gap?

# %% [markdown] tags=["exercise"]
# **Now do the [exercises](../exercises/03_contacts.ipynb).** Do not trust the
# eigenvalue too far: it gives bad advice once. The
# [solutions](../solutions/03_contacts.ipynb) show where.

# %% [markdown]
# Go on to [lesson 4](04_distancing.ipynb), back to [lesson 2](02_lockdowns.ipynb), or
# to the [contents](index.ipynb).
