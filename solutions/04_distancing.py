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
# # Solutions 4: Won't people protect themselves?
#
# These go with [lesson 4](../lessons/04_distancing.ipynb), and take about an hour. Run
# the first cell. Then, in each exercise, replace every `...` with your answer and run
# the cell to have it checked. Shares are fractions. You may round a result, if you keep
# at least two significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

from dataclasses import replace

from epicourse import Distancing, Lockdown

book = Workbook("04_distancing")
country = Distancing()


def order(share, first_week, weeks):
    """A Lockdown counts in days."""
    return Lockdown(share, start_day=7 * first_week, end_day=7 * (first_week + weeks))


# %% [markdown]
# ## 1. A better drug
#
# *Explain.* A new drug halves the share of patients who die. It does nothing to the
# length of the illness or to how easily it spreads, and everyone knows about it. What
# happens?
#
# - **A.** The same number catch the disease, and deaths halve.
# - **B.** More catch it, and deaths fall by less than half.
# - **C.** More catch it, so many more that deaths rise.
# - **D.** Fewer catch it, because hope makes people careful.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
# --- solution
reason = "B"
# ---
book.check("better_drug", reason)

# %%
book.hint("better_drug")

# %% [markdown] tags=["solution"]
# The drug lowers the loss, so people take less care. Cases rise from 63% to 71%, and
# deaths fall by 44%. The peak rises from 8.1% to 12.5%, so a better drug can mean
# fuller hospitals. People are not being foolish. They take part of the drug's benefit
# as safety and part as company.

# %% [markdown]
# ## 2. Care, when the cost is different
#
# *Compute.* Some people mind loneliness more than others. Suppose that distancing costs
# a person $w \chi^2/2$, where $w$ is 1 in the lesson. Derive their best $\chi$, and
# write it as a function. Remember that risk cannot fall below zero.


# %%
def care(raw_risk, loss, efficacy, w):
    # --- solution
    return min(efficacy * raw_risk * loss / w, 1 / efficacy)
    # ---


book.check("care", care)

# %%
book.hint("care")

# %% [markdown] tags=["solution"]
# The derivative is now $w\chi - a\,\beta I L$. The share of risk removed is $a\chi$,
# which has $a^2$ in it: a precaution that works twice as well is also used twice as
# much. Only the ratio $L/w$ matters, so someone who hates being alone behaves exactly
# like someone with less to lose. The young are often both.

# %% [markdown]
# ## 3. Where the thermostat is set
#
# *Compute.* The wave stops growing when $R_0 \times S \times (1 - \chi) = 1$, with
# $\chi = \beta I L$. Write a function for the share infected at which that happens,
# given $S$ and $L$. Use $\beta = 0.86$ and $\gamma = 7/18$. If infections would fall
# even with no distancing, return 0.


# %%
def level(susceptible, loss):
    # --- solution
    r0 = 0.86 / (7 / 18)
    care_needed = max(1 - 1 / (r0 * susceptible), 0)
    return care_needed / (0.86 * loss)
    # ---


book.check("thermostat", level)

# %%
book.hint("thermostat")

# %% [markdown] tags=["solution"]
# The disease decides how much care is needed, and the loss decides how many cases it
# takes to call that care out. At the lesson's peak 74% are susceptible and the loss is
# 6.2, which gives 7.3%, close to the model's 8.1%. (They differ because the model moves
# a whole week at a time.) Double the loss and the level halves. So a deadlier disease
# gives a lower plateau, with deaths *per week* much the same.

# %% [markdown]
# ## 4. Find the paper's death rate
#
# *Replicate.* With no distancing, the paper reports that just over 21% are infected at
# the peak and that just over 20% die. Its Table 1 has weekly chances of 0.32 for
# recovery and 0.013 for death. The cell below runs its model with those.


# %%
def as_printed(recovery, death, efficacy=0):
    leaving = recovery + death
    model = Distancing(
        infectious_days=7 / leaving,
        fatality=death / leaving,
        efficacy=efficacy,
        weeks=100,
    )
    return model.solve_as_printed()


as_printed(recovery=0.32, death=0.013)

