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
# # Lesson 5: Why is there a recession with no lockdown?
#
# A governor has read the forecasts and made up her mind. "I will not close a single
# shop. If the shops stay open, there is no recession. And my citizens are adults. They
# know there is a virus about, and each of them can weigh that risk better than I can
# weigh it for them."
#
# She has made two claims, one about output and one about freedom, and the models of
# lessons 1 and 2 can test neither. Their people go out until they are told not to. We
# need people who *decide* how much to work and shop, knowing that either could kill
# them. Martin Eichenbaum, Sergio Rebelo and Mathias Trabandt built such a model in
# March 2020 and called it **SIR-macro**. We will find that the governor is wrong twice,
# and that we can put a price on her second mistake.
#
# **You will learn to** derive a household's choice under the risk of infection, solve
# an epidemic that people foresee, and measure an externality. **You need** [lesson
# 1](01_sir.ipynb), and to know that at a maximum the derivative is zero. [Lesson
# 4](04_distancing.ipynb) is a gentler start, but is not required. If you have read it,
# you can skim the loss and the four steps in part 2, where only the constant $k$ is
# new.
#
# | Part | Minutes |
# |:--|--:|
# | 1. Two periods, by hand | 15 |
# | 2. A whole epidemic, foreseen | 17 |
# | 3. The recession that nobody ordered | 12 |
# | 4. The price of one more infection | 13 |
# | 5. What is a life worth? | 8 |
# | 6. Sandbox, and the governor's answer | 10 |

# %%
try:
    from epicourse.views import sir_macro as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. Two periods, by hand
#
# Ana's life has two periods: this week, and all the rest. This week she works $n$ hours
# and spends what she earns, so she consumes $c = n$. We measure both as shares of
# normal, and call $n$ her **activity**. She likes consuming and dislikes working, and
# her **utility** for the week is
#
# $$
# \ln c - \frac{n^2}{2}.
# $$
#
# A little more activity adds $1/n$ through consumption and takes away $n$ through
# effort. So her net gain from it is $1/n - n$, and she stops where that is zero, at
# $n = 1$. This also gives utility a unit. At $c = 1$ the slope of $\ln c$ is 1, so
# **one unit of utility is worth about one week's consumption**. On the paper's income
# of USD 58,000 a year, that is USD 1,115.
#
# Now a share $I$ of the town is infected, and the rest, $S$, are healthy like Ana. A
# meeting needs both people to be out. If her activity is $n^s$ and that of the sick is
# $n^i$ (the letters are labels, not powers), her chance of infection is
# $\beta\, n^s n^i I$. If she is infected, the rest of her life is worth less by a
# **loss** $L$, mostly because she might die. She maximises
#
# $$
# \ln n^s - \frac{(n^s)^2}{2} - \beta\, n^s n^i I \, L,
# $$
#
# and takes $I$ and $n^i$ as given, since she is one person among millions. Setting the
# derivative to zero gives $1/n^s - n^s = \beta\, n^i I L$. Her neighbour Ben is already
# infected. He has nothing left to fear, so his condition is still $1/n^i - n^i = 0$.
#
# Compare them with a **planner**, an imaginary official who wants the best for everyone
# and can set both activities. The planner adds up the whole town,
#
# $$
# S \left[\ln n^s - \frac{(n^s)^2}{2}\right] + I \left[\ln n^i - \frac{(n^i)^2}{2}\right]
# - \beta\, (S n^s)(I n^i)\, L,
# $$
#
# and sets the derivative for each activity to zero. Divide the first by $S$ and the
# second by $I$, and all four conditions fit in one table.
#
# | The gain $1/n - n$ is set equal to | by the person | by the planner |
# |:--|:--:|:--:|
# | for Ana, who is healthy | $\beta\, n^i I L$ | $\beta\, n^i I L$ |
# | for Ben, who is sick | $0$ | $\boxed{\beta\, n^s S L}$ |
#
# The first row is the governor's argument, and it is sound: the planner has nothing to
# tell Ana. The boxed term is what she missed. It counts the people whom Ben's next
# outing infects, times the loss to each. It is an **externality**: a real cost of his
# choice that does not enter it.
#
# The figure takes $\beta = 0.4$. Each person stops where the falling gain meets the
# level of the cost. Note that the two panels have different scales.

