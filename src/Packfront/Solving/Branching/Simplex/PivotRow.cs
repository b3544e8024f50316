namespace Packfront.Solving.Branching.Simplex;

/// <summary>What a ratio test needs of a tableau's row, padded with zeros to whole vectors.</summary>
internal readonly ref struct PivotRow
{
    public required Span<double> Entries { get; init; }

    public required Span<double> Costs { get; init; }

    public required Span<double> Directions { get; init; }

    /// <summary>The column of each entry, if some are left out.</summary>
    public Span<int> Columns { get; init; }

    public int ColumnAt(int at) => Columns.IsEmpty ? at : Columns[at];
}
