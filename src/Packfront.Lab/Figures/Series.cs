namespace Packfront.Lab.Figures;

/// <summary>Named points, in the order in which a line joins them.</summary>
internal sealed record Series(string Name, IReadOnlyList<(double X, double Y)> Points)
{
    /// <summary>A range to shade at each point, such as the runs' quartiles.</summary>
    public IReadOnlyList<(double Low, double High)>? Band { get; init; }

    /// <summary>Whether it is a yardstick, such as the true front: black, and in every panel.</summary>
    public bool IsReference { get; init; }
}