# %% [markdown]
# Neither figure matches. But the paper's text also says that an illness lasts 18 days.
# Use that, and find the weekly chance of death that gives both figures, to within
# 0.002. Then compare your answer with 0.013. What might have happened?

# %%
# --- solution
leaving = 7 / 18
ever_infected = as_printed(leaving, 0).summary()["ever_infected"]
death = leaving * 0.204 / ever_infected
# ---
book.check("death_rate", death)

# %%
book.hint("death_rate")

# %% tags=["solution"]
as_printed(recovery=7 / 18 - 0.091, death=0.091, efficacy=1)

# %% [markdown] tags=["solution"]
# The epidemic depends only on the sum of the two chances, and 18 days fixes that sum.
# It gives a peak of 21.06%, with 87% ever infected. For over 20% to die, 23% of cases
# must be fatal, which is a weekly chance of about 0.091. That is 7 times 0.013, as if a
# fatality rate had been read as a daily chance of death.
#
# Fitting one number with one parameter proves nothing. The test is whether the same
# value gives figures that we did not use. With distancing switched on, as above, it
# gives a peak of 11.47%, 73% ever infected and 17% dead. The paper reports 11.43%, 73%
# and 17%. That is strong evidence, but it is still an inference, and a replication
# should say so.

# %% [markdown]
# ## 5. The same order, many more lives
#
# *Overturn a result.* In the lesson, keeping 20% at home for 26 weeks prevented almost
# no deaths. Change nothing but the week in which it starts, and make it prevent at
# least 10% of them. There is no vaccine.


# %%
def deaths_prevented(first_week):
    ordered = country.solve(order(0.2, first_week, 26))
    return 1 - ordered.dead[-1] / country.solve().dead[-1]


print(f"{deaths_prevented(30):.1%}")

# %%
# --- solution
first_week = max(range(0, 100, 2), key=deaths_prevented)
# ---
book.check("better_timing", first_week)

# %%
book.hint("better_timing")

# %% tags=["solution"]
for week in range(20, 90, 10):
    print(f"From week {week}: {deaths_prevented(week):.1%} of deaths prevented")

# %% [markdown] tags=["solution"]
# Start long after the peak. From week 60, the order prevents 11% of deaths. By then 56%
# have been infected, which is about the threshold, so every later case is overshoot and
# can be prevented for good. The lesson's order was lifted just as those cases began.
#
# This order does nothing for the peak, and it would be hard to explain: it shuts the
# country when the worst is plainly over. Orders do most good where they do something
# that people would not have done anyway.

# %% [markdown]
# ## 6. Advise the director
#
# *Advise.* Vaccination has begun, at 0.5% of the susceptible each week. The treasury
# will pay for one lockdown, whose share times its length in weeks is at most 5.2: for
# instance 20% for 26 weeks, or 10% for 52. The director wants the peak under 2% and
# deaths under 0.375%. Find a lockdown that does it.

# %%
vaccinating = replace(country, vaccination_rate=0.005)
vaccinating.solve(order(share=0.4, first_week=10, weeks=13))

# %%
# Your answer is a lockdown, like order(0.4, 10, 13).
# --- solution
plan = order(0.2, 35, 26)
# ---
book.check("advice", plan)

# %%
book.hint("advice")

# %% [markdown] tags=["written"]
# Now write the director two sentences. What should she order? And when surveys show
# that people have become less careful during it, should she worry?

# %% [markdown] tags=["solution"]
# With no order, the peak is 4.1% and 0.497% die. Keeping 20% at home from week 35 gives
# 1.4% and 0.367%, and 10% for a year from week 20 also passes. The same budget spent on
# 40% for 13 weeks fails. It drives cases so low that private care stops, and ends too
# soon for the vaccine to have done much.
#
# One good answer: "Keep a fifth of the country at home for half a year, starting as the
# wave begins to climb. People will take less care because they are safer, and our
# figures already allow for it; worry only if cases rise and they do not respond."

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# Go on to [lesson 5](../lessons/05_sir_macro.ipynb), or back to the
# [contents](../lessons/index.ipynb).
