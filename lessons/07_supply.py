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
# # Lesson 7: Can a lockdown raise output?
#
# The manager of a power station has 100 staff. She can run it with 90, at some cost.
# But the control room, the boilers and the repairs all need their own people on every
# shift, and below 50 she must shut it down. The forecast says that in the worst month
# 20 will be off sick. Her town's factories have made their plans on the assumption that
# she will make 80% of her usual power.
#
# She writes to the finance minister of lesson 2, who has been resisting a lockdown in
# order to protect the economy. "You have it backwards," she says. "Lock down, and the
# country will produce *more*." We will see why she might be right, and then exactly how
# far. The model is that of Martin Bodenstein, Giancarlo Corsetti and Luca Guerrieri,
# from their working paper of 2020 and their article of 2022.
#
# **You will learn to** trace a loss of labour through to output, consumption and
# investment, tell the depth of a recession from its total cost, and find the assumption
# on which a result rests. **You need** [lesson 2](02_lockdowns.ipynb): core workers,
# the baseline lockdown, and the monthly paths of labour.
#
# | Part | Minutes |
# |:--|--:|
# | 1. One month, with a pencil | 15 |
# | 2. Adding time, a piece at a time | 20 |
# | 3. From the epidemic to the economy | 10 |
# | 4. Where does it hold? | 10 |
# | 5. Did it happen? | 8 |
# | 6. Sandbox, and the minister's answer | 12 |

# %%
try:
    from epicourse.views import supply as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. One month, with a pencil
#
# We measure everything as a share of normal. There are two sectors, and three steps
# from missing workers to missing output.
#
# **The core needs a minimum crew.** A share $m$ of its labour does nothing but keep the
# place able to run. The paper calls this **minimum crew** the minimum scale, and puts
# it at 50%. Only the workers beyond it add to output, so with labour $\ell_1$ the core
# makes
#
# $$
# y_1 = \frac{\ell_1 - m}{1 - m}.
# $$
#
# The factories will be disappointed. The manager had 50 people beyond the minimum and
# has lost 20 of them, so she loses 40% of her output.
#
# The other sector is ordinary. It uses machines as well as labour, and while its
# machines run as usual it makes $y_2 = \ell_2^{\,0.7}$. Losing 20% of its workers costs
# it only 14%.
#
# **The two goods are complements.** More shirts are no use to a town that is short of
# power. To capture that, final output is a special kind of average of the two:
#
# $$
# y = \big[\, 0.27\, y_1^{\,q} + 0.73\, y_2^{\,q} \,\big]^{1/q},
# \qquad q = 1 - \frac{1}{\sigma}.
# $$
#
# The weights are the sectors' shares of normal output, 27% and 73%. The **elasticity of
# substitution**, $\sigma$ (sigma), says how well one good can stand in for the other.
# When it is very large, $q$ is 1 and this is the ordinary average, which would lose
# 21%. When it is near zero, output follows whichever sector is doing worse, as a chain
# follows its weakest link. The paper takes $\sigma = 1/3$, so $q = -2$, and the economy
# loses 24%. The core's trouble has spread beyond its share.
#
# **So it matters when people are ill.** The scarcer core goods become, the more each
# further absence costs. In the right panel below, that is the upward bend, away from a
# straight line along which every absence costs as much as the first.

# %%
views.plant()

