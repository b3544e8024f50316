namespace Packfront;

/// <summary>A sum over the chosen items that should be as large, or as small, as possible.</summary>
public sealed class Goal
{
    internal Goal(string name, Sense sense, decimal[] values)
    {
        Name = name;
        Sense = sense;
        Values = Array.AsReadOnly(values);
        Column = ScaledColumn.From(name, values);
    }

    /// <summary>The user's name for the goal.</summary>
    public string Name { get; }

    /// <summary>Which way is better.</summary>
    public Sense Sense { get; }

    /// <summary>What each item adds, in the order of <see cref="Problem.Items"/>.</summary>
    public IReadOnlyList<decimal> Values { get; }

    internal ScaledColumn Column { get; }

    /// <summary>The factor between the user's totals and the normal form, in which every goal is maximised.</summary>
    internal int Sign => Sense == Sense.Maximize ? 1 : -1;
}
