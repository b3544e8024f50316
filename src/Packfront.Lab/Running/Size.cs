namespace Packfront.Lab;

/// <summary>An instance's size, which decides the papers' settings. An unpublished size takes those of the nearest published one.</summary>
internal readonly record struct Size(int Items, int Goals)
{
    /// <summary>0, 1 or 2, for 250, 500 or 750 items.</summary>
    public int ItemClass => Items < 375 ? 0 : Items < 625 ? 1 : 2;

    /// <summary>0, 1 or 2, for 2, 3 or 4 goals.</summary>
    public int GoalClass => Math.Clamp(Goals, 2, 4) - 2;

    /// <summary>Zitzler and Thiele's population size, on which MOHEDA, s-MEDA/D and M-PAES base theirs.</summary>
    public int Base => 150 + (50 * (ItemClass + GoalClass));

    public long StandardBudget => 500L * Base;

    /// <summary>The rate at which mutation flips this many bits on average.</summary>
    public double RateFor(double bits) => Math.Min(1, bits / Math.Max(1, Items));
}