# %% [markdown]
# One month with 20% absent costs 24.4% of a month's output. Two months with 10% absent
# cost 22.4% between them. The sick days are the same, and they cost more when they come
# at once.
#
# **Try it.** The bend is gentle here, because the core is still far from shutting.
# Slide the minimum crew up to 70% and watch it sharpen. Then slide $\sigma$ to 3. The
# core loses just as much, but the bend has almost gone. It takes both ingredients.
#
# ## 2. Adding time, a piece at a time
#
# One month is not a recession. Households see the wave coming, and they need not
# consume less just when less is made: they can buy fewer machines instead. So who bears
# the loss, and when? We give the economy a future, in five pieces. The shock is lesson
# 2's epidemic under inaction, whose whole course becomes known at the start of month 1.
# Nobody is afraid of infection, so all that happens comes from missing workers.
#
# **Piece 1: saving.** Output can be consumed, as $c$, or invested, as $i$. Investment
# adds to **capital** $k$, the stock of machines, of which a share $\delta$ (delta)
# wears out each month, or a tenth in a year. Normal investment just replaces that wear,
# so in shares of normal
#
# $$
# k_{\text{next}} = (1 - \delta)\, k + \delta\, i,
# $$
#
# and $i = 1$ keeps $k$ at 1. Households choose how to divide output in every month.
# They value a month's consumption at $\ln c$, so a bad month hurts more than a good one
# helps, and they would like to keep consumption steady.
#
# **Piece 2: machines can rest.** Firms choose how hard to run their machines, which is
# called **utilisation**, $u$. The other sector's output becomes
#
# $$
# y_2 = (u\, k)^{0.3}\; \ell_2^{\,0.7}.
# $$
#
# Running machines uses up fuel and parts, almost in proportion to $u$, and that cost
# comes out of output before anything is consumed or invested. Firms raise $u$ until the
# last hour of running only just pays for itself. In a normal month these costs take
# about 22% of output, investment takes 16% and consumption 63%.

# %%
views.predict_idle_machines()

# %% [markdown] tags=["walkthrough"]
# Here are part 1 and that choice, in code, checked against the package. We round the
# worst month's absence from 20.5% to 20%, so both falls come out about a point smaller
# than in the prediction.

# %% tags=["walkthrough"]
import numpy as np

from epicourse import Economy


def output(core_labour, other_labour, u):
    y1 = (core_labour - 0.5) / (1 - 0.5)
    y2 = u**0.3 * other_labour**0.7
    return (0.27 * y1**-2 + 0.73 * y2**-2) ** (-1 / 2)


u = np.linspace(0.1, 1.2, 10_000)
running_cost = 0.219 * u**1.01 / 1.01  # 0.219 makes u = 1 best in a normal month
best = u[np.argmax(output(0.8, 0.8, u) - running_cost)]
print(f"Machines as usual: output {output(0.8, 0.8, 1):.1%}")
print(f"Machines at {best:.0%}: output {output(0.8, 0.8, best):.1%}")

one_bad_month = Economy().solve([0.8, 1])
assert np.isclose(one_bad_month.output[0], output(0.8, 0.8, best), atol=1e-4)

# %% [markdown]
# **Piece 3: a floor.** You cannot eat a lathe. Households may stop buying machines, but
# cannot turn those they have back into food, so investment cannot go below zero.
#
# **Piece 4: habit.** People get used to a way of living. They enjoy only what they
# consume beyond a share $\kappa$ (kappa) of last month's level, so a month is worth
# $\ln(c - \kappa\, c_{\text{last}})$. With $\kappa = 0.6$, a sudden fall hurts far more
# than a gradual one.
#
# **Piece 5: projects take time.** So far investment can stop in one month and restart
# in the next for nothing. Real projects are costly to cancel and to rush, so the 2022
# article charges for every *change* in investment.
#
# The computer finds the path that households like best over thirty years. The figure
# opens on the first four pieces, which make up the **2020 economy**. The faint curves
# have the same pieces and the same sick days, but no core sector. Press the five
# buttons in order, and keep your eye on consumption.

# %%
views.dynamics()

