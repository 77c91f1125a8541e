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
# # Solutions 10: What would you advise?
#
# These go with [lesson 10](../lessons/10_capstone.ipynb). The first four take about 40
# minutes. The rest build a one-page memo, and take about an hour. Run the first cell.
# Then, in each exercise, replace every `...` with your answer and run the cell to have
# it checked. Shares are fractions. You may round a result, if you keep at least two
# significant figures.

# %%
try:
    from epicourse.feedback import Workbook
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

import numpy as np

from epicourse import SIR, Lockdown
from epicourse.comparison import MODELS, Disease, Forecast, compare, regrets

book = Workbook("10_capstone")
compare(Disease())  # the lesson's virus, with no policy

# %% [markdown]
# ## 1. Five votes
#
# *Explain.* All five models say that the early pause saves almost nobody. What have you
# learned?
#
# - **A.** It is almost certainly true, since five models are unlikely all to be wrong.
# - **B.** Nothing, since calibrating them to one disease forced them to agree.
# - **C.** The data reject an early pause, since five studies have now tested it.
# - **D.** It could still rest on something that all five assume.

# %%
# Give the letter in quotes: "A", "B", "C" or "D".
# --- solution
learned = "D"
# ---
book.check("agreement", learned)

# %%
book.hint("agreement")

# %% [markdown] tags=["solution"]
# A comparison tests only the assumptions that differ. All five models hold fatality
# fixed, so a death that is put off is not avoided. If doctors learn to treat the
# disease in those 60 days, or the time is used to build a testing system, all five are
# wrong together. Before you trust a consensus, list what its members have in common.

# %% [markdown]
# ## 2. How strict, given the loopholes?
#
# *Compute.* An order reaches a share `reach` of the spread, which was $w$ in part 2.
# Write a function for the share who must stay at home to bring R down to 1 at the
# start. You may assume that it can be done.


# %%
def share_needed(r0, reach):
    # --- solution
    return 1 - ((1 / r0 - (1 - reach)) / reach) ** 0.5
    # ---


book.check("share_needed", share_needed)

# %%
book.hint("share_needed")

# %% [markdown] tags=["solution"]
# For the lesson's virus it takes 29% if the order reaches everything, and 42% if it
# reaches three quarters. At a half, everyone must stay in. Below that the square root
# fails, because the loopholes alone keep R above 1. So in Spending, which reaches a
# third, no lockdown can stop a disease whose $R_0$ is above 1.5. That one fact decides
# most of its advice.

# %% [markdown]
# ## 3. Add a sixth model
#
# *Change an assumption.* In none of the five do hospitals fill. Finish a model in which
# they do. Cases that begin on a day when more than 5% are infected have twice the usual
# fatality. The function must return a `Forecast` with the run's `infected`, your
# running total of the `dead`, and the `output` that is given.


# %%
def hospitals(disease, lockdown):
    run = SIR(
        r0=disease.r0,
        infectious_days=disease.infectious_days,
        initial_infected=disease.initial_infected,
        days=disease.vaccine_day,
    ).solve(lockdown)
    new_cases = np.diff(1 - run.susceptible, prepend=0)
    locked = (lockdown.start_day <= run.time) & (run.time < lockdown.end_day)
    output = 1 - lockdown.share * locked
    # --- solution
    fatality = disease.fatality * np.where(run.infected > 0.05, 2, 1)
    dead = np.cumsum(fatality * new_cases)
    return Forecast(infected=run.infected, dead=dead, output=output)
    # ---


book.check("hospitals", hospitals)

# %%
book.hint("hospitals")

# %% tags=["solution"]
menu = {
    "Nothing": None,
    "Late pause": Lockdown(0.3, 60, 120),
    "Mild": Lockdown(0.15, 30),
    "Strict": Lockdown(0.3, 30),
    "Severe": Lockdown(0.45, 30),
}
six = MODELS | {"Hospitals": hospitals}
for plan, row in regrets(Disease(), menu, 160, models=six).items():
    print(
        f"{plan}: {row['Hospitals']:.0f} in the new model, {max(row.values()):.0f} at worst"
    )

