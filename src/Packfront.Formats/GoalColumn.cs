namespace Packfront.Formats;

/// <summary>A table's column whose sum over the chosen items is a goal.</summary>
/// <param name="name">The column's heading; <c>count</c> is the number of items chosen, unless a column has that heading.</param>
/// <param name="sense">Which way is better.</param>
public sealed class GoalColumn(string name, Sense sense)
{
    /// <summary>The column's heading.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>Which way is better.</summary>
    public Sense Sense { get; } = sense;
}
