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
# # Lesson 4: Won't people protect themselves?
#
# A director of public health has a forecast on her desk. In nine months, 21% of the
# country will be infected at once. Her deputy waves it away. "That model has people
# walking into a plague with their eyes shut. Real people will keep their distance. The
# wave will be lower, and it will come months later, so we have time to build wards. And
# if we add a lockdown, we get the benefit of that on top."
#
# He has made three claims: lower, later, and on top. The wards are due in week 50, so
# she needs to know about the second, and the cabinet is asking about the third. Until
# now people did only what they were told. Here they will choose, in a model adapted
# from a paper by Yoseph Getachew (2021).
#
# **Whose model is this?** The preferences, the two medical measures and most of the
# numbers are the paper's. We have changed how people judge their risk, how deadly the
# disease is, and how a lockdown works. Parts 1 to 5 teach **our version**, whose
# results should not be attributed to him. Part 6 shows **the paper's**.
#
# **You will learn to** derive how much care a person takes, work out what staying well
# is worth, and see how a policy changes when people respond to it. **You need** [lesson
# 1](01_sir.ipynb), and to know that at a maximum or minimum the derivative is zero.
#
# | Part | Minutes |
# |:--|--:|
# | 1. How careful should you be? | 8 |
# | 2. What is there to lose? | 15 |
# | 3. Lower, and later? | 12 |
# | 4. Vaccines, treatment and patience | 12 |
# | 5. An order on top | 12 |
# | 6. The paper's own version | 6 |
# | 7. Sandbox, and the director's answer | 10 |

# %%
try:
    from epicourse.views import distancing as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. How careful should you be?
#
# Time now runs in weeks. The contact rate is $\beta = 0.86$ a week. An illness lasts 18
# days, so a share $\gamma = 7/18$ of cases end each week, and $R_0$ is 2.2. Unlike
# lesson 1's fever this disease kills, in 1.3% of cases. It starts with 50 people in a
# country of 330 million. We keep the paper's step of a whole week, so the wave is a
# little larger than lesson 1's formulas say.
#
# If you take no care, your chance of infection this week is $\beta I$, as in lesson 1.
# Call that the **raw risk**. You can lower it by **distancing**: no handshakes, no
# hugs, no visits. Write the amount as $\chi$ (chi). Your chance of infection becomes
#
# $$
# \beta I\, (1 - a \chi),
# $$
#
# where the **efficacy** $a$ says how well distancing works. It is 1 unless we say
# otherwise, so $\chi = 0.3$ removes three tenths of your risk.
#
# Distancing costs no money, and you go to work as usual. But it is lonely. Economists
# score how well life is going in units of **utility**, on a scale where being dead
# scores zero. Here a normal week is worth 0.82, and distancing takes away $\chi^2/2$,
# so $\chi = 0.3$ spoils about 5% of your week. The square says that the first handshake
# is easy to give up and the last visit is hard. Being infected has a cost too, which we
# call the **loss**, $L$. So you choose $\chi$ to make this as small as you can:
#
# $$
# \underbrace{\chi^2 / 2}_{\text{loneliness}} \; + \;
# \underbrace{\beta I\, (1 - a\chi)\, L}_{\text{expected loss}}.
# $$
#
# The derivative is $\chi - a\,\beta I L$. Set it to zero, and you have the whole of
# this lesson's economics:
#
# $$
# \chi = a \times \beta I \times L.
# $$
#
# **Care is efficacy, times risk, times what you have to lose.** (It stops at $1/a$,
# where no risk is left.) If 5% are infected and the loss is 10, the raw risk is 4.3%
# and you choose 0.43. The infected and the recovered have nothing to lose, so they
# choose zero.
#
# ## 2. What is there to lose?
#
# The loss compares two futures. Let $U^s$, $U^i$ and $U^r$ be the utility that a
# susceptible, an infected and a recovered person can expect over the rest of their
# lives. (The letters are labels, not powers.) A prime marks next week. People are a
# little impatient, so next week counts for only $\rho$ (rho) times this one. This
# **discount factor** comes to 0.96 over a year. An infection shows itself next week, so
#
# $$
# L = \rho\, (U^{s\,\prime} - U^{i\,\prime}).
# $$
#
# Each of the three values is this week's utility plus the discounted value of wherever
# you may be next week. In the background is the paper's economy, where people choose
# their hours and spend what they earn. That is where a normal week's utility $u$ comes
# from. Illness cuts your pay, which lowers it to 0.78, written $u^i$:
#
# $$
# \begin{aligned}
# U^r &= u + \rho\, U^{r\,\prime} \\
# U^i &= u^i + \rho\, \big[(1 - \gamma)\, U^{i\,\prime} + 0.987\, \gamma\, U^{r\,\prime}\big] \\
# U^s &= u - \chi^2/2 + \rho\, U^{s\,\prime} - \beta I\, (1 - a\chi)\, L.
# \end{aligned}
# $$
#
# The first line is the same every week, so $U^r = u/(1 - \rho)$, which is 1,045. So the
# 0.82 matters: a week's consumption is worth 0.12 in the same units, which makes a life
# worth 167 years of consumption. In the second line, the 1.3% who die are missing,
# because their future is worth zero. That share of a life is nearly all that an
# infection costs: once the epidemic is over, the loss is 13.6.
#
# The third line is the awkward one. What it is worth to be susceptible depends on the
# risks ahead. Those depend on how careful everyone will be, which depends on what it is
# worth to be susceptible. We break the circle by guessing. Guess the loss in every
# week, run the epidemic forward, then run the values backward to see what losses it
# really implies. Use those as the next guess, and repeat. When the guess stops
# changing, people's forecast comes true, and we have an **equilibrium**.

