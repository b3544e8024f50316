namespace Packfront;

/// <summary>A sum over the chosen items that must respect a bound, such as a budget.</summary>
public sealed class Limit
{
    internal Limit(string name, Relation relation, decimal bound, decimal[] values)
    {
        Name = name;
        Relation = relation;
        Bound = bound;
        Values = Array.AsReadOnly(values);
        Column = ScaledColumn.From(name, values);
    }

    /// <summary>The user's name for what is summed.</summary>
    public string Name { get; }

    /// <summary>How the total must compare with <see cref="Bound"/>.</summary>
    public Relation Relation { get; }

    /// <summary>The bound, in the units of <see cref="Values"/>.</summary>
    public decimal Bound { get; }

    /// <summary>What each item adds, in the order of <see cref="Problem.Items"/>.</summary>
    public IReadOnlyList<decimal> Values { get; }

    internal ScaledColumn Column { get; }
}