# %% [markdown] tags=["solution"]
# With no policy, 0.73% now die, and not 0.40%. The new model regrets doing nothing by
# 275 days, which is more than any of the five did. But it has no quarrel with Strict,
# which keeps infections far below the beds. So the advice stands, and stands on more
# than it did. That is the way to use a blind spot: build it, and see whether the
# decision cares.

# %% [markdown]
# ## 4. When the worst plan wins
#
# *Overturn a result.* In every model, the early pause saved fewer lives than the late
# one. Keep the lesson's virus, and bring the vaccine forward. What is the latest
# vaccine day, in steps of 10, for which the early pause saves more lives in *all five*
# models?

# %%
early, late = Lockdown(0.3, 0, 60), Lockdown(0.3, 60, 120)
compare(Disease(vaccine_day=180), early)["Supply"]


# %%
# --- solution
def early_wins(day):
    virus = Disease(vaccine_day=day)
    first, second = compare(virus, early), compare(virus, late)
    return all(first[model].deaths < second[model].deaths for model in MODELS)


latest = max(day for day in range(90, 181, 10) if early_wins(day))
# ---
book.check("early_wins", latest)

# %%
book.hint("early_wins")

# %% [markdown] tags=["solution"]
# Day 120. The early pause moves the wave by up to two months, and a vaccine that
# arrives by then cuts off the part that was moved. By day 150 all five prefer the late
# pause again. A month's doubt about the vaccine matters more here than all the
# differences between the models. Comparing models is no substitute for varying the
# facts that you gave them.

# %% [markdown]
# ## 5. A new virus: what can you promise?
#
# *Compute.* Ten years on, you have the same job and another virus. One case causes 1.5
# more, a case is infectious for 6 days, and one in 500 dies. One person in 2,000 has it
# today, and a vaccine is due on day 270. The cabinet has five plans before it.

# %%
virus = Disease(
    r0=1.5, infectious_days=6, fatality=0.002, initial_infected=0.0005, vaccine_day=270
)
menu = {
    "Nothing": None,
    "Late pause": Lockdown(0.3, 60, 120),
    "Mild": Lockdown(0.15, 30),
    "Strict": Lockdown(0.3, 30),
    "Severe": Lockdown(0.45, 30),
}
for plan, row in regrets(virus, menu, life_years=160).items():
    print(f"{plan:11}", ", ".join(f"{model} {days:.0f}" for model, days in row.items()))

# %% [markdown]
# Those are the regrets, and Mild now has the smallest worst one. The prime minister
# wants to say, "This plan will save at least so many lives in every million." What is
# the largest number that all five models would let her say of Mild?

# %%
# --- solution
none, mild = compare(virus), compare(virus, menu["Mild"])
promise = 1e6 * min(none[model].deaths - mild[model].deaths for model in MODELS)
# ---
book.check("lives", promise)

# %%
book.hint("lives")

# %% [markdown] tags=["solution"]
# 163 in a million, from Spending. The most hopeful model says 808. Take the difference
# within each model first, and only then the smallest. To subtract one model's toll from
# another's would mix the effect of the plan with the effect of changing models.

# %% [markdown]
# ## 6. Beat the menu
#
# *Design.* Mild's worst regret is 27 days. Find a lockdown, with any share and dates,
# whose worst regret is at most 23. Regret is measured against each model's best plan on
# the cabinet's menu, so it can be negative.

# %%
forecasts = [compare(virus, plan) for plan in menu.values()]
least = {model: min(each[model].cost(160) for each in forecasts) for model in MODELS}


def try_plan(lockdown):
    for model, run in compare(virus, lockdown).items():
        print(
            f"{model}: {1e6 * run.deaths:.0f} deaths a million, {run.days_lost:.0f} "
            f"days lost, regret {run.cost(160) - least[model]:.0f}"
        )


try_plan(menu["Nothing"])

# %%
# Your answer is a plan, like Lockdown(0.15, start_day=30, end_day=270).
# --- solution
plan = Lockdown(0.2, start_day=40, end_day=210)
# ---
book.check("safer_plan", plan)

# %%
book.hint("safer_plan")

# %% tags=["solution"]
try_plan(plan)