# %%
views.two_periods()

# %% [markdown]
# With 5% infected and a loss of 12 weeks' consumption, Ana's cost is 0.24 and she cuts
# her activity to 89%. Ben's ignored cost is 4.0, or 17 times hers, because she meets
# few sick people and he meets mostly healthy ones. With Ana's choice as it is, the
# planner would cut him to 23%.
#
# **Try it.** Slide the share infected down to 1%. Ana goes almost back to normal, but
# the case for keeping Ben at home grows *stronger*. Private caution fades just when
# each sick person has the most people to infect.
#
# ## 2. A whole epidemic, foreseen
#
# Two things were handed to us: the share infected and the loss. The full model works
# out both, for each of 250 weeks.
#
# **The epidemic** is lesson 1's, in weeks. An illness lasts 18 days on average, so a
# share $\gamma = 7/18$ of cases end each week, and 1% of them end in death. What is new
# is that people meet in three places. A healthy person's chance of infection in a week
# is
#
# $$
# \tau = I \,\big(\underbrace{\beta_1\, c^s c^i}_{\text{shopping}} +
# \underbrace{\beta_2\, n^s n^i}_{\text{work}} +
# \underbrace{\beta_3}_{\text{all other contacts}}\big),
# $$
#
# and there are $\tau S$ new cases. The paper makes the three rates equal. They add up
# to 0.617, chosen so that 65% would catch the disease if everyone, sick or well,
# shopped and worked as usual. We call that case **plain SIR**; its $R_0$ is 1.58. The
# step of a whole week makes its wave a little larger than lesson 1's formulas say.
#
# **The choices** are those of part 1. The recovered are immune and live normally. The
# sick work normal hours, but get only 80% as much done, so they earn and spend
# $c^i = 0.8$. The susceptible, whom we go on calling the healthy, now run two risks
# with each extra hour: at work, and in spending its pay. So
#
# $$
# \frac{1}{n^s} - n^s = z, \qquad z = (0.8\,\beta_1 + \beta_2)\, I L.
# $$
#
# Call $z$ their **fear**. Multiplying through by $n^s$ gives a quadratic, whose
# positive root is $n^s = (\sqrt{z^2 + 4} - z)/2$.
#
# **The loss** compares two futures. Let $U^s$, $U^i$ and $U^r$ be the utility that a
# susceptible, an infected and a recovered person can expect over the rest of their
# lives. Each is this week's utility $u$, plus what next week is worth. Next week is
# marked with a prime, and is multiplied by a **discount factor** $\rho$ (rho), because
# people are a little impatient. It is 0.999215 a week, which comes to 0.96 over a year:
#
# $$
# \begin{aligned}
# U^r &= u^r + \rho\, U^{r\,\prime} \\
# U^i &= u^i + \rho\, \big[(1 - \gamma)\, U^{i\,\prime} + 0.99\, \gamma\, U^{r\,\prime}\big] \\
# U^s &= u^s + \rho\, U^{s\,\prime} - \tau L,
# \qquad \text{where } L = \rho\, (U^{s\,\prime} - U^{i\,\prime}).
# \end{aligned}
# $$
#
# Look for the missing 1% in the second line. Those are the dead, whose future is worth
# zero. That makes the *level* of utility matter, so each week alive now carries a
# constant: $u = k + \ln c - n^2/2$. With the paper's $k$ of 1.89, a normal week gives
# $u^r = 1.39$. The first line is the same every week, so a healthy life is worth
# $U^r = u^r/(1 - \rho)$, or 1,774 weeks of consumption. Part 5 asks whether that is
# enough.
#
# Here is the difficulty. The epidemic runs *forward*: this week's cases need last
# week's choices. But the values run *backward*: this week's choice needs $L$, which
# depends on all the risk still to come. Neither can be run without the other. What we
# want is a forecast that comes true when everyone acts on it, which is called an
# **equilibrium**. To find one, we guess and update:
#
# 1. Guess the loss $L$ for every week.
# 2. Run the epidemic forward, with people acting on that guess.
# 3. Run the values backward, to get the losses that this epidemic really implies.
# 4. Make those the new guess, and repeat until it stops changing.

