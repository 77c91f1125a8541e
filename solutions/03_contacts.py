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
# # Solutions 3: Close schools or offices while a vaccine comes?
#
# These go with [lesson 3](../lessons/03_contacts.ipynb), and take about an hour. Run
# the first cell. Then, in each exercise, replace every `...` with your answer and run
# the cell to have it checked. Shares are fractions, and groups always come in the same
# order: core workers, other workers, the young, the old. You may round a result, if you
# keep at least two significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

from dataclasses import replace

import numpy as np

from epicourse import ContactSIRD, Lockdown, Vaccination

book = Workbook("03_contacts")
country = ContactSIRD()

# %% [markdown]
# ## 1. Vaccinate the old
#
# *Explain.* Before the epidemic starts, every old person is made immune. They are 15%
# of the population. What happens to $R_0$?
#
# - **A.** It falls by 15%, since 15% of the contacts that each case makes are now
#   wasted on the immune.
# - **B.** It falls by more than 15%, since a group's exposure counts twice.
# - **C.** It falls by much less than 15%, since few chains of infection ran through the
#   old.
# - **D.** It does not change at all, since $R_0$ depends only on the young.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
# --- solution
reason = "C"
# ---
book.check("immune_old", reason)

# %%
book.hint("immune_old")

# %% [markdown] tags=["solution"]
# Strike out the last row and column of the matrix, and the largest eigenvalue goes from
# 1.95 to 1.88, a fall of 4%. The old are seldom infected and seldom infect. So lesson
# 1's threshold is no longer a head count: how much an immune person protects others
# depends on who that person is.

# %% [markdown]
# ## 2. Any two groups
#
# *Compute.* A case in group 1 causes `a` cases in its own group and `c` in the other. A
# case in group 2 causes `d` in its own group and `b` in the other. Follow the lesson's
# steps to a quadratic, and write a function for $R_0$.


# %%
def r0(a, b, c, d):
    # --- solution
    return (a + d + np.sqrt((a - d) ** 2 + 4 * b * c)) / 2
    # ---


book.check("two_groups", r0)

# %%
book.hint("two_groups")

# %% [markdown] tags=["solution"]
# The quadratic is $(\lambda - a)(\lambda - d) = bc$. Its larger root is never below $a$
# or $d$, so a group that can sustain an epidemic alone cannot be rescued by the other.
# And the two links enter only as a product. If either is zero, the disease can cross
# but never come back, and $R_0$ is just the larger of $a$ and $d$.

# %% [markdown]
# ## 3. The same cut everywhere
#
# *Compute.* What share of people must be kept from school, from work and from other
# places, all alike, to bring the reproduction number to exactly 1? Get within 0.01.
# This is how to find the number for one set of closures:

# %%
run = country.solve(school=Lockdown(0.2), work=Lockdown(0.2))
print(f"Reproduction number: {run.reproduction[0]:.2f}")


# %%
# --- solution
def number(share):
    cut = Lockdown(share)
    return country.solve(school=cut, work=cut, other=cut).reproduction[0]


share = min(np.arange(0, 1, 0.01), key=lambda share: abs(number(share) - 1))
# ---
book.check("even_cut", share)

# %%
book.hint("even_cut")

# %% [markdown] tags=["solution"]
# About 43%. Lesson 1's rule, that $R_0 (1 - r)^2 = 1$, would say 28%. It is too hopeful
# because it cuts every contact, and those at home cannot be cut. The others must make
# up for them.

# %% [markdown]
# ## 4. Faster needles
#
# *Change an assumption.* The cabinet insists on reopening after 10 months, one month
# after vaccination starts. What is the smallest share of the susceptible that must be
# vaccinated each month to keep the worst day under 1% ill? The lesson's rate was 0.1.
# Get within 0.02.


# %%
def worst_day(monthly_rate):
    result = country.solve(
        work=Lockdown((0.15, 0.40), end_day=300),
        school=Lockdown(0.4, end_day=300),
        other=Lockdown(0.4, end_day=300),
        vaccination=Vaccination(start_day=270, daily_rate=monthly_rate / 30),
    )
    return result.resolving.max()


print(f"Ill on the worst day: {worst_day(0.1):.1%}")

