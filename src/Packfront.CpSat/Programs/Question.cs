namespace Packfront.CpSat.Programs;

/// <summary>One solve of a <see cref="BinaryProgram"/>.</summary>
/// <param name="Objective">The sum to maximise, whose bounds are ignored; null if any selection will do.</param>
/// <param name="Rows">Rows to meet besides the program's own.</param>
internal sealed record Question(Row? Objective, IReadOnlyList<Row> Rows)
{
    /// <summary>A selection that meets all the rows, to start from.</summary>
    public ulong[]? Hint { get; init; }

    /// <summary>How far below the optimum the answer may be.</summary>
    public long Slack { get; init; }

    /// <summary>How often the question has gone unanswered. Each try gets more work than the last; null is one try with no limit.</summary>
    public int? Tries { get; init; }
}