# %% [markdown] tags=["walkthrough"]
# Each direction is one short loop. By the last week the epidemic is over, so the
# backward loop can start from values that never change again.

# %% tags=["walkthrough"]
import numpy as np

beta1 = beta2 = beta3 = 0.616531 / 3
gamma, rho, k = 7 / 18, 0.96 ** (1 / 52), 1.89211
u_well, u_ill = k - 1 / 2, k + np.log(0.8) - 1 / 2


def forward(losses):
    S, I, weeks = 0.999, 0.001, []
    for L in losses:
        z = (0.8 * beta1 + beta2) * I * L
        n = (np.sqrt(z**2 + 4) - z) / 2
        tau = I * (beta1 * n * 0.8 + beta2 * n + beta3)
        weeks.append((I, n, tau))
        S, I = S - tau * S, I + tau * S - gamma * I
    return np.array(weeks)


def backward(weeks):
    U_s = U_r = u_well / (1 - rho)
    U_i = (u_ill + rho * 0.99 * gamma * U_r) / (1 - rho * (1 - gamma))
    losses = []  # with no policy, U_i and U_r are the same in every week
    for _, n, tau in reversed(weeks):
        losses.append(rho * (U_s - U_i))
        U_s = k + np.log(n) - n**2 / 2 + rho * U_s - tau * losses[-1]
    return np.array(losses[::-1])


guess = np.zeros(250)
for number in range(1, 7):
    weeks = forward(guess)
    implied = backward(weeks)
    print(f"Round {number}: the guess was out by {abs(implied - guess).max():.4f}")
    guess = implied

# %% tags=["walkthrough"]
from epicourse import SIRMacro

epidemic = SIRMacro().solve()  # the package's version, with the paper's numbers
assert np.allclose(forward(guess)[:, 0], epidemic.infected, atol=1e-5)
print("Six rounds give the package's equilibrium.")

# %% [markdown]
# The first guess below is that infection costs nothing. Step through the rounds, and
# watch the guessed loss land on the implied one.

# %%
views.rounds()

# %% [markdown]
# By round 3 you cannot tell them apart. A guess that returns itself is called a **fixed
# point**.
#
# The shape of the loss in the last round is a result in its own right. Once the
# epidemic is over, being infected would cost 18.3 weeks of consumption, nearly all of
# it the 1% chance of losing a life. In week 0 it costs only 8.7. The disease is just as
# deadly then, but a person who dodges it in week 0 still has about an even chance of
# catching it later. Early caution mostly buys a delay, and people know it.
#
# ## 3. The recession that nobody ordered
#
# Now for the governor's first claim. Every shop is open, and nobody is told to do
# anything.

# %%
views.predict_recession()

# %%
views.recession()

# %% [markdown]
# Consumption falls by 9.1% at the worst, against 2.0% in plain SIR. Meanwhile the peak
# of infection falls from 8.4% to 5.1%, and deaths from 0.65% of the population to
# 0.53%. In a country of 330 million that is 400,000 lives, though we will see that
# caution cannot claim them all. So the recession is not simply damage. It is what
# people are paying, by choice, for a better chance of living.
#
# **Try it.** Press *Like flu*, which has a fatality of 0.1%, and the two models almost
# agree on output. Press *Deadlier*, at 3%, and consumption falls by 19% although fewer
# people are ill than before. Counting illness alone, you would have expected this
# recession to be the milder one.
#
# Is this a fall in supply or in demand? Output is lost in three ways. Illness and death
# remove workers, and fear of the workplace makes the healthy offer fewer hours: both
# cut **supply**. Fear of shops makes them want fewer goods, which cuts **demand**. The
# left panel splits their caution in proportion to the two terms in $z$.

