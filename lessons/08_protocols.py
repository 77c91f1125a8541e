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
# # Lesson 8: Which firms should bear safety rules?
#
# It is September 2020, and Chile is coming out of lockdown. Only 3 people in 100 have
# had the virus, and a vaccine is nine months away. The economy minister has a list of
# 60 safety rules for firms that reopen: masks, screens, cleaning, buses for staff. The
# package is called a **protocol**, and it is not cheap.
#
# The health minister wants protocols in every firm. Small businesses say that would
# finish them, and want none. Officials offer a compromise: cover the three sectors that
# employ the most people, which are trade, real estate and manufacturing. The economy
# minister must choose, sector by sector, and we will try every choice that she has. The
# model is that of Alexandre Janiak, Caio Machado and Javier Turén (2021), with their
# figures for Chile.
#
# **You will learn to** follow a cost from one firm to a whole sector, find the policies
# that cannot be beaten, and rank targets by value for money. **You need**
# [lesson 1](01_sir.ipynb), and the idea from [lesson 7](07_supply.ipynb) that illness
# itself costs output.
#
# | Part | Minutes |
# |:--|--:|
# | 1. One firm, and then a sector | 13 |
# | 2. Where people meet | 7 |
# | 3. Everywhere or nowhere | 11 |
# | 4. Pick your sectors | 15 |
# | 5. Does targeting survive? | 14 |
# | 6. Lives, the sandbox, and the minister's answer | 15 |

# %%
try:
    from epicourse.views import protocols as views
except ModuleNotFoundError as missing:
    advice = "Install epicourse: run `pip install .` in the folder that you cloned."
    raise ModuleNotFoundError(f"{missing}. {advice}") from None

# %% [markdown]
# ## 1. One firm, and then a sector
#
# Take a hotel. It needs $F$ workers just to open its doors, which is its **fixed
# cost**. With $n$ more in production, it makes
#
# $$
# a \, (n / \tau)^{\alpha}.
# $$
#
# Here $a$ is its **productivity**, which differs from one hotel to the next. The power
# $\alpha$ (alpha) is 0.85, so each extra worker adds a little less than the last. And
# $\tau$ (tau) is the time that it takes to do an hour's work, which is normally 1.
#
# Protocols raise both costs. Someone must write the safety plan and guard the entrance,
# however small the hotel, so $F$ goes from 6.8 workers to 8.3. And everyone spends time
# on masks and cleaning, so $\tau$ goes up by 7.3%. That is the **variable cost**.
#
# The hotel hires until the last worker just earns the wage, so the wage equals the
# derivative of output: $\alpha \times \text{output} / n$. Its $n$ production workers
# therefore get a share $\alpha$ of its output, and $1 - \alpha$ is left to pay for $F$.
# Counted in wages,
#
# $$
# \text{profit} = \frac{1 - \alpha}{\alpha}\, n - F .
# $$
#
# To break even it therefore needs 5.7 production workers for each one in $F$: 38 before
# protocols, and 47 after. More productive hotels hire more, so there is a **cutoff**, a
# productivity below which a hotel is too small to cover its fixed cost. Protocols raise
# the cutoff, and the smallest firms close. The small businesses have a point.

# %%
views.predict_hotel_output()

# %%
views.firm()

# %% [markdown]
# **Try it.** Press *Fixed cost only*. The shaded hotels close, and output hardly moves.
# Now press *Variable cost only*. Output falls by 5.8%, and nobody closes. (Exercise 1
# asks why not.) With both, the sector loses 7.4%. The cost that makes the headlines is
# not the one that does most of the damage.
#
# To see why, add up the firms. A sector has $\ell$ workers who are well, as a share of
# normal. Workers stay in their own sector, and its wage moves until all have a job.
# Productivity follows a **Pareto distribution**: the share of possible firms above $a$
# is $a^{-\varepsilon}$, where $\varepsilon$ (epsilon) is about 14 for hotels. Protocols
# raise their $F$ by 23%, and three things follow.
#
# 1. **Fewer firms.** The average hotel must be 23% bigger, so the same workers fill
#    only 0.813 times as many.
# 2. **Better firms.** Those that close are the least productive, so average
#    productivity is multiplied by 1.015.
# 3. **Bigger firms.** On average they have 23% more staff, which multiplies their
#    output by $1.23^{0.85}$, or 1.192.
#
# Together they make 0.813 × 1.015 × 1.192 = 0.98, so better and bigger firms almost
# make up for fewer. Nothing makes up for $\tau$. In general, with $F_0$ the normal
# fixed cost, a sector's output as a share of normal is
#
# $$
# y = \ell^{\,1 - 1/\varepsilon} \; (F / F_0)^{\,\alpha - 1 + 1/\varepsilon} \; \tau^{-\alpha}.
# $$
#
# For hotels the middle power is only −0.08. The first power is 0.93, so a sector that
# loses 10% of its workers to illness loses about 9% of its output.
#
# <details>
# <summary>Optional: where the powers come from</summary>
#
# Wherever the cutoff lies, the firms above it have the same spread of sizes *relative
# to the smallest*. The smallest firm's size is proportional to $F$, so the average
# firm's is too, and the number of firms is proportional to $\ell / F$. It is also
# proportional to $\text{cutoff}^{\,-\varepsilon}$, so productivity goes with
# $(\ell/F)^{-1/\varepsilon}$. Each firm's staff multiplies its output by
# $(F / \tau)^{\alpha}$. Multiply the three, and collect the powers.
#
# </details>