# %% [markdown]
# 1. **Saving alone** protects consumption almost perfectly. Output falls by 25%, and
#    consumption by only 1%. But look at how it is done: investment goes far below zero.
#    People are eating their machines.
# 2. **Resting machines** deepen the fall in output to 32%. The other sector has neither
#    the hands nor the core goods to make them worth running, so utilisation drops by
#    40%. That saves their running costs, so households lose less than the fall
#    suggests.
# 3. **The floor** hardly touches output. But in month 3 investment reaches zero and can
#    give no more, so consumption falls by 12% for that month.
# 4. **Habit** makes people dread so sudden a drop. They start to cut back in month 1,
#    and the notch becomes a V.
# 5. **Costly changes** leave output as it was. But investment now falls by only 37%,
#    and consumption takes the blow, falling by 28%.
#
# So the epidemic sets the fall in output, and investment decides when households feel
# it. **Investment is a cushion: a loss that fits inside it is spread over years, and
# the rest is suffered at once.** In the 2020 economy the cushion is all of investment,
# a sixth of output. With one sector (the faint curves) output falls by 20%. Resting the
# machines saves part of that, and the rest fits inside the cushion, so consumption
# falls by only 0.7%. It takes the core to make the peak too big. With costly changes
# the cushion is thin, and even with one sector consumption falls by 21%.
#
# We go on with the 2020 economy, and part 4 asks what that choice decides.
#
# ## 3. From the epidemic to the economy
#
# Now join everything up. A lockdown shapes the epidemic, the epidemic and the lockdown
# together set labour, and labour drives the economy. Recall the baseline of lesson 2,
# which lasts eight months and sends home only those workers who can work there.

# %%
views.predict_total_loss()

# %% [markdown]
# One slider drives all three panels. It multiplies every share in the baseline, so at
# zero you have inaction.

# %%
views.lockdown()

# %% [markdown]
# The manager is right. With the lockdown, the peak of infection falls from 41% to 15%,
# and the worst month loses 14% of output instead of 32%. Investment never reaches the
# floor, so consumption falls by 1% instead of 12%. Most of those who stay at home are
# not core workers. Their staying in is what keeps the core's crews at work.
#
# But she is right only about the *depth* of the recession. Over three years its total
# cost goes from 20 days of output to 19, where losing 10% for a month counts as 3 days.
# Nor are households let off. The machines that were not built leave them a little
# poorer for years, and over thirty years they lose 21 days of consumption instead of
# 22.
#
# **Try it.** Slide up from zero. The recession gets shallower, in uneven steps as the
# peak moves from one month into the next, until about the baseline. Then go on to 140%.
# Workers are now idle, and the wave comes after the lockdown instead of during it. The
# worst month loses 28%, and the total is 61 days.
#
# ## 4. Where does it hold?
#
# The lockdown has won a large gain in the worst month, a small one in total, and a
# smoother path for consumption. Which would survive in another economy? Nobody has
# measured the minimum crew of a whole sector, and $\sigma$ is hard to estimate.

# %%
views.predict_no_minimum()

# %% [markdown]
# Each cell below is a different economy, solved with and without a lockdown. The
# lockdown lasts a year instead of eight months, to give slower waves time to pass. A
# positive number means that the lockdown raises output. Our own economy is in the
# middle row, under 50%.

# %%
views.where_it_holds()

