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
# # Lesson 2: Who should stay at home?
#
# It is March 2020, and a health minister wants to keep a third of the country at home.
# The finance minister objects. "Everyone you send home is someone who is not at work.
# And who runs the power stations? Who stocks the shelves and staffs the wards? You can
# protect people or you can protect the economy. Choose."
#
# Lesson 1 cannot settle this, because everyone in its town was alike and nobody had a
# job. So we will give people jobs, following a paper that Martin Bodenstein, Giancarlo
# Corsetti and Luca Guerrieri wrote that spring about the United States. Then we can
# count the working days that each policy costs, and find out whether the health
# minister really has to choose.
#
# **You will learn to** follow an epidemic through groups that infect one another, split
# lost labour into illness and lockdown, and price three ways of holding infections
# down. **You need** [lesson 1](01_sir.ipynb): the reproduction number, the threshold
# and the overshoot.
#
# | Part | Minutes |
# |:--|--:|
# | 1. Three groups, one epidemic | 12 |
# | 2. Shielded by other people | 10 |
# | 3. Two ways to lose a worker | 15 |
# | 4. Stricter, shorter, longer | 15 |
# | 5. Tests instead of lockdown | 10 |
# | 6. Sandbox, and the minister's answer | 13 |

# %%
try:
    from epicourse.views import lockdowns as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. Three groups, one epidemic
#
# The paper sorts people by what happens if they stay at home.
#
# | Group | Who they are | Share of the population | Can work from home |
# |:--|:--|--:|--:|
# | **Core workers** | health care, food, power, transport, government | 25% | 15% |
# | **Other workers** | every other industry | 40% | 40% |
# | **Non-workers** | mostly the young and the old | 35% | |
#
# The **core sector** makes things that the rest of the economy cannot do without. As
# bad luck has it, its workers are also the least able to work from home.
#
# The disease is fiercer than Harwick's. The contact rate is $\beta = 0.2$ a day and a
# case lasts 20 days, so $\gamma = 0.05$ and $R_0 = 4$. The threshold is 75%. On day 0,
# three people in 10,000 are infected. (That is our guess, as the paper gives no
# figure.) Nobody dies, and time moves a day at a time, in months of 30 days.
#
# Give each group $j$ its size $N_j$ and its own $S_j$ and $I_j$, all as shares of the
# *whole* population. A lockdown keeps a share $r_j$ of the group at home. As in lesson
# 1 they take turns, which leaves each member with an **exposure** of
#
# $$
# e_j = 1 - \vartheta r_j.
# $$
#
# Here $\vartheta$ (theta) is lesson 1's effectiveness, and it is 1 until we say
# otherwise. Those who go out all mix in the same streets and shops, whatever their
# group. So add up the infected who are out, and let each group's susceptible people
# meet them:
#
# $$
# \text{new cases in group } j = \beta \times \underbrace{e_j S_j}_{\text{out and
# susceptible}} \times \underbrace{(e_1 I_1 + e_2 I_2 + e_3 I_3)}_{\text{out and
# infected}}.
# $$
#
# As before, new cases leave $S_j$ and join $I_j$, and $\gamma I_j$ recover each day.

# %% [markdown] tags=["walkthrough"]
# In code, each stock becomes an array with one entry for each group. Only the line for
# new cases has changed since lesson 1.

# %% tags=["walkthrough"]
import numpy as np

sizes = np.array([0.25, 0.40, 0.35])  # core workers, other workers, non-workers


def run_country(at_home, end_day, beta=0.2, gamma=0.05, days=1080):
    S, I = 0.9997 * sizes, 0.0003 * sizes
    infected = [I]
    for day in range(days):
        exposure = 1 - np.array(at_home) if day < end_day else 1
        new_cases = beta * exposure * S * (exposure * I).sum()
        S, I = S - new_cases, I + new_cases - gamma * I
        infected.append(I)
    return np.array(infected)  # a row for each day, a column for each group