# %%
views.causes()

# %% [markdown]
# In the worst week, illness costs 1.3% of output, fear of work 4.4% and fear of shops
# 3.5%. Supply is the larger part, but sick workers are the smallest. Press *Safe shops*
# and then *Safe work*, which each move one place's share of the spread to other
# contacts. Either fear alone makes a recession.
#
# The right panel holds a warning. It is tempting to credit the whole fall in cases,
# from 65% to 53%, to caution. But the sick earn 20% less and so shop less, which plain
# SIR ignores. That alone brings $R_0$ down to 1.48 and cases to 58%, with nobody being
# careful at all. Caution does the other half. The lower $R_0$ also explains why the
# peak comes in week 32 instead of 28. With nobody careful it is still in week 32:
# caution lowers a wave without delaying it, as lesson 4 found.
#
# ## 4. The price of one more infection
#
# The governor's second claim was that people can weigh the risk for themselves. The
# risk that they weigh is $L$, the **private cost** of an infection. The **social cost**
# adds what it does to everyone else: the people whom the new case infects, the people
# whom they infect, and so on. To measure it, we infect one extra person in a chosen
# week, hold everyone's choices fixed, and add up the utility lost by all.

# %%
views.predict_social_cost()

# %%
views.externality()

# %% [markdown]
# At the peak an infection costs its victim USD 13,800 and society USD 40,200. The gap
# between the two curves is the externality, and for this disease it is never the
# smaller part. So the full model is harder on Ana than part 1 was. She does not get it
# right after all, because by risking her health she risks becoming Ben.
#
# The social cost is U-shaped, and each part has its own reason.
#
# - **At the start** cases are so few that one more brings the whole wave forward. That
#   is costly here, because the wave's deaths come sooner, and precautions that are held
#   fixed arrive too late. The cost is USD 97,000, but do not lean on that figure: with
#   a tenth as many first cases it is USD 735,000.
# - **On the way up** it falls to USD 31,000. Most of those whom an extra case infects
#   would have been caught by the wave anyway.
# - **At the end** every extra case is pure overshoot. Each causes 0.70 more, so the
#   chain has $1 + x + x^2 + \dots = 1/(1 - x)$ people in it, where $x$ is that number.
#   That is 3.3 people, each of whom loses the full $L$.
#
# **Try it.** Raise *Plain SIR would infect* to its top. A more contagious disease
# sounds like a bigger externality, but watch the bottom of the U. When nearly everyone
# will catch it whatever you do, infecting them changes less.
#
# ## 5. What is a life worth?
#
# Everything so far rests on the constant $k$, which sets the **value of a life**. The
# name is unfortunate. It is not a price on any person. It says what people will pay to
# avoid a *small* risk of death: if you would give USD 1,000 to avoid a risk of one in
# 10,000, your value is USD 10 million.
#
# The March paper aims for USD 9.3 million, in line with what United States agencies
# use. But our 1,774 weeks come to only USD 2.0 million. The cause is a matter of units.
# The paper's $k$ is the logarithm of normal consumption. The larger figure needs that
# in dollars a week: the logarithm of 1,115 is 7.02. But its parameters spread the same
# income over all 168 hours of the week, giving 6.63 dollars an hour, whose logarithm is
# 1.89. In most models units change nothing. Here they do, because death stays at zero
# when $k$ moves.
#
# The March results all match the lower value, and we have followed them. In April the
# authors revised their numbers. The new ones do give the intended value, along with a
# milder disease: 0.5% of cases die, plain SIR infects 60%, and only a third of the
# spread is in shops and at work.

# %%
views.predict_dearer_life()

# %%
views.value_of_life()

