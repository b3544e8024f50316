namespace Packfront;

/// <summary>Describes a <see cref="Problem"/> step by step. Each step returns a new builder, so one can be the base of many.</summary>
/// <remarks>
/// Values are exact decimals, and may be zero or negative. Counted in its smallest decimal place, the absolute values of one goal
/// or limit may sum to at most 2⁶³ − 1; past that, the step that adds it throws a <see cref="ProblemException"/>.
/// </remarks>
/// <typeparam name="T">The caller's own type for an item.</typeparam>
public sealed class ProblemBuilder<T>
{
    private readonly T[] items;
    private readonly string[] ids;
    private readonly Goal[] goals;
    private readonly Limit[] limits;

    internal ProblemBuilder(T[] items, string[] ids, Goal[] goals, Limit[] limits)
    {
        this.items = items;
        this.ids = ids;
        this.goals = goals;
        this.limits = limits;
    }

    /// <summary>Adds a goal: the sum of <paramref name="value"/> over the chosen items should be large.</summary>
    public ProblemBuilder<T> Maximize(string name, Func<T, decimal> value) => WithGoal(name, Sense.Maximize, value);

    /// <summary>Adds a goal: the sum of <paramref name="value"/> over the chosen items should be small.</summary>
    public ProblemBuilder<T> Minimize(string name, Func<T, decimal> value) => WithGoal(name, Sense.Minimize, value);

    /// <summary>Adds a budget: the sum of <paramref name="value"/> over the chosen items may not exceed <paramref name="bound"/>.</summary>
    public ProblemBuilder<T> AtMost(string name, Func<T, decimal> value, decimal bound) => WithLimit(name, Relation.AtMost, value, bound);

    /// <summary>Adds a minimum: the sum of <paramref name="value"/> over the chosen items must reach <paramref name="bound"/>.</summary>
    public ProblemBuilder<T> AtLeast(string name, Func<T, decimal> value, decimal bound) => WithLimit(name, Relation.AtLeast, value, bound);

    /// <summary>Adds an equation: the sum of <paramref name="value"/> over the chosen items must equal <paramref name="bound"/>.</summary>
    public ProblemBuilder<T> Exactly(string name, Func<T, decimal> value, decimal bound) => WithLimit(name, Relation.Exactly, value, bound);

    /// <summary>Makes the problem.</summary>
    /// <exception cref="ProblemException">There is no goal, two goals share a name, or an id is empty or repeated.</exception>
    public Problem Build() => new(ids, goals, limits);

    private ProblemBuilder<T> WithGoal(string name, Sense sense, Func<T, decimal> value) =>
        new(items, ids, [.. goals, new Goal(name, sense, Read(name, value))], limits);

    private ProblemBuilder<T> WithLimit(string name, Relation relation, Func<T, decimal> value, decimal bound) =>
        new(items, ids, goals, [.. limits, new Limit(name, relation, bound, Read(name, value))]);

    private decimal[] Read(string name, Func<T, decimal> value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(value);
        return Array.ConvertAll(items, item => value(item));
    }
}
