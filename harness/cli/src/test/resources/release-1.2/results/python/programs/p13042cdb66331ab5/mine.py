def mirror(x, jump):
    return 2 * x.mean(axis=0) - x