# %% [markdown] tags=["walkthrough"]
# The forward loop is lesson 1 with one new line. The backward loop starts in week 260,
# when the epidemic is long over and being susceptible is as good as being immune.

# %% tags=["walkthrough"]
import numpy as np

from epicourse import Distancing

beta, gamma, rho = 0.86, 7 / 18, 0.96 ** (1 / 52)
u, u_ill = 0.819719, 0.781616
U_r = u / (1 - rho)
U_i = (u_ill + rho * 0.987 * gamma * U_r) / (1 - rho * (1 - gamma))

losses = np.zeros(260)
for _ in range(20):
    S, I, weeks = 1 - 50 / 330e6, 50 / 330e6, []
    for L in losses:  # forward
        chi = min(beta * I * L, 1)
        risk = beta * I * (1 - chi)
        weeks.append((I, chi, risk))
        S, I = S - risk * S, I + risk * S - gamma * I

    U_s = U_r
    for week in reversed(range(260)):  # backward
        I, chi, risk = weeks[week]
        losses[week] = rho * (U_s - U_i)
        U_s = u - chi**2 / 2 + rho * U_s - risk * losses[week]

epidemic = Distancing().solve()  # the package's version
assert np.allclose(np.array(weeks)[:, 0], epidemic.infected[:260], atol=1e-5)
print(f"The loss is {losses[0]:.1f} in week 0 and {losses[-1]:.1f} at the end.")

# %% [markdown]
# In week 0 the loss is only 4.4, a third of its final size, although the disease is no
# less deadly. If you dodge it now you will probably catch it later, and spend a lonely
# year trying not to. Staying well is worth little when you expect to fall ill anyway.
#
# ## 3. Lower, and later?
#
# Now for the deputy's first two claims.

# %%
views.predict_peak_week()

# %%
views.voluntary()

# %% [markdown]
# He is right that the wave is lower. The peak falls from 21% to 8.1%, and deaths from
# 1.13% of the population to 0.82%. But it is not later, and the right panel shows why.
# In week 25 distancing is 0.008. Care is proportional to risk, and for half a year the
# risk is too small to matter to anyone, while cases multiply at full speed.
#
# After that, distancing works like a thermostat. Cases rise, people take care, and
# cases fall. Then people relax, which stops cases from falling fast. Lesson 1's
# effective reproduction number has gained a factor:
#
# $$
# \text{new cases for each case} = R_0 \times S \times (1 - a\chi).
# $$
#
# Without distancing the wave turns only when $S$ has fallen to $1/R_0$, which is 45%.
# Here it turns with 74% still susceptible. But a thermostat cannot switch the disease
# off, since no cases would mean no care. The epidemic drags on until immunity takes
# over. In the end 63% catch it instead of 87%, and the threshold is 55%. What
# distancing removes is most of the overshoot.
#
# **Try it.** Press *Like flu*, with a fatality of 0.1%, and people hardly bother. Press
# *Deadlier*, at 5%, and the peak is only 2.7%. A low wave is not always good news: it
# may be low because the disease is terrifying. In neither case does the peak come later
# than it would with no distancing.
#
# ## 4. Vaccines, treatment and patience
#
# Now vaccinate a share $v$ of the susceptible at the start of each week, which makes
# them immune. With chance $v$, then, this week's care was not needed, and the rule
# becomes
#
# $$
# \chi = (1 - v) \times a \times \beta I \times L.
# $$
#
# The paper draws two propositions from its version of this rule. The first is that care
# is proportional to the loss, and is greater among more patient people. The second is
# that a vaccine makes people less careful.

