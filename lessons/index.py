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
# # The economics of epidemics
#
# A virus spreads when people meet, and so does most of what we call the economy. Anyone
# who tries to stop the one is interfering with the other. This course asks what that
# costs, who should bear it, and when the cost turns out to be less than that of doing
# nothing.
#
# Each lesson puts you beside someone who has to decide. You build a model in a few
# lines, bet on what it will say, and then move its sliders to find out. The models come
# from research papers and are solved as you watch. Each lesson sets our numbers beside
# the paper's, including those we could not match.
#
# ## The lessons
#
# | Lesson | You advise | You leave with | Minutes |
# |:--|:--|:--|--:|
# | [1. How many fall ill, and can a pause help?](01_sir.ipynb) | a mayor with one lockdown to spend | the threshold, the overshoot, and why timing beats strictness | 75 |
# | [2. Who should stay at home?](02_lockdowns.ipynb) | a minister told to choose between health and work | how groups shield each other, what a lockdown costs in labour, and what tests can buy | 75 |
# | [3. Close schools or offices while a vaccine comes?](03_contacts.ipynb) | a prime minister with nine months to get through | contact matrices, the reproduction number as an eigenvalue, and when to reopen | 75 |
# | [4. Won't people protect themselves?](04_distancing.ipynb) | a health director who is counting on people's good sense | how much care people take unasked, and what an order adds to it | 75 |
# | [5. Why is there a recession with no lockdown?](05_sir_macro.ipynb) | a governor who will not close a single shop | the term that a household ignores, and the price of one more infection | 75 |
# | [6. What is the best policy, week by week?](06_containment.ipynb) | the same governor, with a split cabinet | a rule for containment, and how hospitals, cures and vaccines change it | 75 |
# | [7. Can a lockdown raise output?](07_supply.ipynb) | a finance minister with a letter from a power station | why the peak matters for output, and why depth and total cost can disagree | 75 |
# | [8. Which firms should bear safety rules?](08_protocols.ipynb) | a minister reopening ten sectors | a frontier of lives and output, and a rule for finding it | 75 |
# | [9. Did staying at home work?](09_evidence.ipynb) | a governor whose advisers read the same facts in opposite ways | R from deaths, instruments, and how much an estimate owes to its analyst | 75 |
# | [10. What would you advise?](10_capstone.ipynb) | a prime minister with five memos that contradict each other | which conclusions survive a change of model, and a page of advice of your own | 75 |
#
# **You need** first-year economics, and enough calculus to know what a derivative and a
# logarithm are. The exercises need a little Python: functions, loops and lists. You
# need no epidemiology.
#
# ## Routes
#
# - **The full course.** Take the lessons in order, and do each one's exercises before
#   going on. Allow an hour for them.
# - **The core.** Lessons 1, 2, 5, 7 and 8 hold the main ideas, and are all that lesson
#   10 needs.
# - **The economics of choice.** After lesson 1, go straight to lessons 4, 5 and 6.
# - **Data first.** Lesson 9 needs only lesson 1.
# - **One sitting.** Read lesson 1 without its part 4, then parts 1 and 3 of lesson 2.
# - **You already know the SIR model.** Try the two predictions in part 5 of lesson 1.
#   If you get both, go on to lesson 2.
# - **Just reading.** Every figure has a picture and every prediction a folded answer,
#   so nothing has to be run. The website also draws each setting that the text says to
#   try.
#
# ## How to use a lesson

# %% [markdown] tags=["walkthrough"]
# **In JupyterLab, choose *Run → Run All Cells* when you open a lesson.** Wait first
# until the bar at the bottom says *Idle*. Until they are run, the figures are only
# pictures. Do it now, to bring this page to life. Cells that start with `views.` only
# draw things. The other code is the model itself, and is worth reading and changing.

# %% [markdown]
# **Predict.** Commit to a guess before you scroll on. Nobody is marking it, and a wrong
# guess is the quickest way to find out what you believed. Try one.

# %%
try:
    from epicourse.views import welcome as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

views.predict_doubling()

# %% [markdown]
# **Slide.** Drag a slider, or click its handle and use the arrow keys. The axes hold
# still, and a faint curve stays behind for comparison. *Pin this run* keeps the present
# curve while you try another, and *Reset* puts everything back. The sentence under a
# figure gives its key numbers.

# %%
views.doubling()

# %% [markdown]
# **Explain.** Say to yourself why the curve moved, and then read on to see whether we
# agree. Here, a doubling time of 4 days instead of 5 gives eight times the cases by day
# 60, because it fits in three more doublings. Growth like this cannot go on, and what
# stops it is the subject of [lesson 1](01_sir.ipynb).

# %% [markdown] tags=["exercise"]
# **Practise.** Each lesson has a notebook of exercises, which checks your answers as
# you go and has hints if you want them.
#
# | Lesson | | |
# |:--|:--|:--|
# | 1 | [exercises](../exercises/01_sir.ipynb) | [solutions](../solutions/01_sir.ipynb) |
# | 2 | [exercises](../exercises/02_lockdowns.ipynb) | [solutions](../solutions/02_lockdowns.ipynb) |
# | 3 | [exercises](../exercises/03_contacts.ipynb) | [solutions](../solutions/03_contacts.ipynb) |
# | 4 | [exercises](../exercises/04_distancing.ipynb) | [solutions](../solutions/04_distancing.ipynb) |
# | 5 | [exercises](../exercises/05_sir_macro.ipynb) | [solutions](../solutions/05_sir_macro.ipynb) |
# | 6 | [exercises](../exercises/06_containment.ipynb) | [solutions](../solutions/06_containment.ipynb) |
# | 7 | [exercises](../exercises/07_supply.ipynb) | [solutions](../solutions/07_supply.ipynb) |
# | 8 | [exercises](../exercises/08_protocols.ipynb) | [solutions](../solutions/08_protocols.ipynb) |
# | 9 | [exercises](../exercises/09_evidence.ipynb) | [solutions](../solutions/09_evidence.ipynb) |
# | 10 | [exercises](../exercises/10_capstone.ipynb) | [solutions](../solutions/10_capstone.ipynb) |
#
# In JupyterLab the notebooks are your own, and an update never overwrites what you
# type in them. But Binder saves nothing, and stops when left idle. If you are using it,
# download your work (*File → Download*) before you take a break. Next time, upload it to
# the same folder before you open it.