# %% [markdown]
# A new model should give the old one back when its new part is switched off. If every
# group has the same exposure $e$, the "out and infected" add up to $eI$, and adding up
# the three groups gives $\beta e^2 S I$. That is lesson 1's rule, square and all.

# %% tags=["walkthrough"]
from epicourse import SIR, GroupSIR, Lockdown

town = SIR(r0=4, infectious_days=20, initial_infected=0.0003, days=1080)
one_group = town.solve(Lockdown(share=0.3, end_day=240), step=1)
alike = run_country(at_home=(0.3, 0.3, 0.3), end_day=240)
assert np.allclose(alike.sum(axis=1), one_group.infected)

country = GroupSIR()  # the package's version, with the paper's numbers
baseline = country.solve(Lockdown(share=(0.15, 0.40, 0.30), end_day=240))
assert np.allclose(run_country((0.15, 0.40, 0.30), 240), baseline.group_infected)
print("Equal groups give lesson 1, and the package gives what our loop gives.")

# %%
views.equal_groups()

# %% [markdown]
# The dots sit on the lines. So the groups add nothing until a policy treats them
# differently. Keep the left panel in mind: with no policy, which the paper calls
# **inaction**, 41% of the population is infected at once, early in the third month, and
# 98% catch it in the end.
#
# ## 2. Shielded by other people
#
# The finance minister's first worry was the core sector. Suppose that we leave it
# entirely alone.

# %%
views.predict_spillover()

# %% [markdown]
# Each curve below is a share of its own group, so the three can be compared although
# the groups differ in size. The lockdown lasts 8 months.

# %%
views.spillover()

# %% [markdown]
# The core workers' peak has almost halved, from 41% to 22%, and they have not missed a
# single shift to get it. Look again at the rule for new cases. Exposure appears twice.
# Your own $e_j$ protects you. Your $e_j$ among the "out and infected" protects
# everybody, in every group. That second effect is a **spillover**, which economists
# also call an externality: a benefit that lands on someone else.
#
# The right panel shows its limit. In the end 93% of core workers still catch the
# disease. They are spared catching it *all at once*, and we are about to see why that
# matters.
#
# **Try it.** Press *Only non-workers*. With 80% of them at home and every worker out,
# the workers' peak is still only 26%. Then press *Only core workers*, and watch the
# other two groups gain from a lockdown that they take no part in.
#
# One number sums up any such lockdown. While nearly everyone is susceptible, the
# reproduction number becomes
#
# $$
# R_{\text{lockdown}} = R_0 \,(N_1 e_1^2 + N_2 e_2^2 + N_3 e_3^2).
# $$
#
# Each exposure is squared because those who go out most are both the likeliest to catch
# the disease and the likeliest to pass it on.
#
# <details>
# <summary>Optional: where this comes from</summary>
#
# Call the "out and infected" $B = \sum_j e_j I_j$. Early on $S_j \approx N_j$, so each
# day $I_j$ changes by $\beta e_j N_j B - \gamma I_j$. Multiply by $e_j$ and add up the
# groups: $B$ changes by $\beta B \sum_j N_j e_j^2 - \gamma B$. This is a one-group
# epidemic whose contact rate is $\beta \sum_j N_j e_j^2$. Divide that by $\gamma$.
#
# </details>
#
# ## 3. Two ways to lose a worker
#
# **The lockdown can idle them.** A share $v_j$ of the group can work from home, and a
# sensible government sends those people home first. They go on working. Only if $r_j$
# is larger than $v_j$ does the lockdown idle anyone, and then it idles $r_j - v_j$.
#
# **The disease can lay them up.** Of the infected, 40% have no symptoms and carry on.
# The other 60% stop work until they recover, whether they work at home or not.
#
# To supply labour you must be neither idle nor off sick. So a group's labour, as a
# share of normal, is
#
# $$
# \ell_j = \underbrace{\big[1 - \max(r_j - v_j,\ 0)\big]}_{\text{not idle}} \times
# \underbrace{\big[1 - 0.6\, I_j / N_j\big]}_{\text{not off sick}}.
# $$
#
# For instance, keep 25% of core workers at home on a day when 10% of them are infected.
# Then 90% are not idle, 94% of those are not off sick, and labour is 84.6% of normal.
# We will report each month's average, for the two working groups together. To add the
# months up we count **days per worker**, treating every day as a working day: losing
# 10% for one month costs 3 days.
#
# The paper's **baseline** policy sends home exactly those who can work there: 15% of
# core workers and 40% of other workers. That is 30% of all workers, and it keeps the
# same share of non-workers at home too. It starts on day 0 and lasts 8 months.