# %%
# --- solution
rate = next(rate for rate in np.arange(0.1, 1, 0.01) if worst_day(rate) < 0.01)
# ---
book.check("faster_needles", rate)

# %%
book.hint("faster_needles")

# %% [markdown] tags=["solution"]
# Just over 0.28, or nearly three times as fast. At the lesson's rate the worst day has
# 9.5% ill. So tripling the speed of the campaign is worth two months of restrictions on
# the whole country, which tells you how much a government should be willing to pay for
# clinics.

# %% [markdown]
# ## 5. Whom to keep in?
#
# *Overturn a result.* The lesson said to aim at the groups that drive the epidemic. Now
# make fatality depend on age, roughly as it did for COVID-19: 6% of cases for the old,
# 0.2% for adults and 0.01% for the young.
#
# You may keep people from other places, for as long as you like, but only 15% of the
# population in all. There is no vaccine. Choose a share for each group so that under
# 0.33% of the population die. Here is one such plan, which spends the whole allowance
# on the young:

# %%
graded = replace(country, fatality=(0.002, 0.002, 0.0001, 0.06))


def try_shares(shares):
    kept = np.dot(shares, graded.sizes)
    deaths = graded.solve(other=Lockdown(shares)).dead[-1]
    print(f"Kept in: {kept:.1%} of the population. Deaths: {deaths:.3%}.")


try_shares((0, 0, 0.6, 0))

# %%
# Your answer is four shares, like (0, 0, 0.6, 0).
# --- solution
shares = (0, 0, 0, 1)
# ---
book.check("whom_to_keep_in", shares)

# %%
book.hint("whom_to_keep_in")

# %% tags=["solution"]
try_shares(shares)

# %% [markdown] tags=["solution"]
# Keeping in the old gives deaths of 0.31%, against 0.40% for the same number of the
# young. With the lesson's equal fatality the ranking is the other way round, at 0.70%
# against 0.67%. The eigenvalue tells you how to slow an epidemic, and that is the right
# aim if you can slow it enough to stop it. If it is going to run its course anyway,
# what matters is who is in its way.
#
# Shielding is far from perfect, though. With no policy 0.45% die, so most of the deaths
# remain. The old still live with other people.

# %% [markdown]
# ## 6. Advise the prime minister
#
# *Advise.* She has promised to keep schools nearly full. Keep the lesson's plan for
# workplaces, its 12 months and its vaccine, and meet three conditions:
#
# 1. At most 15% of the young are kept from school.
# 2. At most 40% of adults, and of the old, are kept from other places.
# 3. Under 1% are ill on the worst day.
#
# Choose the four shares for other places.


# %%
def try_other_places(shares):
    result = country.solve(
        work=Lockdown((0.15, 0.40), end_day=360),
        school=Lockdown(0.15, end_day=360),
        other=Lockdown(shares, end_day=360),
        vaccination=Vaccination(start_day=270, daily_rate=0.1 / 30),
    )
    print(f"Reproduction number: {result.reproduction[0]:.2f}")
    print(f"Ill on the worst day: {result.resolving.max():.3%}")


try_other_places((0.4, 0.4, 0.4, 0.4))

# %%
# Your answer is four shares, like (0.4, 0.4, 0.4, 0.4).
# --- solution
other_places = (0.4, 0.4, 1, 0.4)
# ---
book.check("advice", other_places)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the prime minister two sentences. What is the price of her promise, and who
# pays it?

# %% tags=["solution"]
try_other_places(other_places)

# %% [markdown] tags=["solution"]
# Fuller schools make the young the main engine again, and with the lesson's 40%
# everywhere else the worst day has 4.0% ill. So the contacts that the young regain in
# class must be taken from the young somewhere else. Keeping them from all other places
# gives 0.89%. The virus does not care where a contact happens, so a country should
# spend its contacts where they are worth most.
#
# One good answer: "You can keep children in school for all but a day or two in each
# fortnight, if they give up nearly everything else for a year: sport, shops and seeing
# friends. They pay for it themselves, and the margin is so thin that any cheating will
# break it."

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 4](../lessons/04_distancing.ipynb), or back to the
# [contents](../lessons/index.ipynb).