# %% [markdown] tags=["walkthrough"]
# The paper takes the long way, and works out the cutoff and output *in levels*: as
# actual amounts, with every constant kept. The constant `spread` comes from averaging
# over the Pareto distribution. Let us check that dividing its output by normal output
# gives our short formula, which is the one that the package uses.

# %% tags=["walkthrough"]
import numpy as np

from epicourse import FirmProtocols, Sector


def output_in_levels(workers, F, tau, alpha=0.85, epsilon=14.198):
    spread = epsilon / (epsilon - 1 / (1 - alpha))  # average size over smallest size
    smallest = alpha / (1 - alpha) * F
    firms = workers / (spread * smallest + F)
    cutoff = firms ** (-1 / epsilon)
    return firms * spread * cutoff * (smallest / tau) ** alpha


normal = output_in_levels(0.022, F=6.782, tau=1)
covered = output_in_levels(0.022, F=6.782 + 1.56, tau=1.073)
print(f"Hotels under protocols make {covered / normal:.1%} of normal")

nobody_ill = FirmProtocols(initial_infected=0, initial_resolving=0, initial_dead=0)
hotels = nobody_ill.solve(["Hotels"]).sector_output[0, 7]  # day 0, eighth sector
assert np.isclose(hotels, covered / normal)

# %% [markdown]
# ## 2. Where people meet
#
# Count only the meetings that would pass on the virus if one side had it. A Chilean has
# 0.34 of them a day. A case is infectious for 5 days, so $R_0$ is about 1.7.
#
# The paper treats a household as one person, so meetings at home do not count. Of every
# 100 other meetings, 23 are at leisure, where protocols cannot reach. The other 77 are
# in firms: 5 between colleagues, 19 between a worker and a customer, and 53 between
# customers. So a shop's protocol mostly protects people who work somewhere else, and
# the shop has little reason to pay for it unasked. This is [lesson
# 5](05_sir_macro.ipynb)'s externality, with a firm in place of the household.
#
# The paper divides firms' meetings among ten sectors, according to how many of each
# one's jobs are done at arm's length or closer. *Other services* are social and
# personal ones, such as education and health care. *Trade* is shops and wholesalers.
# *Real estate* includes finance and office services, and *Hotels* includes restaurants.

# %%
views.predict_whom_to_spare()

# %%
views.contacts_and_output()

# %% [markdown]
# Sectors above the line have more than their share of meetings. A protocol's benefit
# goes with a sector's meetings, and its cost with the sector's output, so keep this
# picture in mind.
#
# ## 3. Everywhere or nowhere
#
# Now let the virus and the economy act on each other. A new case works and shops for 5
# days without knowing. Then they stay at home ill for 10 days, and 1% die. Everyone who
# is neither at home nor dead is **active**.
#
# **Illness cuts output.** A sector's $\ell$ is the share of its workers who are active,
# and part 1 turns that into its output $y$. National output is the product of the ten
# sectors' outputs, each raised to its normal share. So losing 1% in a sector that makes
# a tenth of output costs the nation 0.1%.
#
# **Output makes meetings.** Half as many meals out means half as many meetings in
# restaurants. Protocols make a share $x$ of those that remain safe, and we call $x$
# their **effectiveness**. In a covered sector,
#
# $$
# \text{meetings} = \text{normal meetings} \times y \times (1 - x).
# $$
#
# Nobody knows $x$. The paper mostly uses 50%.
#
# **Meetings make cases.** Everyone whom you meet is active, so with $I$ the share who
# are infectious,
#
# $$
# \text{new cases} = S \times \text{meetings a person} \times \frac{I}{\text{active}}.
# $$
#
# Is there a brake here? The more are ill, the less is made, and the fewer meet. In
# lesson 5 a recession did make each person safer. Here it does not, because meetings
# fall only about in step with the number of people left to have them. You meet as many
# people as before, and with the ill at home, the infectious are a larger share of them.
#
# So the wave is *bigger* than lesson 1's at the same $R_0$. With no protocols 79% catch
# the virus, where plain SIR gives 68%.

