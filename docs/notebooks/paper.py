# %% [markdown]
# # The paper, recomputed

# %%
from permfam import Registry

print(Registry.from_permutation("6 7 3 5 4 1 2"))