# %% [markdown]
# **The worst month improves in every economy,** by between 12 points and 29. A big crew
# and poor substitutes enlarge the gain, but it is there without them, because fewer
# people are off sick at once.
#
# **The total barely moves,** by 4 days at most. And in the bottom two rows that gain
# *shrinks* as the crew grows, though part 1 said that a bigger crew makes bunched sick
# days dearer. Switch on *First year only*, and part 1 is right: along the middle row
# the gain rises from 2.9 days to 4.9. The floor undoes it later. Under inaction a big
# crew drives investment to the floor, so households must cut consumption, and they come
# out with more machines than they would have chosen. Under the lockdown they let
# investment take the loss, and make less in the years after.
#
# **Both gains need a lockdown that fits.** Press *A fifth stricter*, which idles a few
# workers. The worst month still improves, but the total turns negative in every
# economy, by 21 days or more. Then press *Milder disease*, which keeps that lockdown
# and lowers $R_0$ to 2.5. Even the left panel turns negative, because the whole wave
# now waits until the lockdown ends. Ease it to 80% of the baseline, and the gain
# returns.
#
# **The gain in consumption depends on the cushion.** Here is its fall in the worst
# month, with part 3's lockdown, in four economies.
#
# | Minimum crew | Changing investment | Inaction | Baseline |
# |:--|:--|--:|--:|
# | 50% | free | 12% | 1% |
# | none | free | 1% | 1% |
# | 50% | costly | 28% | 12% |
# | none | costly | 21% | 8% |
#
# If investment can give way freely, households need the lockdown only because of the
# core. If it cannot, they need it in any case. So the case for flattening the peak
# rests on the power station less than its manager thinks.
#
# ## 5. Did it happen?
#
# The working paper was a warning, written as the first wave began. By 2022 its authors
# could look back. Their article makes changes in investment costly, and raises the
# minimum crew to 60%. In place of an imagined lockdown, it feeds in how many Americans
# really stayed away from work in 2020, which was many more than could work at home.

# %%
views.spring()

# %% [markdown]
# On the article's measure, United States output fell by 12%. Averaged over April to
# June, its model gives a fall of 8%, and our stylised copy gives 9%. That does not
# vindicate the manager. Look at what does the work. Few were off sick: the missing
# workers were nearly all healthy people at home. With no core sector the article still
# gets 6%. And its minimum crew was chosen with that very recession in view, so the fit
# is no test of it.
#
# The authors themselves claim little. They offer their figure as an upper limit, and
# judge that shortages in the core did not, in the event, hold the economy back. The
# disease spread more slowly than they had feared, and demand fell so far that any
# weakness in supply may have gone unseen. The power station is a risk to plan for in a
# fiercer epidemic, and 2020 neither proves it nor rules it out.
#
# <details>
# <summary>Optional, after lesson 3: the article's own lockdowns</summary>
#
# The article also runs [lesson 3](03_contacts.ipynb)'s epidemic, which is less
# contagious than ours but kills. Its lockdown sends home the same workers as our
# baseline, and keeps some children from school. That cuts the worst quarter's loss from
# 10% to 3.4%. This time the total falls clearly too, from 25 days to 15, because 54%
# catch the disease instead of 74%. Deaths enlarge both totals, since the dead never
# come back to work, but with none the total would still fall from 10 days to 7. Holding
# the disease down until a vaccine, which idles nobody, loses only 4.
#
# </details>
#
# ### Optional: when a straight line misleads
#
# The working paper reports that inaction cuts output by 30%, and we get 31.6%. Neither
# is a mistake. The authors **linearise** their model: they replace each curve by the
# straight line that touches it in normal times, like the dotted line in part 1, and
# keep only the floor exact. When we do the same we get 29.8%.
#
# For a larger shock, the straight line can draw a path that is impossible. The buttons
# below are five of the article's scenarios. We open on the harshest, which idles a
# quarter of the core and half of the other sector to hold back a more contagious
# variant. The answer is linearised, and months at the floor are shaded.

# %%
views.no_solution()

# %% [markdown]
# In month 1 consumption drops to 44% of normal. With a habit of 0.6, households would
# be taking the logarithm of a negative number. Switch off *Linearised*, and the exact
# model tells you that there is no solution: output falls so far that even stopping all
# investment would not make room.
#
# Real people would manage somehow, but the approximation went past the model's limit
# without a word. Now add one month of notice. Households use it to wind down their
# habit and their investment, and an exact path exists, in which output falls by 58%.
# Either way, this lockdown would be ruinous.
#
# ## 6. Sandbox, and the minister's answer
#
# We are back in the 2020 economy. Press each of lesson 2's scenarios, and rank them
# twice: by the worst month, and by the total. Then find a lockdown that beats the
# baseline on all three counts of peak, depth and total. Finally, press *Gone wrong* and
# raise the minimum crew until the model gives up. It does so in two different ways.