# %% [markdown] tags=["solution"]
# Keep 20% at home from day 40 to day 210, and the worst regret is 19 days. Firms
# regretted Mild for being too weak, and Spending for being too long. A stricter,
# shorter order answers both. It can end two months before the vaccine, because few
# cases are left by then and a second wave would not have time to grow.

# %% [markdown]
# ## 7. The memo
#
# *Advise.* Write the prime minister one page on the new virus, of at most 350 words.
# She has not taken this course. Use your plan from exercise 6, or argue for another.
# First work out what you need in the cell below. Try `without="loopholes"` or
# `without="telework"` in `compare`, another value of a life, and a vaccine that is
# late.
#
# Then mark your page, or swap with a classmate. Each line is worth 2 points: 2 if it is
# done well, 1 if it is there, and 0 if not.
#
# | The memo | Done well |
# |:--|:--|
# | Advises | The first sentence gives a share and two dates. |
# | Separates | It says what every model agrees on, and what they dispute. |
# | Gives ranges | Lives and output are ranges across the models, in units that she knows. |
# | Explains | It traces the main dispute to one assumption that someone could check. |
# | Owns the risk | It says how wrong the plan could be, and under which assumption. |
# | Hands over | It names the value of a life as her choice, and says whether the advice turns on it. |
# | Can be proved wrong | It gives a sign, with a date, that would change the advice. |
# | Admits | It names something that matters and that no model has. |

# %%
# Your working

# %% [markdown] tags=["written"]
# Now write the memo.

# %% tags=["solution"]
from dataclasses import replace

for label, disease, off in [
    ("As planned", virus, ()),
    ("No loopholes", virus, "loopholes"),
    ("Vaccine 90 days late", replace(virus, vaccine_day=360), ()),
]:
    none, under = compare(disease, without=off), compare(disease, plan, without=off)
    saved = [1e6 * (none[m].deaths - under[m].deaths) for m in MODELS]
    lost = [under[m].days_lost - none[m].days_lost for m in MODELS]
    print(f"{label}: saves {min(saved):.0f} to {max(saved):.0f} a million,", end=" ")
    print(f"for {min(lost):.0f} to {max(lost):.0f} days")
for years in (34, 80, 160):
    table = regrets(virus, menu | {"Mine": plan}, years)
    print(f"At {years} years:", min(table, key=lambda name: max(table[name].values())))
for model, run in compare(virus, plan).items():
    daily = np.diff(run.dead)  # in proportion to each day's infections
    print(f"{model}: infections × {daily[60] / daily[39]:.1f} by day 60")

# %% [markdown] tags=["solution"]
# A worked example:
#
# > **To the prime minister.** I advise keeping 20% of people at home from day 40 to day
# 210.
# >
# > **What our five models agree on.** With no order, between 1,006 and 1,330 people in
# every million will die. This order saves lives in all five, and costs output in all
# five. The order used against the last virus would be too much for this one, which is
# slower to spread and kills fewer.
# >
# > **What they dispute.** It saves between 213 and 898 lives in a million, and costs
# between 1 and 32 days of the country's output. The low figure for lives assumes that
# most infection happens where no order can reach. If the order reaches it all, even the
# gloomiest model gives 592. Please ask the health agency to trace where the first cases
# were caught.
# >
# > **How wrong it could be.** Counting lives and output together, no model finds a plan
# on your menu that is better by more than about 19 days of output. It would be that far
# out if the order reaches little, or if safety rules could do its job cheaply. Should
# the vaccine come three months late, the lives saved fall to at most 610, unless you
# extend the order.
# >
# > **What is yours to decide.** I have valued a life at 160 years of one person's
# output. At 80, I would advise only a two-month pause. At 34, I would advise no order
# at all. So my advice does turn on that judgement.
# >
# > **What would change my mind.** If daily infections are higher on day 60 than before
# the order, the order is not reaching the spread, and you should lift it.
# >
# > **What no model counts.** Full hospitals would strengthen the case for an order.
# Lost schooling and loneliness would weaken it.
#
# Yours may reach another decision and still earn full marks. Two faults to look for are
# to quote the average of the models as if it were a forecast, and to hide the value of
# a life inside a total.

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# That is the end of the course. Go back to the [contents](../lessons/index.ipynb).