# %%
views.predict_days_lost()

# %% [markdown]
# The right panel below stacks the two losses, month by month. The faint outline is the
# loss under inaction. Compare the heights first, and then the areas.

# %%
views.labour()

# %% [markdown]
# The baseline idles nobody, and it cuts the peak of infection from 41% to 15%. The
# worst month loses 8.6% of labour instead of 20%. The finance minister's trade-off has
# gone missing: against inaction, this lockdown is better for health *and* for work. She
# forgot that doing nothing also keeps people at home, in bed.
#
# The areas are much closer than the heights. Added over all months, inaction costs 12
# days per worker and the baseline costs 10, since 87% still catch the disease. What the
# baseline mostly does is spread the sick days out.
#
# **Try it.** Pin the baseline, then press *30% of everyone*. About as many people are
# at home, and the epidemic hardly changes. But the cost rises from 10 days per worker
# to 24, because this plan idles core workers while other workers who could have stayed
# at home go out. Between these two plans the virus hardly notices who stays at home.
# The economy does.
#
# Now reset, and slide *Other workers at home* from 0 to 60%. Up to 40% every step is
# free. Past it, a block of idle labour appears and grows. And by 60% the peak has
# *risen*, to 20%. The lockdown has left so many susceptible that the main wave comes
# after it, as the deputy's did.
#
# ## 4. Stricter, shorter, longer
#
# A peak of 15% would still swamp any hospital system. The paper takes 1.5% as an
# illustration of what hospitals could bear, and asks what it would take to stay under
# that until a vaccine arrives after 18 months. Its answer is a **hard lockdown**: 25%
# of core workers, 60% of other workers and 47% of non-workers, for the whole wait. The
# vaccine then ends all new infections at a stroke.

# %%
views.predict_leaky_lockdown()

# %% [markdown]
# The buttons below are the paper's scenarios, and we open on the one that every
# government fears. Press the others as you read about them, and before each one, guess
# what the right panel will do.

# %%
views.scenarios()

# %% [markdown]
# **Gone wrong** is the deputy's plan from lesson 1, now with its bill. Three people in
# four stay at home for 3 months and 40% of labour is lost. Then the country reopens
# with no immunity, and has the whole epidemic anyway. It pays twice.
#
# **Stricter** adds a few points to each of the baseline's shares, and one month. The
# peak falls to 11%, but the cost doubles, to 22 days per worker. And look just after
# the 9 months. The slower wave has not finished when the lockdown ends, so infections
# climb again, and more people catch it than under the baseline: 90% against 87%. The
# paper chose the 9 months to avoid a second wave, and we cannot reproduce that.
#
# **Wait for a vaccine** is the hard lockdown. It holds the reproduction number to 1.21,
# and only 18% ever catch the disease. That is far below the threshold, which lesson 1
# said no temporary lockdown could manage. The vaccine is the difference: switch it off,
# and after the reopening a wave peaks at 30%. The wait costs 89 days per worker.
#
# **Weaker effect** is the same lockdown at 80% effectiveness. The reproduction number
# rises to 1.62, and the peak to 8.2%. Just as many workers are idle, since a worker who
# visits friends is no more use to an employer than one who does not. **Weaker,
# tightened** gets back under the limit, at a cost of 153 days.
#
# **Non-workers home** leans on the people whose absence costs no labour. With 80% of
# them at home, workers need barely more than the baseline. The peak is 1.59%, a little
# over the limit, and the cost is only 21 days. But it shuts most children and old
# people indoors for a year and a half, and our measure of cost puts that at zero.