# %%
views.predict_vaccine_care()

# %% [markdown]
# To test them we must separate people's attitude from their circumstances. The middle
# panel shows the care that they actually take. The right panel shows the care that they
# *would* take at a fixed raw risk of 1%.

# %%
views.hopes()

# %% [markdown]
# **The second proposition fails while the wave lies ahead.** It holds if $L$ stays
# fixed, since $1 - v$ is below 1. But $L$ does not stay fixed. With 0.5% vaccinated
# each week, fewer people will ever be infected, and you may be one of those who are
# spared. The loss in week 0 rises from 4.4 to 8.1, which swamps the other effect. Hope
# makes people careful. This is not our doing: a vaccine raises distancing in the
# paper's own version too.
#
# And yet the middle panel shows *less* distancing, with a peak of 0.31 instead of 0.44,
# because there are fewer cases to fear. Someone who looked only at behaviour would
# conclude that the vaccine had made people careless, and would have it backwards.
#
# **The first proposition holds.** Press *More patient*, which raises the yearly
# discount factor to 0.98. That doubles the value of a life, and so doubles the care
# taken at any risk. The peak falls to 4.8%.
#
# Last, press *Treatment*. Now 20% of new cases go to hospital, where they recover
# sooner and infect almost nobody. This does delay the wave, to week 54. Treatment works
# on the first fifty cases as well as it does at the peak, which is just what fear
# cannot do.
#
# ## 5. An order on top
#
# The deputy's third claim was that a lockdown adds to what people do for themselves. So
# keep a share $r$ of everyone at home, taking turns. As in lesson 1, that multiplies
# new cases by $(1 - r)^2$. Those who are out still choose their own distancing, now
# facing a raw risk of $\beta (1 - r) I$.
#
# Nobody here can work from home. The way to pay for it is the paper's: those at home
# get a benefit that leaves them as well off as a worker, and each worker pays an equal
# tax to cover it.

# %%
views.predict_lives_saved()

# %%
views.lockdown()

# %% [markdown]
# Look at the middle panel, inside the shaded weeks. Without the order, distancing would
# have reached 0.44. With it, it reaches 0.14. People are no less cautious by nature.
# The order lowers their risk, so they take less care, and the government ends up doing
# at great expense much of what they would have done themselves. This is called
# **crowding out**.
#
# Deaths hardly change for a different reason. The order ends with the country still
# short of the threshold, so the cases that it held back arrive in a second wave, and
# the share who ever catch it is still 63%. Among careless people, breaking one wave
# into two cuts a huge overshoot. Here private care had removed most of that already,
# and what is left happens in the long tail, after this order has gone.
#
# The bill is real, though. Output falls by 12%, and each worker pays 15% of normal
# earnings in tax. Output falls by less than the 20% who are at home because the tax
# leaves workers poorer, and they make up for it with longer hours.
#
# So was the order useless? Not quite. It cuts the peak from 8.1% to 3.4%, which matters
# if beds are short, and it spares people much loneliness. Counting everything, a
# susceptible person in week 0 expects to lose 0.89% of a life's value without it and
# 0.87% with it. That is a thin gain, and it rests on a generous assumption: that being
# kept at home, unlike choosing to keep your distance, is not lonely.
#
# **Try it.** Press *Hard*, which keeps 40% at home. The tax rises to 35%, people all
# but stop distancing, and the second wave peaks at 6.7%. People are now worse off than
# with no order at all.
#
# ## 6. The paper's own version
#
# The paper differs from us in how people judge their risk. Their chance of infection is
# $1 - a\chi$, with no $\beta I$ in front. The epidemic itself spreads in the usual way,
# but they act as if infection were certain this week unless they take care, even with
# 50 cases in the country. So their distancing never changes.
#
# Its disease is also far deadlier than ours. The rates in its Table 1 give deaths of
# 3.6% with no distancing, while its text reports over 20%. An 18-day illness and a
# higher death rate bring most of its figures back, and finding that rate is exercise 4.
# We use it wherever we show the paper's version.
#
# You might expect certain infection with such a disease to bring extreme care. But this
# is part 2's fatalism at its limit. Someone who expects to be infected within weeks has
# almost nothing to gain by waiting, so the loss is only 0.21, and so is $\chi$.