# %% [markdown]
# With the stated value, consumption now falls by 23%, which is two and a half times the
# recession, for about a fifth fewer deaths. Fear is good at lowering the peak and poor
# at ending the epidemic, because it fades as soon as cases do.
#
# Then press *April revision*. Life is dearer, but the disease is milder and staying out
# of shops does less good. These nearly cancel: the peak is 5.2% and consumption falls
# by 9.8%, though only half as many die. So the paper's picture of the recession
# survives the revision. Lesson 6 uses the April numbers.
#
# ## 6. Sandbox, and the governor's answer
#
# Two challenges. Press *Spread mostly at home*: the recession is far milder, so is that
# good news? Then reset, make the disease as deadly and life as dear as the sliders
# allow, and see whether fear alone can stamp it out.

# %%
views.sandbox()

# %% [markdown]
# <details>
# <summary>What we found</summary>
#
# It is bad news. Consumption falls by only 3.5%, but 0.64% die. The recession is mild
# because staying away from shops no longer protects anyone. And fear cannot stamp the
# disease out. It turns the wave into a long, low plateau, with a recession to match,
# because people who see no cases take no care.
#
# </details>
#
# ### Ours against the paper
#
# We rebuilt the model from the paper's equations, without the authors' code. One of the
# 28 figures that we check here differs, and it is the value of a life. Of the rest, 26
# agree and 1 is near. You will not find the social cost or part 3's two splits in the
# paper.

# %%
views.against_the_paper()

# %% [markdown]
# ### What the model leaves out
#
# - **Not knowing.** Everyone knows whether they are sick, how many others are, and how
#   the epidemic will go. People who may be infected without knowing it would keep some
#   caution.
# - **Caring about others.** The sick here are perfectly selfish. Any conscience shrinks
#   the externality, though the boxed term is large enough to need a great deal of it.
# - **Cheap precautions.** The only way to be safe is to work and shop less. Masks,
#   deliveries and working from home would give the same safety with a smaller
#   recession.
# - **Differences in risk.** Everyone has the same 1% chance of dying. If the young face
#   little risk and spread it as much, they ignore even more of the cost.
# - **The rest of a recession.** Nobody saves, borrows, goes bankrupt or loses a job, so
#   output springs back as soon as fear lifts.
#
# ### The governor's answer
#
# Keeping the shops open does not keep customers in them. She will have a recession more
# than four times as deep as illness alone would bring, and she should not blame her
# citizens for it: they are buying their lives with it.
#
# Nor can she leave the matter to them. Each weighs her own risk correctly, but at the
# peak that is only a third of the cost, and the sick weigh none. The average citizen
# would be better off if all went out less than they choose to. That is a case for
# policy. It does not yet say how much or when, and a governor who cannot tell Ana from
# Ben must restrict them both. Lesson 6 finds the best that she can do.
#
# ### Reading
#
# Eichenbaum, Rebelo and Trabandt (2020), "The Macroeconomics of Epidemics", NBER
# Working Paper 26882. Section and equation numbers are those of the March version. The
# April numbers are from the revision of 10 April 2020.
#
# - Section 2.2 has the model. Their $\beta$ is our $\rho$, their three $\pi_s$ are our
#   three $\beta$ in other units, and the multiplier in their equation 9 is minus our
#   $L$. Find the term that the infected person's conditions lack.
# - Section 4.1 has the calibration. Multiply $A$ by normal hours, and ask what unit the
#   answer is in.
# - Section 4.3 credits the milder epidemic to the caution of the susceptible. Compare
#   that with the right panel in our part 3.

# %% [markdown] tags=["exercise"]
# **Now do the [exercises](../exercises/05_sir_macro.ipynb).** Must every life saved
# cost output? One of them says no, and the [solutions](../solutions/05_sir_macro.ipynb)
# say why.

# %% [markdown]
# Go on to [lesson 6](06_containment.ipynb), or on the core route to [lesson
# 7](07_supply.ipynb). Or go back to [lesson 4](04_distancing.ipynb) or the
# [contents](index.ipynb).