# %%
views.scenario_table()

# %% [markdown]
# All of these plans have it both ways. For infection, people take turns at home. For
# labour, those at home are always the ones who can work there. But a nurse cannot take
# an accountant's turn. If the same people stay in throughout, the rest are fully
# exposed and keep the epidemic going among themselves, so the square is lost.
#
# | Peak infected | Taking turns | The same people in |
# |:--|--:|--:|
# | Baseline | 15% | 19% |
# | Wait for a vaccine | 1.5% | 9.5% |
# | Non-workers home | 1.6% | 7.8% |
#
# The baseline still halves the peak of inaction. The plans that aim at the hospital
# limit miss it five or six times over, because they work only by holding the
# reproduction number near 1, and the hard lockdown's is now 2.1. We go on with the
# paper's assumption, so read its costs as the least that protecting the hospitals could
# take.
#
# ## 5. Tests instead of lockdown
#
# A lockdown is a blunt tool. At the hard lockdown's peak, about 99 of every 100 people
# it keeps at home are not infected. If we could find the one, the rest could go out.
#
# So test people at random. Each day, a share $\varphi_j$ (phi) of those in group $j$
# who are not at home takes a test. Anyone who is infected goes into isolation, and
# infects nobody until they recover. That opens a second way out of $I_j$, beside
# recovery:
#
# $$
# \text{cases leaving circulation each day} = \big[\gamma + \varphi_j (1 - r_j)\big]\,
# I_j.
# $$
#
# A lockdown lowers $R_0 = \beta/\gamma$ from the top, by cutting meetings. Testing
# lowers it from the bottom, by cutting the days for which a case is at large. The
# isolated still count as infected in our figures, and lose work as other infected
# people do.
#
# The paper tries a **milder lockdown**, of 20%, 50% and 39%, for the same 18 months.
# That idles half as many workers as the hard one. It aims its tests at core workers,
# who are out the most.

# %%
views.predict_testing()

# %% [markdown]
# Note the scale of the next figure: its whole left panel would fit under a quarter of
# inaction's peak. The sentence beneath it prices the tests as the paper does, at USD
# 100 each, for 330 million people with a GDP of USD 20.5 trillion a year.

# %%
views.testing()

# %% [markdown]
# Testing 9% a day does it. For a core worker, the daily rate of leaving circulation
# rises from 0.05 to $0.05 + 0.09 \times 0.8 = 0.122$, so a case is at large for about 8
# days instead of 20.
#
# It takes a great many tests. Core workers who are out make up 20% of the population,
# so 1.8% of the country is tested every day. That is 5.9 million tests a day, when the
# paper reports that the United States was managing about 150,000. The bill is 1.1% of
# GDP.
#
# **Try it.** Press *Hard, no tests*, pin it, and then press *Milder with tests*. The
# two epidemics are almost the same. But the hard lockdown idles 16% of workers and the
# milder one 8%. If output falls in proportion to labour, the tests buy back more than
# seven times what they cost.

# %% [markdown] tags=["walkthrough"]
# In the package, tests and the vaccine are arguments of `solve`. The result holds the
# monthly labour of each working group.

# %% tags=["walkthrough"]
milder = Lockdown(share=(0.20, 0.50, 0.39), end_day=540)
tested = country.solve(milder, testing=(0.09, 0, 0), vaccine_day=540)
print(f"Peak infected: {tested.infected.max():.2%}")
print(f"Core labour in its worst month: {tested.labour[:, 0].min():.1%} of normal")

# %% [markdown]
# ## 6. Sandbox, and the minister's answer
#
# Three challenges. Can you stay under the hospital limit until the vaccine without
# idling a single worker? (Use the non-workers and the tests.) Does the baseline do
# better or worse if it starts a month late, and can you say why from lesson 1? And
# press *Half as contagious*: how much of this lesson's difficulty came from $R_0 = 4$?