# %%
views.two_versions()

# %% [markdown]
# That is the deputy's picture: lower, and 19 weeks later. Constant distancing is simply
# a lower $R_0$, and may be a fair description of a fixed habit, or of people alarmed by
# news from abroad. But the delay needs both differences. Give the paper's people our
# disease, and they choose a $\chi$ of 0.01, which moves the peak by 1 week. Give our
# people the paper's disease, and the peak comes 5 weeks *sooner*. To buy time, care
# must be both early and large.
#
# The paper's lockdown is different too. It takes a small share of the susceptible out
# of the epidemic, and out of work, each week and for good.
#
# <details>
# <summary>The death rate, if you are not doing the exercise</summary>
#
# Table 1 gives 0.013 as the weekly chance that a patient dies. The figures match a
# weekly chance of 0.091, as if that were a daily rate, with an illness of 18 days. Then
# 23% of cases die. This is our inference from the results; the paper does not say so,
# and we have not seen its code.
#
# </details>
#
# ## 7. Sandbox, and the director's answer
#
# Part 5's lockdown saved almost nobody. Find two changes, to the disease or to
# medicine, that each make the very same order save many lives. Guess first, and then
# try the buttons. (Slide the share at home to zero to see the deaths without it.)

# %%
views.sandbox()

# %% [markdown]
# <details>
# <summary>What we found</summary>
#
# When the disease is *Hard to avoid*, people cannot remove the overshoot themselves,
# and the order prevents 18% of deaths. And when it is *Racing a vaccine* that reaches
# 1% a week, it prevents 85%, because the cases that it postpones never happen.
#
# </details>
#
# ### Ours against the paper
#
# Here "ours" is the paper's version as we rebuilt it, with the death rate that we
# infer. It matches 10 of 26 figures to every digit that the paper prints, comes near 13
# and misses 3. Cuts in cases, deaths and the peak are in percentage points. The results
# of parts 3 to 5 have no counterpart in the paper.

# %%
views.against_the_paper()

# %% [markdown]
# ### What the model leaves out
#
# - **Bad information.** People know this week's cases exactly. Real counts are late and
#   too low, so care comes late, and the thermostat swings in waves.
# - **Hospitals.** Fatality is the same however many are ill. If it rose at the peak,
#   part 5's lockdown would save many more lives.
# - **Care for others.** The infected take no care at all, and nobody counts the people
#   whom they might infect. That is why an order can do any good.
# - **The price of caution.** Distancing costs loneliness but no output. So with no
#   lockdown output falls by only 1%, all of it through illness and death.
#
# ### The director's answer
#
# Her deputy is right once. The wave will be far lower than forecast. But it will not be
# later: it will peak in week 39, well before her wards open, because people do not take
# care until the cases have arrived. If she needs time she must buy it, by isolating
# patients or with an order like part 5's, which holds infections to 3.4% until the
# wards are ready.
#
# And a lockdown does not simply add to people's own efforts. In large part it replaces
# them. It can be worth ordering to protect hospitals or to wait for a vaccine, but she
# should not promise the lives that a model of careless people would predict.
#
# Our least believable assumption is that caution costs no output. People who are afraid
# of a virus also stay out of shops and away from work. Lesson 5 lets them, and finds a
# recession that nobody ordered.
#
# ### Reading
#
# Getachew (2021), "Social Distancing in Macroeconomic Models", Economic Research
# Southern Africa working paper 844.
#
# - Set equation 5 beside equation 6. Which of the two depends on the number infected,
#   and which one enters the household's problem in equation 13?
# - Proposition 2 reads the effect of a vaccine off equation 31. What else in that
#   equation moves with $v$?
# - In equation 26 the vaccinated grow in proportion to their own number, which starts
#   at zero. We match the paper's figures with nobody vaccinated, so its gain from a
#   vaccine seems to come wholly from extra distancing.

# %% [markdown] tags=["exercise"]
# **Now do the [exercises](../exercises/04_distancing.ipynb).** The fourth is detective
# work: you track down the paper's death rate. Compare your trail with ours in the
# [solutions](../solutions/04_distancing.ipynb).

# %% [markdown]
# Go on to [lesson 5](05_sir_macro.ipynb), back to [lesson 3](03_contacts.ipynb), or to
# the [contents](index.ipynb).
