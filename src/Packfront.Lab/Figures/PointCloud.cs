using Packfront.Indicators;

namespace Packfront.Lab.Figures;

/// <summary>A named front.</summary>
internal sealed record PointCloud(string Name, PointSet Points)
{
    /// <inheritdoc cref="Series.IsReference"/>
    public bool IsReference { get; init; }

    /// <summary>One goal's values, in the user's units.</summary>
    public IEnumerable<double> ValuesOf(int goal) => Enumerable.Range(0, Points.Count).Select(index => Points.ValueAt(index, goal));

    /// <summary>The name, and how many of the points a panel with room for this many shows.</summary>
    public string CaptionFor(int most) => Points.Count <= most ? Name : Invariant($"{Name} ({most:N0} of {Points.Count:N0} points)");
}