# %%
views.sandbox()

# %% [markdown]
# <details>
# <summary>What we found</summary>
#
# Yes: with the baseline's workers and every non-worker at home for 18 months the peak
# is 1.8%, and testing 1% of core workers a day brings it under the limit. Starting a
# month late leaves the peak about the same and infects 80% instead of 87%, because more
# of the wave is over when the lockdown ends. And with $R_0 = 2$ the baseline's shares
# stop the epidemic from growing at all.
#
# </details>
#
# ### Ours against the paper
#
# We rebuilt the model from the paper's equations, without the authors' code. Of the 18
# figures that we check, 14 agree, 2 are near and 2 differ. All four are shown here. The
# one that matters is the second wave under *Stricter*.

# %%
views.against_the_paper()

# %% [markdown]
# ### What the model leaves out
#
# - **Who meets whom.** Everyone who is out mixes with everyone else. Really children
#   meet children and nurses meet patients, which changes how much one group can shield
#   another (lesson 3).
# - **People who are always at home.** Tests do not make up for people who cannot take
#   turns. With the same people in throughout, the milder lockdown with tests peaks at
#   9.8%.
# - **Staying in when ill.** Those who are off sick spread the disease as freely as
#   anyone, until a test finds them. Isolating on symptoms would do part of the tests'
#   work for nothing.
# - **Every cost but labour.** Working from home is as productive as the office, closing
#   a school costs nothing, and nobody dies. The first flatters the baseline, and the
#   second flatters locking down non-workers. The third hides the main reason to wait
#   for a vaccine.
# - **Bad tests.** Ours are instant and never wrong, and everyone who is found isolates.
#   Each failing would raise the number needed.
#
# ### The minister's answer
#
# Up to a point, the health minister does not have to choose. Sending home those who can
# work there, with a like share of non-workers, cuts the peak by more than half and
# costs less labour than doing nothing. Past that point, and counting in days of work,
# the finance minister is right. Protecting the hospitals until a vaccine comes costs
# months of work per worker, and more if people cannot take turns at home. The ways to
# cut that bill are to ask more of non-workers, or to test. The one plan that both
# ministers should reject is the early, short, sharp shock.
#
# One piece is missing. We have been adding core workers to other workers as if an hour
# of each were worth the same. Here is the core sector on its own.

# %%
views.core_labour()

# %% [markdown]
# Inaction takes 20% of the core sector's labour in a single month, and the baseline
# never takes more than 9.6%. If output simply follows labour, that hardly matters,
# since the days lost add up to nearly the same. But the paper's central idea is that it
# does not. A power station with a fifth of its crew missing may not make four fifths of
# its power, and nobody else can work without power. These monthly paths are what lesson
# 7 feeds into an economy, to ask whether a lockdown can *raise* output.
#
# ### Reading
#
# Bodenstein, Corsetti and Guerrieri (2020), "Social Distancing and Supply Disruptions
# in a Pandemic", working paper, June version.
#
# - Sections 2.2 and 2.4 have the model. Check that their four-term equation 20
#   factorises into our two brackets. Their $\iota$ is the share *without* symptoms,
#   although Table 1 labels it the other way.
# - Table 2 lists the core industries. Which would you add or remove?
# - Sections 4.2, 4.3 and 5 have the scenarios. Their costs are in output, which can
#   fall by more than labour does, because the core sector needs a minimum crew and has
#   no good substitute.

# %% [markdown] tags=["exercise"]
# **Now do the [exercises](../exercises/02_lockdowns.ipynb).** Try to beat the paper's
# testing plan with the same number of tests, before you look at the
# [solutions](../solutions/02_lockdowns.ipynb).

# %% [markdown]
# Go on to [lesson 3](03_contacts.ipynb), or on the core route to [lesson
# 5](05_sir_macro.ipynb). Or go back to [lesson 1](01_sir.ipynb) or the
# [contents](index.ipynb).