# %%
views.sandbox()

# %% [markdown]
# <details>
# <summary>What we found</summary>
#
# | Scenario | Worst month | Days lost in all |
# |:--|--:|--:|
# | Inaction | 32% | 20 |
# | Baseline | 14% | 19 |
# | Stricter | 15% | 36 |
# | Gone wrong | 50% | 68 |
# | Wait for a vaccine | 23% | 131 |
# | Milder with tests | 12% | 68 |
#
# Waiting for a vaccine has a shallower recession than inaction, and by far the largest
# total. Tests halve that total for the same peak.
#
# To beat the baseline, keep its workers' shares, raise non-workers to 60%, hold on for
# 18 months, and switch on the vaccine. The peak is 6.0%, the worst month loses 6.3%,
# and the total is 13 days. It works because the model puts no cost on keeping
# non-workers in.
#
# As the crew grows, first households cannot keep up their habit. Then the core has too
# few workers to open at all.
#
# </details>
#
# ### Ours against the papers
#
# We check 29 figures from the two papers: 20 agree, 7 are near and 2 differ. Ours are
# exact unless marked. Neither paper has the totals in days or the comparisons of part
# 4.

# %%
views.against_the_paper()

# %%
views.against_the_article()

# %% [markdown]
# ### What the model leaves out
#
# - **Fear.** Everyone who is well and allowed to work does so. Lesson 5's households
#   would stay in during the peak, which lowers it, and brings a recession of another
#   kind.
# - **Ways round a shortage.** There are no stockpiles, imports or overtime, and nobody
#   moves into the core to help. Each would soften the worst month, and so shrink the
#   gain.
# - **Demand and debt.** No firm goes bankrupt, and everything that is made is sold. A
#   long, shallow recession might then do more harm than it does here.
# - **Lives.** The 2020 epidemic kills nobody, so the model cannot say whether waiting
#   for a vaccine is worth its cost.
#
# ### The minister's answer
#
# A lockdown can raise output, in the months that matter most. Against a disease this
# fierce, one that idles nobody more than halves the depth of the recession, and lets
# households take their loss slowly instead of all at once. Doing nothing is not the
# cheap option.
#
# But the minister should not let the manager stretch the point. If nearly everyone is
# going to catch the disease anyway, the gain over three years is small, and it turns to
# a loss once the lockdown idles even a few workers. A large gain in total needs a
# lockdown that prevents cases, and does it cheaply. And the collapse of the core
# remains a fear, which 2020 did not bear out. What holds throughout is to restrict
# those whose absence costs least. Lesson 8 asks the same of firms: which should bear
# the cost of safety rules?
#
# ### Reading
#
# Bodenstein, Corsetti and Guerrieri, "Social Distancing and Supply Disruptions in a
# Pandemic": working paper, June 2020, and *Quantitative Economics* 13, 2022.
#
# - Section 2.3 of the working paper has the economy. Its equation 14 puts $u$ outside
#   the power, and its appendix puts it inside, as we do.
# - Its section 4.1 compares one sector with two. Its section 4.2.2 finds that a
#   stricter lockdown loses less consumption than inaction. Note how many months it adds
#   up.
# - Section 5.1 of the article has spring 2020. How did the authors split the missing
#   workers between the sectors, and why do they call that conservative? Then read its
#   last paragraph for their verdict.

# %% [markdown] tags=["exercise"]
# **Now do the [exercises](../exercises/07_supply.ipynb).** Can you find a country where
# the baseline lockdown makes the recession deeper? The
# [solutions](../solutions/07_supply.ipynb) have one.

# %% [markdown]
# Go on to [lesson 8](08_protocols.ipynb), back to [lesson 6](06_containment.ipynb), or
# to the [contents](index.ipynb).
