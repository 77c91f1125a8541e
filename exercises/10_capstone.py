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
# # Exercises 10: What would you advise?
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
learned = ...
book.check("agreement", learned)

# %%
book.hint("agreement")

# %% [markdown]
# ## 2. How strict, given the loopholes?
#
# *Compute.* An order reaches a share `reach` of the spread, which was $w$ in part 2.
# Write a function for the share who must stay at home to bring R down to 1 at the
# start. You may assume that it can be done.


# %%
def share_needed(r0, reach):
    return ...


book.check("share_needed", share_needed)

# %%
book.hint("share_needed")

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
    return ...


book.check("hospitals", hospitals)

# %%
book.hint("hospitals")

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
latest = ...
book.check("early_wins", latest)

# %%
book.hint("early_wins")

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
promise = ...
book.check("lives", promise)

# %%
book.hint("lives")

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
plan = ...
book.check("safer_plan", plan)

# %%
book.hint("safer_plan")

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
#
# *Click in the box below and type. Enter starts a new line, and there is nothing to run.*

# %% [raw]
#

# %% [markdown]
# ## How you did

# %%
book.summary()

# %% [markdown]
# That is the end of the course. Go back to the [contents](../lessons/index.ipynb).

# %% [markdown]
# **To hand in,** choose *File → Save and Export Notebook As → Homework*. You get one HTML
# file, with each answer and the verdict from when you last ran it.
#
# **On Binder,** keep this notebook too, with *File → Download*. Next time, upload it to the
# `exercises` folder before you open it.