# %% [markdown] tags=["walkthrough"]
# Here is the whole loop for a country with one sector and no protocols, so $x = 0$. Cut
# the time at home to almost nothing, and lesson 1 comes back. The package does the same
# for ten sectors, and keeps track of which sectors' workers meet each other.


# %% tags=["walkthrough"]
def ever_infected(days_at_home):
    S, I, at_home, dead, dt = 0.97188, 0.00052, 0.001, 0.0006, 0.02
    for _ in range(round(273 / dt)):
        active = 1 - at_home - dead
        y = active ** (1 - 1 / 13)  # a typical epsilon
        meetings = 0.1304 * y  # in firms; each takes two people
        each = 0.0795 + 2 * meetings / active  # with leisure: normally 0.34 a day
        new_cases = S * each * I / active
        S, I, at_home, dead = (
            S - new_cases * dt,
            I + (new_cases - I / 5) * dt,
            at_home + (I / 5 - at_home / days_at_home) * dt,
            dead + 0.01 * at_home / days_at_home * dt,
        )
    return 1 - S


print(f"Ten days: {ever_infected(10):.0%}. Hardly any: {ever_infected(0.02):.0%}")

whole = Sector(name="All", output_share=1, employment_share=1, contact_share=1)
run = FirmProtocols(sectors=[whole]).solve()
assert np.isclose(run.summary()["ever_infected"], ever_infected(10), atol=0.001)

# %% [markdown]
# We score a policy in two ways. One is **deaths** by day 273, when the vaccine arrives.
# These include the 0.06% who had died before we start. The other is its **loss**: the
# share by which output over those nine months falls short of output with *no
# protocols*, wave and all. Later days are discounted slightly. A negative loss is a
# gain. (This is not lesson 5's $L$. The paper calls it the consumption-equivalent
# loss.)

# %%
views.predict_perfect_rules()

# %%
views.everywhere()

# %% [markdown]
# The figure opens at an effectiveness of 30%, which is a bad bargain. The country pays
# for protocols and still has a wave, and the loss is 2.6%.
#
# **Try it.** Slide effectiveness up in steps, and watch the first number in the
# sentence. At 50% each case causes 0.99 more. That is just under 1, so the wave is
# gone: deaths fall from 0.82% to 0.08%. Going on to 100% adds almost nothing. The loss
# only moves from 1.2% to 1.1%, because there is hardly any sickness left to save.
#
# So there seems to be a plain trade-off, with lives on one side and output on the
# other. But 50% everywhere only *just* stops the wave, and some sectors are
# contributing much less to that than they cost.
#
# ## 4. Pick your sectors
#
# From here on, effectiveness is 50% unless you move it.

# %%
views.predict_free_lunches()

# %% [markdown]
# The switches start on the officials' compromise. On the right is a dot for every
# possible policy, with yours marked. You want to be low and to the left.
#
# **Try it.** Find a policy that no other beats on both counts. Use the picture in part
# 2, and *Pin this run* to keep your best so far. Then find another, with deaths under
# 0.1% and no loss of output.

# %%
views.pick()

# %% [markdown]
# The compromise is worse than either extreme for output, with a loss of 1.8%, and it
# prevents only a fifth of the deaths. Its three sectors bear 59% of the cost of
# covering everyone, and hold only 36% of the meetings.
#
# A policy is **efficient** if no other does better on one count without doing worse on
# the other. The efficient policies make up the **frontier**. Whatever the minister
# thinks a life is worth, she should choose one of them.
#
# The paper does not compute the frontier. It ranks the sectors by their meetings, and
# covers the first one, then the first two, and so on. The large dots are those
# policies, marked with the number of sectors covered. The two beside "all" are eight
# and nine.

# %%
views.frontier()

# %% [markdown]
# Follow the ranking from *none*, at the right. The first four sectors all save lives
# *and* raise output, by 0.9% in the end. With **the paper's six**, which add transport
# and manufacturing, deaths are down to 0.14% and output is still ahead. This is the
# paper's main result: a well-aimed protocol pays for itself in workers who do not fall
# ill. Five and six just miss the frontier, whose own policies are the small dots on the
# line.
#
# Then comes the seventh, real estate, and the loss jumps by 1.3 points. The ranking
# looked at what each sector would do for the epidemic, and never at what it would cost.
# Anyone shopping on a budget knows the cure:
#
# $$
# \text{value for money} = \frac{\text{share of meetings}}{\text{national output lost by covering the sector}} .
# $$
#
# The cost comes from part 1: it is the sector's own loss times its share of output.

# %%
views.sectors()

# %% [markdown]
# Real estate drops to last. Mining and utilities move up, since covering them does
# little but costs even less.
#
# **Try it.** Go back to the frontier and switch on *Rank by value for money*. The old
# ranking stays as hollow dots. From six sectors on, every step is now efficient. The
# first six rows of the table, which are not the paper's six, are the policy that is
# **best for output**. The first nine are **all but real estate**. That has fewer deaths
# than the paper's seven, 0.096% against 0.101%, and it gains 0.15% where that loses
# 0.87%.
#
# Then lower effectiveness to 35%. All the policies are solved again, and the best gain
# shrinks to 0.2%.
#
# ## 5. Does targeting survive?
#
# How many sectors it pays to cover depends on the size of the wave, and the model's
# contact rates date from before people took any care. The figure follows the paper's
# ranking through other epidemics, and opens on one in which many people work and shop
# from home. Press the buttons as you read.

# %%
views.experiments()

# %% [markdown]
# - **Telework** removes some meetings at no cost. The paper does not print how many, so
#   *our 26% is a stand-in*, chosen to give the $R_0$ that it reports. If only workers'
#   meetings go, little changes, as workers were a small part of those meeting. If
#   customers' go too, the best number of sectors falls from four to two.
# - **Low contagion.** Cases grow by 3.5% a day instead of 14%. One sector is now enough
#   to stop most of the wave, and two still give a gain. Covering all ten loses 3.3%.
#
# Now press *As before*, and slide $R_0$ up to 2.5. The gain all but vanishes. The
# further $R_0$ is above 1, the fewer cases a given cut in meetings prevents.
#
# <details>
# <summary>Optional: the button for only colleagues</summary>
#
# Suppose that all meetings in firms were among their own staff. The few workers in
# other services would have 1.8 a day each, so $R_0$ leaps to 8.9. Yet only 54% catch
# the virus instead of 79%, because it struggles to get out of the busy sectors. The
# paper stops there. We add that *no* step of the ranking now pays: halving an $R_0$
# like that does not save the staff, and there are no customers to protect.
#
# </details>
#
# ### Less to reach, or less to save
#
# Protocols pay here because they reach most of the spread, and because every case costs
# 10 days of work. Both are generous. Lesson 6 puts only a third of the spread in shops
# and at work, and in lesson 2, 40% of cases never miss a day. We change each in turn,
# at the same $R_0$.
#
# | | The paper's six | The best policy for output |
# |:--|--:|--:|
# | As before | gain 0.4% | gains 0.9% |
# | Firms hold half of meetings | lose 1.0% | gains 0.2% |
# | The average case misses 6 days | lose 0.7% | gains 0.2% |
#
# Either change overturns the paper's main result. Some targeting still pays, but
# little.
#
# ### Too few inspectors
#
# Rules that nobody enforces are not followed. Say that a sector can be partly covered,
# with the cost and the effect both in proportion.

# %%
views.predict_inspectors()

# %%
views.enforcement()

# %% [markdown]
# With inspectors for half of all workers, targeting has 0.31% die and an even spread
# 0.55%. It wins on both counts until there are enough to cover 94%, when there is
# little left to choose.
#
# ### If the vaccine is late
#
# Every number so far has assumed a vaccine on day 273. Here are the paper's six
# sectors, with the vaccine three months late.

# %%
views.late_vaccine()

# %% [markdown]
# Six sectors do not stop the wave. They slow it so much that it peaks on day 199, and
# the vaccine cuts off its tail. Deaths are 0.14% on day 273 and 0.16% on day 364, and
# would end at 0.17%.
#
# The date matters still more for output. An unchecked wave is paid for once, and
# protocols are paid for daily. With this delay the six sectors' gain of 0.4% is already
# a loss of 0.2%. Slide on to two years, and only the first sector still pays. Slide
# back to day 182, and even covering all ten does. "Protocols pay for themselves" is a
# statement about a deadline.
#
# ## 6. Lives, the sandbox, and the minister's answer
#
# The loss counts a death only as a few months of missing work. So the best policy for
# output is not the best policy, unless lives are worth nothing more. The frontier lets
# us ask what each further life costs. The loss lasts until the vaccine, which is 0.75
# of a year away, and
#
# $$
# \text{cost of a life} = \frac{\text{years to the vaccine} \times \text{extra loss}}{\text{fall in deaths}},
# $$
#
# in years of one person's output.
#
# | Policy | Deaths | Loss | Cost of each further life |
# |:--|--:|--:|--:|
# | Best for output | 0.302% | −0.90% | |
# | All but real estate | 0.096% | −0.15% | 3 years |
# | All ten | 0.080% | 1.19% | 61 years |
#
# Lesson 5 met two values of a life, USD 2.0 million and USD 9.3 million. Over its
# income of USD 58,000, they are 34 years and 160. At either one, all but real estate is
# a bargain. At the higher one, so is covering all ten, and the health minister was
# right all along.
#
# ### Sandbox
#
# Find a Chile in which covering all ten sectors raises output. Then make the vaccine as
# late as you can, and see which sectors you would still cover.

# %%
views.sandbox()

# %% [markdown]
# <details>
# <summary>What we found</summary>
#
# All ten give a gain if protocols cost half the paper's estimate, or if the vaccine
# comes in six months. Better protocols alone never do it.
#
# With a vaccine on day 546, the top four just break even, and still prevent more than
# half of the deaths. All but real estate then costs 1.1% of output. That is 2 years for
# each life saved against no protocols, so we would keep it.
#
# </details>
#
# ### Ours against the paper
#
# We use the paper's tables, with nothing tuned. Its text gives 27 figures to check: 22
# agree, 4 are near and 1 differs. We added the frontier, value for money, the cost of a
# life, the late vaccine, the fiercer epidemics and the table in part 5.

# %%
views.against_the_paper()

# %% [markdown]
# ### What the model leaves out
#
# - **Fear.** Nobody stays away from a risky shop, or comes back to a safe one. Fear
#   would shrink the wave that protocols prevent, but it would also give them customers
#   to win back.
# - **The pain of closing.** Workers find a new firm the same day, and closed firms
#   reopen at no cost. Real closures mean unemployment and lost savings, so the fixed
#   cost matters more than it does here.
# - **Links between sectors.** No sector needs a minimum crew, as lesson 7's core did.
#   Utilities might deserve protocols for that reason alone.
# - **Measured risk.** Working at arm's length stands in for passing on the virus, and
#   one effectiveness serves for every sector. Meetings and output also come from
#   different surveys, which may draw a sector's borders differently. That could
#   exaggerate other services.
# - **Changing course.** Protocols stay on for all nine months, even after a wave has
#   passed.
#
# ### The minister's answer
#
# She should turn down both "none" and the compromise. Each is beaten on lives and
# output at once, by more than a hundred other policies. She should rank the sectors by
# meetings per unit of cost and work down the list. On the paper's figures, the first
# six by that measure each add to output, and the next three save lives so cheaply that
# she should cover them too. Real estate turns on the value of a life. She should not
# promise that the rules will pay for themselves, since a late vaccine, milder cases or
# more spread outside firms would each make her wrong. The lives are the sturdier
# reason.
#
# She should also hold the stopping point loosely, because these policies put the
# reproduction number very near 1. Take a life at 160 years. She should then cover all
# ten sectors if protocols are 45% effective, eight if they are 60% effective, and only
# three under low contagion. It would be worth a great deal to know how much meeting
# less really helps. [Lesson 9](09_evidence.ipynb) asks what the data can tell us.
#
# ### Reading
#
# Janiak, Machado and Turén (2021), "Covid-19 contagion, economic activity and business
# reopening protocols", *Journal of Economic Behavior and Organization* 182.
#
# - Section 3.1 has the firms. It writes $\chi$ for our $F_0$, and $\eta$ for what
#   protocols add. Its last formula for output is off by a constant factor. Why does
#   that change none of its results?
# - Section 4.2 builds the contact rates from three surveys, of which only one is
#   Chilean. Which step would you most like to check?
# - Section 5.3 names six sectors. Compare them with the column $h_j$ of Table 3.

# %% [markdown] tags=["exercise"]
# **Now do the [exercises](../exercises/08_protocols.ipynb).** You will design a country
# in which the paper's ranking starts in the wrong place. Ours is in the
# [solutions](../solutions/08_protocols.ipynb).

# %% [markdown]
# Go on to [lesson 9](09_evidence.ipynb), back to [lesson 7](07_supply.ipynb), or to the
# [contents](index.ipynb).
